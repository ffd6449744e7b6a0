/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PICTURE_DAMAGE_H
#define TINYEPD_PICTURE_DAMAGE_H

#include "picture/bitmap.h"

#define TINYEPD_MAX_WINDOWS	8
/* Bytes on the bus that address a window: 14 on the SSD16xx, 11 or 13 on the UC81xx. */
#define TINYEPD_WINDOW_COST	14
/* The UC81xx sheets want each end of a window beyond its start: 2 bytes by 2 rows. */
#define TINYEPD_WINDOW_MIN	2

/* Windows that do not overlap, and together cover every difference. */
struct tinyepd_damage {
	struct drm_rect windows[TINYEPD_MAX_WINDOWS + 1];	/* one extra, for merging */
	unsigned int count;
};

void tinyepd_damage_find(struct tinyepd_damage *damage, const struct tinyepd_bitmap *old,
			 const struct tinyepd_bitmap *new, const struct drm_rect *within);
bool tinyepd_damage_is_most(const struct tinyepd_damage *damage, const struct tinyepd_bitmap *old,
			    const struct tinyepd_bitmap *new);

#endif
