/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PICTURE_CONVERT_H
#define TINYEPD_PICTURE_CONVERT_H

#include "picture/change.h"
#include "picture/source.h"

void tinyepd_convert(struct tinyepd_picture *picture, const struct tinyepd_source *source,
		     const struct drm_rect *clip, const struct tinyepd_tone *tone,
		     struct tinyepd_change *change);

#endif
