/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PICTURE_TONE_H
#define TINYEPD_PICTURE_TONE_H

/* Which ink a colour gets. What runs for each pixel is inline, for the conversion's speed. */

#include <linux/compiler.h>

#include "panels/palette.h"

#define TINYEPD_DITHER_SIZE	8

/* ITU-R BT.601, in 256ths */
#define TINYEPD_LUMA_RED	77
#define TINYEPD_LUMA_GREEN	150
#define TINYEPD_LUMA_BLUE	29
/* tinyepd_luma() leaves its result in the top byte. */
#define TINYEPD_LUMA_SHIFT	24

enum tinyepd_method {
	TINYEPD_BY_THRESHOLD,
	TINYEPD_BY_GREYS,
};

/**
 * struct tinyepd_tone - the settings, worked out for each place in the dither's pattern
 * @levels: the luma from which a pixel is white rather than black. For the greys,
 *	what is added before rounding down, in 255ths of a step.
 * @method: how an ink is chosen
 * @invert: 0x00 or 0xff
 */
struct tinyepd_tone {
	u32 levels[TINYEPD_DITHER_SIZE][TINYEPD_DITHER_SIZE];
	enum tinyepd_method method;
	u8 invert;
};

void tinyepd_tone_init(struct tinyepd_tone *tone, const struct tinyepd_palette *palette,
		       u8 threshold, bool dither, bool invert);
unsigned int tinyepd_legible(const u32 *colours, unsigned int size, unsigned int cpp,
			     unsigned int text, unsigned int background,
			     const struct tinyepd_palette *palette, u8 threshold);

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

static __always_inline enum tinyepd_ink tinyepd_grey_ink(u32 rgb, unsigned int rounding)
{
	static const u8 inks[] = { TINYEPD_BLACK, TINYEPD_DARK, TINYEPD_LIGHT, TINYEPD_WHITE };

	return inks[(3 * (tinyepd_luma(rgb) >> TINYEPD_LUMA_SHIFT) + rounding) / 255];
}

/* The ink before any inversion. @level is the tone's for the pixel's place. */
static __always_inline enum tinyepd_ink tinyepd_ink_for(enum tinyepd_method method, u32 rgb,
							u32 level)
{
	if (method == TINYEPD_BY_GREYS)
		return tinyepd_grey_ink(rgb, level);

	return tinyepd_luma(rgb) >= level;
}

#endif
