/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_REFERENCE_H
#define TINYEPD_REFERENCE_H

/*
 * The ink that a pixel should get, as the manual says it, with no thought for
 * speed. It needs no header, so that KUnit and the guest's programs can share it.
 * Colours and inks are both RGB values.
 */

#define REFERENCE_BLACK		0x000000
#define REFERENCE_WHITE		0xffffff
#define REFERENCE_ORANGE	0xff8000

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

/* Each channel counts in eight steps. A colour within a step of grey is black or white. */
static inline int reference_nearest(const struct reference *r, int rgb)
{
	const int steps[3] = { (rgb >> 16) / 32, (rgb >> 8 & 0xff) / 32, (rgb & 0xff) / 32 };
	int nearest = REFERENCE_BLACK, least = 3 * 256 * 256, coloured = 0;

	for (int c = 0; c < 3; c++)
		coloured |= steps[c] - steps[(c + 1) % 3] > 1 || steps[(c + 1) % 3] - steps[c] > 1;

	for (int i = 0; coloured && i < r->count; i++) {
		int distance = 0;

		for (int c = 0; c < 3; c++) {
			const int apart = steps[c] * 255 / 7 - (r->inks[i] >> (16 - 8 * c) & 0xff);

			distance += apart * apart;
		}
		if (distance < least) {
			least = distance;
			nearest = r->inks[i];
		}
	}

	return nearest;
}

/* Each channel is on or off by the pattern. Cyan and magenta alternate their two neighbours. */
static inline int reference_pattern(const struct reference *r, int rgb, int rank)
{
	const int red = rgb >> 16, green = rgb >> 8 & 0xff, blue = rgb & 0xff, level = 4 * rank + 2;
	const int orange = red - green < green - blue ? red - green : green - blue;
	const int pure = (red >= level) * 0xff0000 + (green >= level) * 0x00ff00 +
			 (blue >= level) * 0x0000ff;

	if (reference_has(r, REFERENCE_ORANGE) && (pure == 0xff0000 || pure == 0xffff00) &&
	    level >= green - orange - orange / 16 && level <= green + orange + orange / 16)
		return REFERENCE_ORANGE;
	if ((pure == 0x00ffff || pure == 0xff00ff) && reference_has(r, 0x0000ff))
		return rank % 2 ? pure - 0x0000ff : 0x0000ff;

	return reference_has(r, pure) ? pure : REFERENCE_BLACK;
}

/* @x and @y are the pixel's place on the glass. */
static inline int reference_ink(const struct reference *r, int rgb, int x, int y)
{
	const int rank = reference_rank(x, y);
	int ink = REFERENCE_BLACK;

	if (reference_has(r, 0x555555))
		return reference_grey(r, rgb, rank);

	if (r->count > 2)
		ink = r->dither ? reference_pattern(r, rgb, rank) : reference_nearest(r, rgb);
	if (ink != REFERENCE_BLACK && ink != REFERENCE_WHITE)
		return ink;

	return reference_black_or_white(r, rgb, rank);
}

#endif
