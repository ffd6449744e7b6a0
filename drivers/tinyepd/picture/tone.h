/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PICTURE_TONE_H
#define TINYEPD_PICTURE_TONE_H

/* Which ink a colour gets. What runs for each pixel is inline, for the conversion's speed. */

#include <linux/compiler.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "panels/palette.h"
#include "picture/dither.h"

#define TINYEPD_DITHER_SIZE	8

/* ITU-R BT.601, in 256ths */
#define TINYEPD_LUMA_RED	77
#define TINYEPD_LUMA_GREEN	150
#define TINYEPD_LUMA_BLUE	29
/* tinyepd_luma() leaves its result in the top byte. */
#define TINYEPD_LUMA_SHIFT	24

/* The nearest ink is looked up by the top three bits of each channel: the colour's cell. */
#define TINYEPD_CELLS		512
/* In place of a colour's ink: it is black or white, as its luma says. */
#define TINYEPD_NEUTRAL		TINYEPD_BLACK

enum tinyepd_method {
	TINYEPD_BY_THRESHOLD,
	TINYEPD_BY_GREYS,
	TINYEPD_BY_NEAREST,	/* colour */
	TINYEPD_BY_PATTERN,	/* colour, dithered */
};

/**
 * struct tinyepd_tone - the settings, worked out for each place in the dither's pattern
 * @levels: the luma from which a pixel is white rather than black. For the greys,
 *	what is added before rounding down, in 255ths of a step. For a pattern
 *	of colours, the low byte has the value from which a channel counts as on.
 * @palette: the inks
 * @method: how an ink is chosen
 * @dithered: @levels differ from place to place
 * @invert: 0x00 or 0xff
 * @has_orange: the palette has it
 * @threshold: the setting; greys have none, and get the middle
 * @corners: for a pattern, two inks to take turns for each set of channels that are on
 * @cells: the ink that is nearest to each cell
 */
struct tinyepd_tone {
	u32 levels[TINYEPD_DITHER_SIZE][TINYEPD_DITHER_SIZE];
	const struct tinyepd_palette *palette;
	enum tinyepd_method method;
	bool dithered;
	u8 invert;
	bool has_orange;
	u8 threshold;
	u8 corners[8][2];
	u8 cells[TINYEPD_CELLS];
};

void tinyepd_tone_init(struct tinyepd_tone *tone, const struct tinyepd_palette *palette,
		       u8 threshold, enum tinyepd_dither dither, bool invert);
enum tinyepd_ink tinyepd_plain_ink(const struct tinyepd_palette *palette, u32 rgb, u8 threshold);
u32 tinyepd_ink_rgb(const struct tinyepd_palette *palette, enum tinyepd_ink ink);

/* As exactly as RGB565 can say it. */
static __always_inline bool tinyepd_is_ink(const struct tinyepd_palette *palette, u32 rgb)
{
	unsigned int i;

	for (i = 0; i < palette->count; i++)
		if (!((rgb ^ palette->inks[i].rgb) & 0xf8fcf8))
			return true;

	return false;
}

/* Each channel's top bits repeat below it, so that white stays white. */
static __always_inline u32 tinyepd_from_rgb565(u32 value)
{
	value = (value & 0xf800) << 8 | (value & 0x07e0) << 5 | (value & 0x001f) << 3;
	return value | (value >> 5 & 0x070007) | (value >> 6 & 0x000300);
}

/*
 * Red and blue are weighed by one multiplication. Its cross terms either overflow
 * out of the word, or stay in the low 16 bits, where they cannot affect the top byte.
 */
static __always_inline u32 tinyepd_luma(u32 rgb)
{
	return (rgb & 0xff00ff) * (TINYEPD_LUMA_BLUE << 16 | TINYEPD_LUMA_RED) +
	       (rgb & 0xff00) * (TINYEPD_LUMA_GREEN << 8);
}

/*
 * The same for two pixels, one in each half of a word. What overflows from the
 * first lands in the second's low 16 bits, where there is room for it.
 */
static __always_inline u64 tinyepd_two_lumas(u64 pair)
{
	u32 green = TINYEPD_LUMA_GREEN << 8;

	/* Otherwise gcc turns one multiplication into four shifts and additions. */
	OPTIMIZER_HIDE_VAR(green);

	return (pair & 0x00ff00ff00ff00ffULL) * (TINYEPD_LUMA_BLUE << 16 | TINYEPD_LUMA_RED) +
	       (pair & 0x0000ff000000ff00ULL) * green;
}

static __always_inline enum tinyepd_ink tinyepd_grey_ink(u32 rgb, unsigned int rounding)
{
	static const u8 inks[] = { TINYEPD_BLACK, TINYEPD_DARK, TINYEPD_LIGHT, TINYEPD_WHITE };

	return inks[(3 * (tinyepd_luma(rgb) >> TINYEPD_LUMA_SHIFT) + rounding) / 255];
}

static __always_inline unsigned int tinyepd_cell(u32 rgb)
{
	return (rgb >> 15 & 0700) | (rgb >> 10 & 0070) | (rgb >> 5 & 0007);
}

/* All three channels meet one @level, so they switch together in a grey, and it stays neutral. */
static __always_inline enum tinyepd_ink tinyepd_pattern_ink(const struct tinyepd_tone *tone,
							    u32 rgb, int level)
{
	const int red = rgb >> 16 & 0xff, green = rgb >> 8 & 0xff, blue = rgb & 0xff;
	const int corner = (red >= level) << 2 | (green >= level) << 1 | (blue >= level);

	/* Orange stands in for equal parts of red and yellow, and for a little more in RGB565. */
	if (tone->has_orange && red >= level && blue < level) {
		const int part = min(red - green, green - blue);

		if (abs(level - green) <= part + part / 16)
			return TINYEPD_ORANGE;
	}

	/* The levels are 4 apart. */
	return tone->corners[corner][level / 4 % 2];
}

/* The ink before any inversion. @level is the tone's for the pixel's place. */
static __always_inline enum tinyepd_ink tinyepd_ink_for(const struct tinyepd_tone *tone,
							enum tinyepd_method method, u32 rgb,
							u32 level)
{
	enum tinyepd_ink ink = TINYEPD_NEUTRAL;

	if (method == TINYEPD_BY_GREYS)
		return tinyepd_grey_ink(rgb, level);

	if (method == TINYEPD_BY_NEAREST) {
		ink = tone->cells[tinyepd_cell(rgb)];
	} else if (method == TINYEPD_BY_PATTERN) {
		ink = tinyepd_pattern_ink(tone, rgb, level & 0xff);
		level &= ~0xff;
	}
	if (ink != TINYEPD_NEUTRAL)
		return ink;

	return tinyepd_luma(rgb) >= level;
}

#endif
