/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_MIX_H
#define EPDCTL_MIX_H

#include "base/palette.h"
#include "picture/image.h"

/* In a colour palette, black and white come first. */
enum { BLACK_SHARE, WHITE_SHARE, FIRST_COLOUR };

/* How much of an area each of a palette's inks covers, in its order. They add up to 1. */
struct mix {
	float shares[MAX_INKS];
};

/* A colour, on axes like those of CIELAB. */
struct look {
	float lightness, redness, yellowness;
};

static inline struct look look_add(struct look to, float times, struct look other)
{
	return (struct look){ to.lightness + times * other.lightness,
			      to.redness + times * other.redness,
			      to.yellowness + times * other.yellowness };
}

static inline float look_dot(struct look a, struct look b)
{
	return a.lightness * b.lightness + a.redness * b.redness + a.yellowness * b.yellowness;
}

enum mixing {
	MIX_NEUTRAL,	/* as little colour as will do, and none in a grey: for patterns */
	MIX_SMOOTH,	/* inks of about the colour's lightness, for less grain: for photographs */
};

/* Knows the mix that looks most like each colour. */
struct mixer;

struct mixer *mixer_new(const struct palette *palette, enum mixing mixing, double saturation);
struct look look_of_ink(const struct mixer *mixer, unsigned int place);
struct mix mix_for(struct mixer *mixer, struct colour colour);

#endif
