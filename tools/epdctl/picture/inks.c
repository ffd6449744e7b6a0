// SPDX-License-Identifier: GPL-2.0-only
/*
 * Choosing one ink for a colour.
 */

#include "picture/inks.h"

/* In degrees. An ink that is further from a colour's hue is of another colour. */
#define HUE_REACH	50
/* So CSS's orange and gold are the orange and the yellow ink. */
#define NEARLY_PURE	40

/* Each is about halfway between the pure colour and the real ink. */
static const int hues[] = { [RED] = 0, [ORANGE] = 28, [YELLOW] = 55, [GREEN] = 125, [BLUE] = 225 };

/* The distance between two of the palette's greys. */
int spacing_of(const struct palette *palette)
{
	return has_ink(palette, DARK) ? DARK : WHITE;
}

unsigned char nearest_grey(int grey, int spacing)
{
	return (clamp_level(grey) + spacing / 2) / spacing * spacing;
}

/* The ink whose pure colour is nearly this one, or NO_INK. */
unsigned char ink_meant(const struct palette *palette, struct colour colour)
{
	for (unsigned int i = 0; i < palette->count; i++)
		if (distance(colour, colour_of_rgb(pure_rgb(palette->inks[i]))) <= NEARLY_PURE)
			return palette->inks[i];

	return NO_INK;
}

static int hue_of(struct colour colour)
{
	const int chroma = MAX(chroma_of(colour), 1);

	if (colour.red >= colour.green && colour.red >= colour.blue)
		return 60 * (colour.green - colour.blue) / chroma;
	if (colour.green >= colour.blue)
		return 120 + 60 * (colour.blue - colour.red) / chroma;

	return 240 + 60 * (colour.red - colour.green) / chroma;
}

/* The coloured ink that is nearest in hue, or NO_INK. */
unsigned char ink_of_hue(const struct palette *palette, struct colour colour, bool with_yellow)
{
	const int hue = hue_of(colour);
	unsigned char nearest = NO_INK;
	int least = HUE_REACH;

	for (unsigned int i = 0; i < palette->count; i++) {
		const unsigned char ink = palette->inks[i];
		int apart;

		if (!is_colour(ink))
			continue;

		apart = abs(hue - hues[ink]);
		apart = MIN(apart, 360 - apart);
		if (apart < least && (with_yellow || ink != YELLOW)) {
			least = apart;
			nearest = ink;
		}
	}

	return nearest;
}

/* On the glass, all the other inks are nearer to black. */
bool is_light_ink(unsigned char ink)
{
	return ink == WHITE || ink == LIGHT || ink == YELLOW;
}
