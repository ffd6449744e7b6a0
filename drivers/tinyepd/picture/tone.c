// SPDX-License-Identifier: GPL-2.0-only
/*
 * From the settings to a tone, and the colour of the console's text.
 */

#include <linux/minmax.h>

#include "picture/tone.h"

#define HALF_A_STEP	127
/* The greys' dither leaves this much of a step alone, as RGB565 cannot give them exactly. */
#define GREY_SLACK	8

/* The Bayer matrix, 0 to 63: the bits of x ^ y and y, interleaved and reversed. */
static int bayer(unsigned int x, unsigned int y)
{
	int bit, value = 0;

	for (bit = 0; bit < 3; bit++)
		value = value << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);

	return value;
}

static u32 white_from(int threshold, bool dither, int rank)
{
	/* The limits keep the pattern out of pure black and pure white. */
	if (dither)
		threshold = clamp(threshold - 128 + 4 * rank + 2, 1, 255);

	return (u32)threshold << TINYEPD_LUMA_SHIFT;
}

static u32 grey_rounding(bool dither, int rank)
{
	if (!dither)
		return HALF_A_STEP;

	return 254 - GREY_SLACK - rank * (254 - 2 * GREY_SLACK) / 63;
}

void tinyepd_tone_init(struct tinyepd_tone *tone, const struct tinyepd_palette *palette,
		       u8 threshold, bool dither, bool invert)
{
	int x, y;

	tone->method = palette == &tinyepd_four_greys ? TINYEPD_BY_GREYS : TINYEPD_BY_THRESHOLD;
	tone->invert = invert ? 0xff : 0x00;

	for (y = 0; y < TINYEPD_DITHER_SIZE; y++) {
		for (x = 0; x < TINYEPD_DITHER_SIZE; x++) {
			if (tone->method == TINYEPD_BY_GREYS)
				tone->levels[y][x] = grey_rounding(dither, bayer(x, y));
			else
				tone->levels[y][x] = white_from(threshold, dither, bayer(x, y));
		}
	}
}

static u32 rgb_of(const u32 *colours, unsigned int index, unsigned int cpp)
{
	return cpp == 4 ? colours[index] : tinyepd_from_rgb565(colours[index]);
}

static u8 luma_of(const u32 *colours, unsigned int index, unsigned int cpp)
{
	return tinyepd_luma(rgb_of(colours, index, cpp)) >> TINYEPD_LUMA_SHIFT;
}

static enum tinyepd_ink undithered_ink(const struct tinyepd_palette *palette, u32 rgb, u8 threshold)
{
	if (palette == &tinyepd_four_greys)
		return tinyepd_grey_ink(rgb, HALF_A_STEP);

	return tinyepd_luma(rgb) >> TINYEPD_LUMA_SHIFT >= threshold;
}

static bool is_grey(const struct tinyepd_palette *palette, enum tinyepd_ink ink)
{
	return palette == &tinyepd_four_greys && ink >= TINYEPD_DARK;
}

/**
 * tinyepd_legible - choose a colour for text that does not vanish in its background
 * @colours: the console's colours, as pixels
 * @size: their number
 * @cpp: the bytes of a pixel
 * @text: the colour that the text should have
 * @background: the colour behind it
 * @palette: the inks
 * @threshold: the luma from which a pixel is white
 *
 * Return: @text, unless that differs from @background but gets the same ink, or
 * gets a grey, with which each key would flash the panel. Then, the darkest or
 * the lightest of @colours.
 */
unsigned int tinyepd_legible(const u32 *colours, unsigned int size, unsigned int cpp,
			     unsigned int text, unsigned int background,
			     const struct tinyepd_palette *palette, u8 threshold)
{
	enum tinyepd_ink behind = undithered_ink(palette, rgb_of(colours, background, cpp),
						 threshold);
	enum tinyepd_ink ink = undithered_ink(palette, rgb_of(colours, text, cpp), threshold);
	unsigned int i, darkest = text, lightest = text;

	/* Text in the very colour of its background is hidden on purpose. */
	if (colours[text] == colours[background])
		return text;
	if (ink != behind && !is_grey(palette, ink))
		return text;

	for (i = 0; i < size; i++) {
		if (luma_of(colours, i, cpp) < luma_of(colours, darkest, cpp))
			darkest = i;
		if (luma_of(colours, i, cpp) > luma_of(colours, lightest, cpp))
			lightest = i;
	}

	return behind & TINYEPD_WHITE ? darkest : lightest;
}
