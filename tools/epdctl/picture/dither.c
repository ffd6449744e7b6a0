// SPDX-License-Identifier: GPL-2.0-only
/*
 * From grey to black and white, or to four greys.
 */

#include <string.h>
#include <sys/param.h>

#include "picture/dither.h"
#include "picture/drawing.h"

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

/* Makes all of a drawing inks, but for its areas of grey. Greys, if there are any, smooth edges. */
static struct picture sharpen(const struct scaled *scaled, int paper, int spacing)
{
	const struct picture *grey = &scaled->grey;
	struct picture result = find_shaded(scaled, paper);

	keep_areas(&result);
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

struct picture to_greys(struct scaled *scaled, const struct palette *palette, enum dither dither)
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

	paper = find_paper(scaled);
	if (dither == DITHER_AUTO && is_drawing(scaled, paper))
		picture = sharpen(scaled, paper, spacing);
	diffuse(&picture, palette);

	return picture;
}
