/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_LOAD_H
#define EPDCTL_LOAD_H

#include "picture/dither.h"

#define TURN_AUTO		0
#define USUAL_SATURATION	0.5

/* What --fit, --rotate, --dither and --saturation ask for. */
struct style {
	enum fit fit;
	enum orientation turn;	/* or TURN_AUTO */
	enum dither dither;
	double saturation;
};

/* The panel that a picture is for, as programs see it. */
struct target {
	struct size frame;
	unsigned int rotation;
	struct palette palette;
};

struct picture load_picture(const char *path, const struct target *target,
			    const struct style *style);
struct picture load_text(const char *words, const struct target *target, const struct style *style);

#endif
