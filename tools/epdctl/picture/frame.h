/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_FRAME_H
#define EPDCTL_FRAME_H

#include "base/palette.h"
#include "picture/style.h"

struct size room_within(struct size frame, const struct margins *margins);
struct picture put_in_frame(const struct picture *picture, struct size frame,
			    const struct palette *palette, const struct style *style);
uint32_t *put_colours_in_frame(const struct picture *planes, struct size frame,
			       const struct style *style);

#endif
