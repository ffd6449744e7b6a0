/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_CANVAS_H
#define EPDCTL_CANVAS_H

#include "base/picture.h"
#include "picture/source.h"

enum fit {
	FIT_CONTAIN,
	FIT_COVER,
	FIT_NONE,
};

/**
 * struct placement - how a picture is to go on the panel
 * @frame: the panel's size, as programs see it
 * @fit: how the picture is scaled
 * @turn: how it is turned, after its own orientation
 * @turn_if_exact: the turn to use instead, if the picture is exactly @frame on its side
 */
struct placement {
	struct size frame;
	enum fit fit;
	enum orientation turn;
	enum orientation turn_if_exact;
};

#define RGB_CHANNELS	3

/**
 * struct scaled - a picture at its final size, but not yet in inks, and not yet turned
 * @grey: its pixels' luma
 * @rgb: on a canvas that has colour, their red, green and blue
 * @has_pure: for each of them, whether any of the file's pixels in it was black or white
 * @levels: how many of the file's pixels had each grey
 */
struct scaled {
	struct picture grey, rgb[RGB_CHANNELS];
	unsigned char *has_pure;
	unsigned int levels[WHITE + 1];
};

/* A row of a file's pixels, or every @step-th pixel of one. */
struct row {
	unsigned int x, y, step, count;
	unsigned int channels;	/* 1 grey, 2 grey and alpha, 3 RGB, 4 RGB and alpha */
	const unsigned char *pixels;
};

/* Scales a picture while it is decoded, so that it is never in memory as a whole. */
struct canvas;

/* For decoders, in this order. Rows may come in any order; what is left out is white. */
bool canvas_has_colour(const struct canvas *canvas);
struct size canvas_room(const struct canvas *canvas);
struct size canvas_plan(struct canvas *canvas, const struct source *source, struct size size,
			enum orientation orientation);
void canvas_open(struct canvas *canvas, struct size decoded);
void canvas_put(struct canvas *canvas, const struct row *row);

struct canvas *canvas_new(const struct placement *placement, bool has_colour);
struct scaled canvas_finish(const struct canvas *canvas);
struct picture canvas_place(const struct canvas *canvas, const struct picture *picture);

static inline unsigned int luma(unsigned int red, unsigned int green, unsigned int blue)
{
	return (77 * red + 150 * green + 29 * blue + 128) / 256;
}

#endif
