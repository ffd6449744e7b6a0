/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_DRAWING_H
#define EPDCTL_DRAWING_H

#include "picture/canvas.h"

/* From this grey up, a pixel is nearer to white. */
#define MIDDLE	128

int find_paper(const struct scaled *scaled);
bool is_drawing(const struct scaled *scaled, int paper);
bool is_paper(int grey, int paper);
struct picture find_shaded(const struct scaled *scaled, int paper);
void keep_areas(struct picture *mask);
unsigned char crisp(const struct picture *picture, int x, int y);

#endif
