// SPDX-License-Identifier: GPL-2.0-only
/*
 * --brightness and --contrast.
 */

#include <math.h>

#include "picture/adjust.h"

/* Brightness bends the tones, and leaves black and white: glass has no lighter white to give. */
void adjust_tones(struct image *image, double brightness, double contrast)
{
	unsigned char levels[WHITE + 1];

	for (int level = BLACK; level <= WHITE; level++) {
		const double bent = pow((double)level / WHITE, 1 / brightness);

		levels[level] = clamp_level(lround(WHITE * ((bent - 0.5) * contrast + 0.5)));
	}

	for (int at = 0; at < pixel_count(image); at++) {
		const struct colour old = image->pixels[at];

		image->pixels[at] = colour_of(levels[old.red], levels[old.green], levels[old.blue]);
	}
}
