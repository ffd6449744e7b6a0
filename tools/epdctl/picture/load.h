/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_LOAD_H
#define EPDCTL_LOAD_H

#include "base/palette.h"
#include "picture/style.h"

/* The panel that a picture is for, as programs see it. */
struct target {
	struct size frame;
	unsigned int rotation;
	struct palette palette;
};

struct picture load_picture(const char *path, const struct target *target,
			    const struct style *style);
uint32_t *load_frame(const char *path, const struct target *target, const struct style *style);
struct picture load_text(const char *words, const char *path, const struct target *target,
			 const struct style *style);

#endif
