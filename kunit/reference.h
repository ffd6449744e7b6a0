/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_REFERENCE_H
#define TINYEPD_REFERENCE_H

/*
 * The ink that a pixel should get, as the manual says it, with no thought for
 * speed. It needs no header, so that KUnit and the guest's programs can share it.
 * Colours and inks are both RGB values.
 */

#define REFERENCE_BLACK	0x000000
#define REFERENCE_WHITE	0xffffff

struct reference {
	unsigned int inks[8];
	int count;
	int threshold, dither, invert;
};

/* 0 to 63, for a place on the glass. */
static inline int reference_rank(int x, int y)
{
	static const int quadrant[2][2] = { { 0, 2 }, { 3, 1 } };

	return 16 * quadrant[y % 2][x % 2] + 4 * quadrant[y / 2 % 2][x / 2 % 2] +
	       quadrant[y / 4 % 2][x / 4 % 2];
}

/* A pixel of 4 or of 2 bytes. */
static inline int reference_rgb(const unsigned char *p, int cpp)
{
	if (cpp == 4)
		return p[2] << 16 | p[1] << 8 | p[0];

	return ((p[1] >> 3) * 33 / 4) << 16 | (((p[1] & 7) * 8 + (p[0] >> 5)) * 65 / 16) << 8 |
	       (p[0] & 31) * 33 / 4;
}

static inline int reference_luma(int rgb)
{
	return (77 * (rgb >> 16) + 150 * (rgb >> 8 & 0xff) + 29 * (rgb & 0xff)) / 256;
}

static inline int reference_has(const struct reference *r, unsigned int ink)
{
	for (int i = 0; i < r->count; i++)
		if (r->inks[i] == ink)
			return 1;

	return 0;
}

static inline int reference_black_or_white(const struct reference *r, int rgb, int rank)
{
	int level = r->threshold;

	if (r->dither) {
		level += 4 * rank - 126;
		level = level < 1 ? 1 : level;
		level = level > 255 ? 255 : level;
	}

	return (reference_luma(rgb) >= level) != r->invert ? REFERENCE_WHITE : REFERENCE_BLACK;
}

/* Between two levels, the pattern takes the upper one more often the nearer it is. */
static inline int reference_grey(const struct reference *r, int rgb, int rank)
{
	const int luma = reference_luma(rgb), lower = luma / 0x55 * 0x55;
	const int upper_from = r->dither ? 9 + rank * 238 / 63 : 128;
	const int level = 3 * (luma - lower) >= upper_from ? lower + 0x55 : lower;

	return (r->invert ? 0xff - level : level) * 0x010101;
}

/* @x and @y are the pixel's place on the glass. */
static inline int reference_ink(const struct reference *r, int rgb, int x, int y)
{
	if (reference_has(r, 0x555555))
		return reference_grey(r, rgb, reference_rank(x, y));

	return reference_black_or_white(r, rgb, reference_rank(x, y));
}

#endif
