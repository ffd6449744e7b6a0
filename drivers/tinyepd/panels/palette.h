/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PANELS_PALETTE_H
#define TINYEPD_PANELS_PALETTE_H

#include <linux/types.h>

/*
 * A picture holds one of these a pixel. Every palette has the first two. A
 * grey's lowest bit is the one of black and white that it is nearer to. No
 * panel has both greys and colours, so they share numbers.
 */
enum tinyepd_ink {
	TINYEPD_BLACK,
	TINYEPD_WHITE,
	TINYEPD_DARK,
	TINYEPD_LIGHT,
	TINYEPD_RED = TINYEPD_DARK,
	TINYEPD_YELLOW,
	TINYEPD_GREEN,
	TINYEPD_BLUE,
	TINYEPD_ORANGE,
	TINYEPD_INKS
};

/**
 * struct tinyepd_palette - the inks that a picture may have
 * @name: what the manual calls it
 * @has_colour: its other inks are colours, not greys
 * @depth: the bits that an ink's number needs
 * @count: the length of @inks
 * @inks: in the order in which they are listed: each one's number, and the RGB
 *	value that always becomes it
 */
struct tinyepd_palette {
	const char *name;
	bool has_colour;
	unsigned int depth;
	unsigned int count;
	struct {
		enum tinyepd_ink ink;
		u32 rgb;
	} inks[TINYEPD_INKS];
};

extern const struct tinyepd_palette tinyepd_black_and_white;
extern const struct tinyepd_palette tinyepd_four_greys;
extern const struct tinyepd_palette tinyepd_with_red;
extern const struct tinyepd_palette tinyepd_with_yellow;
extern const struct tinyepd_palette tinyepd_four_colours;
extern const struct tinyepd_palette tinyepd_six_colours;
extern const struct tinyepd_palette tinyepd_seven_colours;

#endif
