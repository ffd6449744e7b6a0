/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_DITHERED_H
#define EPDCTL_DITHERED_H

#include "base/palette.h"
#include "picture/image.h"

bool take_pure_inks(const struct image *image, const struct palette *palette, struct picture *inks);
bool take_foreign_inks(const struct image *image, const struct palette *palette,
		       struct picture *inks);

#endif
