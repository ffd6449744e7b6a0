/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_PALETTE_H
#define EPDCTL_PALETTE_H

#include <stdbool.h>
#include <stdint.h>

#include "base/picture.h"

/* The pixels of a finished picture are inks: BLACK, WHITE and these. A grey is its own level. */
#define DARK		0x55
#define LIGHT		0xaa
enum { RED = 1, YELLOW, GREEN, BLUE, ORANGE };

#define MAX_INKS	7

/* The inks that a panel has, in the driver's order, and how each looks on the glass. */
struct palette {
	unsigned int count;
	unsigned char inks[MAX_INKS];
	uint32_t looks[MAX_INKS];
	bool has_colour;
};

extern const struct palette black_and_white, four_greys;

struct palette parse_palette(const char *list);
bool has_ink(const struct palette *palette, unsigned char ink);
bool is_colour(unsigned char ink);
uint32_t pure_rgb(unsigned char ink);
const char *ink_name(unsigned char ink);
bool parse_rgb(const char *word, uint32_t *rgb);
const char *ink_names(const struct palette *palette);

#endif
