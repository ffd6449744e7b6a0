// SPDX-License-Identifier: GPL-2.0-only
/*
 * From grey to black and white, or to four greys. Diffusion suits areas of grey, but
 * frays the edges of text and lines, so a drawing is diffused only where it has such an area.
 */

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "dither.h"

#define MIDDLE		128
/* Greys this close together count as one. */
#define NEAR		16
/* Paper is no further than this from white or black, and ink at least as far as this from it. */
#define PAPER_TINT	48
#define INK_CONTRAST	96
/* How far a thin line must stand out from both its sides. */
#define LINE_CONTRAST	40
/* An area of grey reaches this far from its middle, in each direction. */
#define AREA_RADIUS	2

/* The distance between two of the palette's greys. */
static int spacing_of(const struct palette *palette)
{
	return has_ink(palette, DARK) ? DARK : WHITE;
}

static unsigned char nearest_grey(int grey, int spacing)
{
	return (MAX(BLACK, MIN(grey, WHITE)) + spacing / 2) / spacing * spacing;
}

/* Floyd and Steinberg's error diffusion. Pixels that are inks already stay as they are. */
void diffuse(struct picture *picture, const struct palette *palette)
{
	const int width = picture->width, spacing = spacing_of(palette);
	int *errors = allocate(2 * (width + 2) * sizeof(*errors));

	for (unsigned int y = 0; y < picture->height; y++) {
		int *here = errors + y % 2 * (width + 2) + 1;
		int *below = errors + (y + 1) % 2 * (width + 2) + 1;
		const int step = y % 2 ? -1 : 1;

		memset(below - 1, 0, (width + 2) * sizeof(*errors));
		for (int x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
			unsigned char *pixel = &picture->pixels[y * width + x];
			int error;

			if (*pixel % spacing == 0)
				continue;

			error = *pixel + here[x] / 16;
			*pixel = nearest_grey(error, spacing);
			error -= *pixel;
			here[x + step] += 7 * error;
			below[x - step] += 3 * error;
			below[x] += 5 * error;
			below[x + step] += error;
		}
	}
}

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
static int find_paper(const struct scaled *scaled)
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

static bool is_paper(int grey, int paper)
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

/* True in areas of grey. Small text also shrinks to grey, but had pure pixels in the file. */
static struct picture find_grey_areas(const struct scaled *scaled, int paper)
{
	const struct size size = { scaled->grey.width, scaled->grey.height };
	struct picture mask = white_picture(size);

	for (unsigned int i = 0; i < size.width * size.height; i++)
		mask.pixels[i] = !scaled->has_pure[i] && !is_paper(scaled->grey.pixels[i], paper);
	spread(&mask, false, AREA_RADIUS);
	spread(&mask, true, AREA_RADIUS + 1);

	return mask;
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
static unsigned char crisp(const struct picture *picture, int x, int y)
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

/* Makes all of a drawing inks, but for its areas of grey. Greys, if there are any, smooth edges. */
static struct picture sharpen(const struct scaled *scaled, int paper, int spacing)
{
	const struct picture *grey = &scaled->grey;
	struct picture result = find_grey_areas(scaled, paper);

	for (unsigned int y = 0; y < grey->height; y++) {
		for (unsigned int x = 0; x < grey->width; x++) {
			const unsigned int i = y * grey->width + x;

			if (result.pixels[i] && !is_paper(grey->pixels[i], paper))
				result.pixels[i] = grey->pixels[i];
			else if (spacing == WHITE)
				result.pixels[i] = crisp(grey, x, y);
			else if (is_paper(grey->pixels[i], paper))
				result.pixels[i] = nearest_grey(paper, WHITE);
			else
				result.pixels[i] = nearest_grey(grey->pixels[i], spacing);
		}
	}

	return result;
}

static bool has_only_inks(const struct picture *picture, const struct palette *palette)
{
	const unsigned int count = picture->width * picture->height;
	bool is_ink[WHITE + 1];

	for (int grey = BLACK; grey <= WHITE; grey++)
		is_ink[grey] = grey % spacing_of(palette) == 0;
	for (unsigned int i = 0; i < count; i++)
		if (!is_ink[picture->pixels[i]])
			return false;

	return true;
}

struct picture to_inks(struct scaled *scaled, const struct palette *palette, enum dither dither)
{
	const int spacing = spacing_of(palette);
	struct picture picture = scaled->grey;
	int paper;

	if (has_only_inks(&picture, palette))
		return picture;

	if (dither == DITHER_NONE) {
		for (unsigned int i = 0; i < picture.width * picture.height; i++)
			picture.pixels[i] = nearest_grey(picture.pixels[i], spacing);
		return picture;
	}

	/* A drawing is on paper, or mostly black and white. Anything else is a photograph. */
	paper = find_paper(scaled);
	if (dither == DITHER_AUTO &&
	    (paper >= 0 || share(scaled, 2 * NEAR, WHITE - 2 * NEAR) < 0.3))
		picture = sharpen(scaled, paper, spacing);
	diffuse(&picture, palette);

	return picture;
}
