/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_PROFILE_H
#define EPDCTL_PROFILE_H

#include "picture/image.h"
#include "picture/source.h"

/* The x and y of white, red, green and blue. */
struct primaries {
	double xy[4][2];
};

/* For decoders: the three ways in which a file says what its pixels mean. */
void use_icc_profile(struct source *source, const void *data, size_t size);
void use_gamma(struct source *source, double gamma, const struct primaries *primaries);
void use_video_codes(struct source *source, unsigned int primaries, unsigned int transfer);

void apply_profile(const struct source *source, struct image *image, bool has_colour);

#endif
