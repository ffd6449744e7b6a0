// SPDX-License-Identifier: GPL-2.0-only
/*
 * The inks, and which of them a panel has.
 */

#include <stdlib.h>
#include <string.h>

#include "base/palette.h"
#include "base/util.h"

#define HEX_DIGITS	6

/*
 * How the inks look:
 * - Spectra 6: the GDEP133C02's data sheet, 8.1, as sRGB in GuySie/opendithering 64d619d.
 * - Seven colours: pimoroni/inky 07035b3, SATURATED_PALETTE. It does not state its method.
 * - Four: OpenDisplay/epaper-dithering 660b591, from a RAW photograph of a 3.97" panel.
 *   They stand in for three colours, which nobody has measured. Nor has anybody the greys.
 */
static const struct {
	const char *name;
	uint32_t pure;		/* the colour that the driver takes for it */
	uint32_t spectra, seven, four;
} inks[WHITE + 1] = {
	[BLACK] = { "black", 0x000000, 0x211d2f, 0x393039, 0x0a070e },
	[DARK] = { "dark grey", 0x555555 },
	[LIGHT] = { "light grey", 0xaaaaaa },
	[WHITE] = { "white", 0xffffff, 0x9aa4a2, 0xffffff, 0xadb2ae },
	[RED] = { "red", 0xff0000, 0x7b1913, 0x9c484b, 0x55180e },
	[YELLOW] = { "yellow", 0xffff00, 0xa19903, 0xd0be47, 0xac8000 },
	[GREEN] = { "green", 0x00ff00, 0x345b3a, 0x3a5b46 },
	[BLUE] = { "blue", 0x0000ff, 0x18528b, 0x3d3b5e },
	[ORANGE] = { "orange", 0xff8000, .seven = 0xb16a49 },
};

const struct palette black_and_white = { 2, { BLACK, WHITE }, { 0x000000, 0xffffff }, false };
const struct palette four_greys = {
	4, { BLACK, DARK, LIGHT, WHITE }, { 0x000000, 0x555555, 0xaaaaaa, 0xffffff }, false
};

static unsigned char find_ink(const char *hex)
{
	const uint32_t rgb = strtoul(hex, NULL, 16);

	for (size_t ink = 0; ink < COUNT(inks); ink++)
		if (inks[ink].name && inks[ink].pure == rgb)
			return ink;

	die(EXIT_FAILED, "the driver has an ink that this epdctl does not know: %s", hex);
}

static uint32_t measured_look(const struct palette *palette, unsigned char ink)
{
	if (!palette->has_colour)
		return inks[ink].pure;
	if (has_ink(palette, ORANGE))
		return inks[ink].seven;

	return has_ink(palette, BLUE) ? inks[ink].spectra : inks[ink].four;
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
	for (unsigned int i = 0; i < palette.count; i++)
		palette.looks[i] = measured_look(&palette, palette.inks[i]);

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

const char *ink_name(unsigned char ink)
{
	return inks[ink].name;
}

/* An ink's name, or RRGGBB or RGB in hexadecimal, with or without a "#". */
bool parse_rgb(const char *word, uint32_t *rgb)
{
	const char *hex = word + (*word == '#');

	for (size_t ink = 0; ink < COUNT(inks); ink++) {
		if (inks[ink].name && !strcasecmp(inks[ink].name, word)) {
			*rgb = inks[ink].pure;
			return true;
		}
	}

	if (strlen(hex) == HEX_DIGITS / 2)
		hex = text("%c%c%c%c%c%c", hex[0], hex[0], hex[1], hex[1], hex[2], hex[2]);
	*rgb = strtoul(hex, NULL, 16);

	return strlen(hex) == HEX_DIGITS && strspn(hex, "0123456789abcdefABCDEF") == HEX_DIGITS;
}

/* The palette's inks, as in "black, white, red". */
const char *ink_names(const struct palette *palette)
{
	struct words names = { 0 };

	for (unsigned int i = 0; i < palette->count; i++)
		add_word(&names, ink_name(palette->inks[i]));

	return join(&names, ", ");
}
