/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_LOAD_H
#define EPDCTL_LOAD_H

#include "dither.h"

struct picture load_picture(const char *path, const struct placement *placement,
			    const struct palette *palette, enum dither dither);
struct picture load_text(const char *words, const struct placement *placement);

#endif
