/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_DISPLAY_H
#define EPDCTL_DISPLAY_H

#include "base/palette.h"
#include "panel/atomic.h"

struct size frame_size(const char *device);
struct palette palette_of(const char *device);
int open_card(const char *device);
void put_picture(const char *device, int card, const struct picture *picture);
void leave_picture(const char *device, int card, const struct picture *picture,
		   const struct hints *hints);

#endif
