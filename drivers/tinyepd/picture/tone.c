// SPDX-License-Identifier: GPL-2.0-only
/*
 * From the settings to a tone.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "picture/tone.h"

#define HALF_A_STEP	127
/* The greys' dither leaves this much of a step alone, as RGB565 cannot give them exactly. */
#define GREY_SLACK	8

/*
 * With dither=auto, paper that is nearly white or black is plain, as stray dots spoil
 * text. The tones beside it are squeezed to make room, so a gradient gets no step.
 */
#define PLAIN_DARK	24
#define PLAIN_LIGHT	241
#define TRUE_FROM	64
#define TRUE_TO		208
#define AUTO_GREY_SLACK	42

/* The Bayer matrix, 0 to 63: the bits of x ^ y and y, interleaved and reversed. */
static int bayer(unsigned int x, unsigned int y)
{
	int bit, value = 0;

	for (bit = 0; bit < 3; bit++)
		value = value << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);

	return value;
}

/* From 2 to 254. */
static int pattern_level(enum tinyepd_dither dither, int rank)
{
	const int level = 4 * rank + 2;

	if (dither != TINYEPD_DITHER_AUTO)
		return level;
	if (level < TRUE_FROM)
		return PLAIN_DARK + level * (TRUE_FROM - PLAIN_DARK) / TRUE_FROM;
	if (level > TRUE_TO)
		return TRUE_TO + (level - TRUE_TO) * (PLAIN_LIGHT - TRUE_TO) / (256 - TRUE_TO);

	return level;
}

static u32 white_from(int threshold, enum tinyepd_dither dither, int rank)
{
	/* The limits keep the pattern out of pure black and pure white. */
	if (dither != TINYEPD_DITHER_NONE)
		threshold = clamp(threshold - 128 + pattern_level(dither, rank), 1, 255);

	return (u32)threshold << TINYEPD_LUMA_SHIFT;
}

static u32 grey_rounding(enum tinyepd_dither dither, int rank)
{
	const int slack = dither == TINYEPD_DITHER_AUTO ? AUTO_GREY_SLACK : GREY_SLACK;

	if (dither == TINYEPD_DITHER_NONE)
		return HALF_A_STEP;

	return 254 - slack - rank * (254 - 2 * slack) / 63;
}

static u32 level_at(enum tinyepd_method method, int rank, u8 threshold, enum tinyepd_dither dither)
{
	if (method == TINYEPD_BY_GREYS)
		return grey_rounding(dither, rank);
	if (method == TINYEPD_BY_PATTERN)
		return white_from(threshold, dither, rank) | pattern_level(dither, rank);

	return white_from(threshold, dither, rank);
}

static unsigned int distance(u32 rgb, int red, int green, int blue)
{
	red -= rgb >> 16;
	green -= rgb >> 8 & 0xff;
	blue -= rgb & 0xff;

	return red * red + green * green + blue * blue;
}

/* Cells on and beside the greys are neutral, although orange is the nearest ink to some. */
static enum tinyepd_ink nearest_colour(const struct tinyepd_palette *palette, unsigned int cell)
{
	const int red = cell >> 6, green = cell >> 3 & 7, blue = cell & 7;
	enum tinyepd_ink nearest = TINYEPD_NEUTRAL;
	unsigned int i, least = UINT_MAX;

	if (max3(red, green, blue) - min3(red, green, blue) <= 1)
		return TINYEPD_NEUTRAL;

	for (i = 0; i < palette->count; i++) {
		const unsigned int far = distance(palette->inks[i].rgb, red * 255 / 7,
						  green * 255 / 7, blue * 255 / 7);

		if (far < least) {
			least = far;
			nearest = palette->inks[i].ink;
		}
	}

	return nearest == TINYEPD_WHITE ? TINYEPD_NEUTRAL : nearest;
}

static bool has_ink(const struct tinyepd_palette *palette, enum tinyepd_ink ink)
{
	unsigned int i;

	for (i = 0; i < palette->count; i++)
		if (palette->inks[i].ink == ink)
			return true;

	return false;
}

static void init_colours(struct tinyepd_tone *tone, const struct tinyepd_palette *palette)
{
	/* By red, green and blue as bits 2, 1 and 0. Cyan and magenta are mixed from two inks. */
	static const u8 corners[8][2] = {
		[1] = { TINYEPD_BLUE, TINYEPD_BLUE },	[2] = { TINYEPD_GREEN, TINYEPD_GREEN },
		[3] = { TINYEPD_BLUE, TINYEPD_GREEN },	[4] = { TINYEPD_RED, TINYEPD_RED },
		[5] = { TINYEPD_BLUE, TINYEPD_RED },	[6] = { TINYEPD_YELLOW, TINYEPD_YELLOW },
	};
	int i;

	tone->has_orange = has_ink(palette, TINYEPD_ORANGE);
	for (i = 0; i < ARRAY_SIZE(corners); i++) {
		if (has_ink(palette, corners[i][0]) && has_ink(palette, corners[i][1]))
			memcpy(tone->corners[i], corners[i], sizeof(corners[i]));
		else
			memset(tone->corners[i], TINYEPD_NEUTRAL, sizeof(corners[i]));
	}

	for (i = 0; i < TINYEPD_CELLS; i++)
		tone->cells[i] = nearest_colour(palette, i);
}

void tinyepd_tone_init(struct tinyepd_tone *tone, const struct tinyepd_palette *palette,
		       u8 threshold, enum tinyepd_dither dither, bool invert)
{
	int x, y;

	tone->palette = palette;
	tone->dithered = dither != TINYEPD_DITHER_NONE;
	if (palette->has_colour) {
		tone->method = tone->dithered ? TINYEPD_BY_PATTERN : TINYEPD_BY_NEAREST;
		init_colours(tone, palette);
	} else if (palette == &tinyepd_four_greys) {
		tone->method = TINYEPD_BY_GREYS;
	} else {
		tone->method = TINYEPD_BY_THRESHOLD;
	}
	tone->threshold = tone->method == TINYEPD_BY_GREYS ? 128 : threshold;
	tone->invert = invert ? 0xff : 0x00;

	for (y = 0; y < TINYEPD_DITHER_SIZE; y++)
		for (x = 0; x < TINYEPD_DITHER_SIZE; x++)
			tone->levels[y][x] = level_at(tone->method, bayer(x, y), threshold, dither);
}

/* The ink that a colour gets without dithering or inversion. This needs no tone. */
enum tinyepd_ink tinyepd_plain_ink(const struct tinyepd_palette *palette, u32 rgb, u8 threshold)
{
	enum tinyepd_ink ink = TINYEPD_NEUTRAL;

	if (palette == &tinyepd_four_greys)
		return tinyepd_grey_ink(rgb, HALF_A_STEP);

	if (palette->has_colour)
		ink = nearest_colour(palette, tinyepd_cell(rgb));
	if (ink != TINYEPD_NEUTRAL)
		return ink;

	return tinyepd_luma(rgb) >> TINYEPD_LUMA_SHIFT >= threshold;
}

/* The colour that always becomes @ink. It is black if the palette has no such ink. */
u32 tinyepd_ink_rgb(const struct tinyepd_palette *palette, enum tinyepd_ink ink)
{
	unsigned int i;

	for (i = 0; i < palette->count; i++)
		if (palette->inks[i].ink == ink)
			return palette->inks[i].rgb;

	return 0x000000;
}
