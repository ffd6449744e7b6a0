// SPDX-License-Identifier: GPL-2.0-only
/*
 * The inks, and which of them a panel has.
 */

#include <stdlib.h>
#include <string.h>

#include "base/palette.h"
#include "base/util.h"

/*
 * How the inks look is from Utzel-Butzel/epdoptimize 2c0cbb8, which gives no
 * measurements. Spectra 6 stands in for the panels with three and four colours.
 */
static const struct {
	const char *name;
	uint32_t pure;		/* the colour that the driver takes for it */
	uint32_t spectra, acep;	/* how it looks on those */
} inks[WHITE + 1] = {
	[BLACK] = { "black", 0x000000, 0x191e21, 0x191e21 },
	[DARK] = { "dark grey", 0x555555 },
	[LIGHT] = { "light grey", 0xaaaaaa },
	[WHITE] = { "white", 0xffffff, 0xe8e8e8, 0xf1f1f1 },
	[RED] = { "red", 0xff0000, 0xb21318, 0xd20e13 },
	[YELLOW] = { "yellow", 0xffff00, 0xefde44, 0xf3cf11 },
	[GREEN] = { "green", 0x00ff00, 0x125f20, 0x53a428 },
	[BLUE] = { "blue", 0x0000ff, 0x2157ba, 0x31318f },
	[ORANGE] = { "orange", 0xff8000, .acep = 0xb85e1c },
};

const struct palette black_and_white = { 2, { BLACK, WHITE }, false };
const struct palette four_greys = { 4, { BLACK, DARK, LIGHT, WHITE }, false };

static unsigned char find_ink(const char *hex)
{
	const uint32_t rgb = strtoul(hex, NULL, 16);

	for (size_t ink = 0; ink < COUNT(inks); ink++)
		if (inks[ink].name && inks[ink].pure == rgb)
			return ink;

	die(EXIT_FAILED, "the driver has an ink that this epdctl does not know: %s", hex);
}

/* @list is as in the driver's file "palette". An older driver has none, and no other inks. */
struct palette parse_palette(const char *list)
{
	const struct words words = split(list, " ");
	struct palette palette = { 0 };

	for (size_t i = 0; i < words.count && i < MAX_INKS; i++) {
		palette.inks[palette.count++] = find_ink(words.list[i]);
		palette.has_colour |= is_colour(palette.inks[i]);
	}

	return palette.count ? palette : black_and_white;
}

bool has_ink(const struct palette *palette, unsigned char ink)
{
	return memchr(palette->inks, ink, palette->count);
}

bool is_colour(unsigned char ink)
{
	return ink >= RED && ink <= ORANGE;
}

uint32_t pure_rgb(unsigned char ink)
{
	return inks[ink].pure;
}

/* How an ink looks on the glass. No source says that for black and white panels. */
uint32_t real_rgb(const struct palette *palette, unsigned char ink)
{
	if (!palette->has_colour)
		return inks[ink].pure;

	return has_ink(palette, ORANGE) ? inks[ink].acep : inks[ink].spectra;
}

const char *ink_name(unsigned char ink)
{
	return inks[ink].name;
}
