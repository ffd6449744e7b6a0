/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_MIX_H
#define EPDCTL_MIX_H

#include "base/palette.h"

/* In a colour palette, black and white come first. */
enum { BLACK_SHARE, WHITE_SHARE, FIRST_COLOUR };

/* How much of an area each of a palette's inks covers, in its order. They add up to 1. */
struct mix {
	float shares[MAX_INKS];
};

/* A colour, in a space in which mixing is averaging, and distance is about what the eye sees. */
struct look {
	float luma, blueness, redness;
};

static inline struct look look_add(struct look to, float times, struct look other)
{
	return (struct look){ to.luma + times * other.luma, to.blueness + times * other.blueness,
			      to.redness + times * other.redness };
}

static inline float look_dot(struct look a, struct look b)
{
	return a.luma * b.luma + a.blueness * b.blueness + a.redness * b.redness;
}

enum mixing {
	MIX_NEUTRAL,	/* as little colour as will do, and none in a grey */
	MIX_SMOOTH,	/* inks of about the colour's lightness, even in a grey, for less grain */
};

/* Knows the mix that looks most like each colour. */
struct mixer;

const struct mixer *mixer_new(const struct palette *palette, enum mixing mixing, double saturation);
const struct look *looks_of(const struct mixer *mixer);
struct mix mix_for(const struct mixer *mixer, const unsigned char *rgb);

#endif
