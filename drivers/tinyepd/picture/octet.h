/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PICTURE_OCTET_H
#define TINYEPD_PICTURE_OCTET_H

/*
 * The eight pixels that make one byte of each layer, and their inks. This is
 * convert.c's innermost loop, so all of it is inline.
 *
 * Inks are returned as a byte for each layer, with the first layer's lowest.
 */

#include <linux/bitops.h>

#include "picture/source.h"

#define TINYEPD_PAIRS		4
/* The octets of one 32-bit word of a layer. */
#define TINYEPD_STRIDE		4
/* The top bit of each half of a pair. */
#define TINYEPD_PAIR_TOPS	0x8000000080000000ULL

/**
 * struct tinyepd_octet - where the eight pixels are
 * @pixel: the leftmost on the glass
 * @right: the bytes from one to the next
 * @cpp: the bytes of one
 * @along: 1 or -1 if @right is 4 or -4, so that two can be read at once; or else 0
 * @y: their row on the glass
 */
struct tinyepd_octet {
	const u8 *pixel;
	long right;
	unsigned int cpp;
	int along;
	unsigned int y;
};

/**
 * struct tinyepd_flat - the last octet that was all of one colour
 * @pair: each of its pairs
 * @bytes: its inks
 *
 * Most of a frame is areas of one colour, and there the inks need no arithmetic.
 */
struct tinyepd_flat {
	u64 pair;
	u32 bytes;
};

/* No setting but inversion changes pure white. */
static __always_inline struct tinyepd_flat tinyepd_flat_white(const struct tinyepd_tone *tone,
							      unsigned int cpp)
{
	const u64 white = cpp == 4 ? 0xffffff : 0xffff;

	return (struct tinyepd_flat){ white << 32 | white, 0xff ^ tone->invert };
}

static __always_inline u32 tinyepd_pixel(const struct tinyepd_octet *octet, int number)
{
	const u8 *pixel = octet->pixel + number * octet->right;

	return octet->cpp == 4 ? get_unaligned_le32(pixel) : get_unaligned_le16(pixel);
}

/* Two pixels in one word, as the frame has them. The left one is in the low half. */
static __always_inline u64 tinyepd_pair(const struct tinyepd_octet *octet, int number)
{
	const u8 *left = octet->pixel + 2 * number * octet->right;

	if (octet->along > 0)
		return get_unaligned_le64(left);
	if (octet->along < 0)
		return rol64(get_unaligned_le64(left + octet->right), 32);

	return (u64)tinyepd_pixel(octet, 2 * number + 1) << 32 | tinyepd_pixel(octet, 2 * number);
}

/* Whether each of its pairs is @pair. A photograph pays for the first test only. */
static __always_inline bool tinyepd_is_flat(const struct tinyepd_octet *octet, u64 pair)
{
	if (tinyepd_pair(octet, 1) != pair)
		return false;

	return !((tinyepd_pair(octet, 0) ^ pair) | (tinyepd_pair(octet, 2) ^ pair) |
		 (tinyepd_pair(octet, 3) ^ pair));
}

/* Whether this octet and the next three along its row are flat, and @bits has their inks. */
static __always_inline bool tinyepd_stride_is_done(const struct tinyepd_octet *octet,
						   const struct tinyepd_flat *flat, const u8 *bits)
{
	const int back = octet->along > 0 ? 0 : TINYEPD_STRIDE - 1;
	const u64 pair = octet->along > 0 ? flat->pair : rol64(flat->pair, 32);
	const u8 *pixels = octet->pixel;
	u64 differs = 0;
	int i;

	if (get_unaligned_le32(bits - back) != flat->bytes * 0x01010101)
		return false;

	/* An octet that runs backwards begins with the pixel that is last in memory. */
	if (octet->along < 0)
		pixels += (BITS_PER_BYTE - 1) * octet->right;

#pragma GCC unroll 16
	for (i = 0; i < TINYEPD_STRIDE * TINYEPD_PAIRS; i++)
		differs |= get_unaligned_le64(pixels + i * sizeof(pair)) ^ pair;

	return !differs;
}

/*
 * Black and white, two pixels at a time. Each half gets a spare top bit, which
 * subtracting the level leaves set if the pixel is white.
 */
static __always_inline u32 tinyepd_whites(const struct tinyepd_octet *octet, const u32 *levels)
{
	u64 tops = TINYEPD_PAIR_TOPS, whites = 0;
	int i;

	/* From a register, it can share an instruction with a shift. */
	OPTIMIZER_HIDE_VAR(tops);

#pragma GCC unroll 4
	for (i = 0; i < TINYEPD_PAIRS; i++) {
		const u64 level = (u64)levels[2 * i + 1] << 32 | levels[2 * i];
		const u64 luma = tinyepd_two_lumas(tinyepd_pair(octet, i));
		const u64 left_over = (luma >> 1 | tops) - (level >> 1);

		whites |= (left_over & tops) >> 2 * i;
	}

	/* The top byte of each half now has its four pixels, two bits apart. */
	return (u32)whites >> 24 | whites >> 57;
}

/* Moves each of an ink's three bits to the bottom of a byte of its own. */
static __always_inline u32 tinyepd_spread(enum tinyepd_ink ink, enum tinyepd_method method)
{
	if (method == TINYEPD_BY_THRESHOLD)
		return ink;

	return ink * (BIT(0) | BIT(7) | BIT(14)) & 0x010101;
}

/* The inks of @count pixels, from number @first on. The other bits mean nothing. */
static __always_inline u32 tinyepd_inks(const struct tinyepd_octet *octet,
					const struct tinyepd_tone *tone, enum tinyepd_method method,
					int first, int count)
{
	const u32 *levels = tone->levels[octet->y % TINYEPD_DITHER_SIZE];
	u32 bytes = 0;
	int i;

	if (method == TINYEPD_BY_THRESHOLD && octet->cpp == 4 && count == BITS_PER_BYTE)
		return tinyepd_whites(octet, levels) ^ tone->invert;

#pragma GCC unroll 8
	for (i = first; i < first + count; i++) {
		u32 rgb = tinyepd_pixel(octet, i);

		if (octet->cpp == 2)
			rgb = tinyepd_from_rgb565(rgb);
		bytes += bytes + tinyepd_spread(tinyepd_ink_for(tone, method, rgb, levels[i]),
						method);
	}
	bytes <<= BITS_PER_BYTE - first - count;

	if (method == TINYEPD_BY_THRESHOLD || method == TINYEPD_BY_GREYS)
		return bytes ^ tone->invert;

	/* Coloured pixels are never inverted. */
	return bytes ^ (tone->invert & ~(bytes >> BITS_PER_BYTE | bytes >> 2 * BITS_PER_BYTE));
}

/* The inks of all eight. If @remembers, an octet of one colour becomes the new @flat. */
static __always_inline u32 tinyepd_octet_inks(const struct tinyepd_octet *octet,
					      const struct tinyepd_tone *tone,
					      enum tinyepd_method method, struct tinyepd_flat *flat,
					      bool remembers)
{
	u32 bytes;

	if (likely(tinyepd_is_flat(octet, flat->pair)))
		return flat->bytes;

	/* Otherwise gcc does the arithmetic before that test, in case it is needed. */
	barrier();
	bytes = tinyepd_inks(octet, tone, method, 0, BITS_PER_BYTE);
	if (remembers && unlikely(tinyepd_is_flat(octet, tinyepd_pair(octet, 0))))
		*flat = (struct tinyepd_flat){ tinyepd_pair(octet, 0), bytes };

	return bytes;
}

#endif
