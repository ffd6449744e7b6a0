// SPDX-License-Identifier: GPL-2.0-only
/*
 * The inks, and which of them a panel has.
 */

#include <stdlib.h>
#include <string.h>

#include "palette.h"
#include "util.h"

static const struct {
	const char *name;
	uint32_t pure;		/* the colour that the driver takes for it */
} inks[WHITE + 1] = {
	[BLACK] = { "black", 0x000000 },
	[DARK] = { "dark grey", 0x555555 },
	[LIGHT] = { "light grey", 0xaaaaaa },
	[WHITE] = { "white", 0xffffff },
};

const struct palette black_and_white = { 2, { BLACK, WHITE } };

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

	for (size_t i = 0; i < words.count && i < MAX_INKS; i++)
		palette.inks[palette.count++] = find_ink(words.list[i]);

	return palette.count ? palette : black_and_white;
}

bool has_ink(const struct palette *palette, unsigned char ink)
{
	return memchr(palette->inks, ink, palette->count);
}

uint32_t pure_rgb(unsigned char ink)
{
	return inks[ink].pure;
}

const char *ink_name(unsigned char ink)
{
	return inks[ink].name;
}
