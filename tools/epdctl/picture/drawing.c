// SPDX-License-Identifier: GPL-2.0-only
/*
 * Telling a drawing's lines from its areas. Diffusion suits areas, but frays the
 * edges of text and lines, so a drawing is diffused only where it has an area.
 */

#include <stdint.h>
#include <stdlib.h>
#include <sys/param.h>

#include "picture/drawing.h"

/* Greys this close together count as one. */
#define NEAR		16
/* Paper is no further than this from white or black, and ink at least as far as this from it. */
#define PAPER_TINT	48
#define INK_CONTRAST	96
/* How far a thin line must stand out from both its sides. */
#define LINE_CONTRAST	40
/* An area of grey reaches this far from its middle, in each direction. */
#define AREA_RADIUS	2

/* The share of the file's pixels that have a grey from @darkest to @lightest. */
static double share(const struct scaled *scaled, int darkest, int lightest)
{
	uint64_t within = 0, all = 0;

	for (int grey = BLACK; grey <= WHITE; grey++) {
		all += scaled->levels[grey];
		if (grey >= darkest && grey <= lightest)
			within += scaled->levels[grey];
	}

	return all ? (double)within / all : 0;
}

/* The nearly white or black grey that most of the picture has, with ink on it; or -1. */
int find_paper(const struct scaled *scaled)
{
	int paper = 0;
	double ink;

	for (int grey = BLACK; grey <= WHITE; grey++)
		if (scaled->levels[grey] > scaled->levels[paper])
			paper = grey;

	ink = 1 - share(scaled, paper - INK_CONTRAST, paper + INK_CONTRAST);
	if (share(scaled, paper - NEAR, paper + NEAR) < 0.5 || ink < 0.001)
		return -1;

	return paper <= PAPER_TINT || paper >= WHITE - PAPER_TINT ? paper : -1;
}

/* A drawing is on paper, or mostly black and white. Anything else is a photograph. */
bool is_drawing(const struct scaled *scaled, int paper)
{
	return paper >= 0 || share(scaled, 2 * NEAR, WHITE - 2 * NEAR) < 0.3;
}

bool is_paper(int grey, int paper)
{
	return paper >= 0 && abs(grey - paper) <= NEAR;
}

/* The pixel, or the nearest one within the picture. */
static int pixel_at(const struct picture *picture, int x, int y)
{
	x = MAX(0, MIN(x, (int)picture->width - 1));
	y = MAX(0, MIN(y, (int)picture->height - 1));

	return picture->pixels[y * picture->width + x];
}

/* Gives @value to each pixel within @radius of one that has it. */
static void spread(struct picture *mask, unsigned char value, int radius)
{
	const struct size size = { mask->width, mask->height };
	struct picture wider = white_picture(size);

	for (int y = 0; y < (int)size.height; y++) {
		for (int x = 0; x < (int)size.width; x++) {
			wider.pixels[y * size.width + x] = !value;
			for (int i = -radius; i <= radius; i++)
				if (pixel_at(mask, x + i, y) == value)
					wider.pixels[y * size.width + x] = value;
		}
	}
	for (int y = 0; y < (int)size.height; y++)
		for (int x = 0; x < (int)size.width; x++)
			for (int i = -radius; i <= radius; i++)
				if (pixel_at(&wider, x, y + i) == value)
					mask->pixels[y * size.width + x] = value;
}

/* True where a pixel is grey. Small text also shrinks to grey, but had pure pixels in the file. */
struct picture find_shaded(const struct scaled *scaled, int paper)
{
	const struct size size = { scaled->grey.width, scaled->grey.height };
	struct picture mask = white_picture(size);

	for (unsigned int i = 0; i < size.width * size.height; i++)
		mask.pixels[i] = !scaled->has_pure[i] && !is_paper(scaled->grey.pixels[i], paper);

	return mask;
}

/* Leaves a mask true only in and around its areas, and not along lines. */
void keep_areas(struct picture *mask)
{
	spread(mask, false, AREA_RADIUS);
	spread(mask, true, AREA_RADIUS + 1);
}

/* Across one direction: -1 in the middle of a thin dark line, 1 in that of a light one, or 0. */
static int line_at(const struct picture *picture, int x, int y, int dx, int dy)
{
	const int here = pixel_at(picture, x, y);
	const int before = pixel_at(picture, x - dx, y - dy);
	const int after = pixel_at(picture, x + dx, y + dy);
	const int beyond = pixel_at(picture, x + 2 * dx, y + 2 * dy);
	const int earlier = pixel_at(picture, x - 2 * dx, y - 2 * dy);

	if (here < before && here <= after &&
	    MIN(MAX(before, earlier), MAX(after, beyond)) - here >= LINE_CONTRAST)
		return -1;
	if (here > before && here >= after &&
	    here - MAX(MIN(before, earlier), MIN(after, beyond)) >= LINE_CONTRAST)
		return 1;

	return 0;
}

/* A threshold, but one that keeps lines and gaps that are thinner than a pixel. */
unsigned char crisp(const struct picture *picture, int x, int y)
{
	const int grey = pixel_at(picture, x, y);
	int line;

	if (grey == BLACK || grey == WHITE)
		return grey;

	line = line_at(picture, x, y, 1, 0) + line_at(picture, x, y, 0, 1);
	if (line)
		return line > 0 ? WHITE : BLACK;

	return grey >= MIDDLE ? WHITE : BLACK;
}
