/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_SHOW_H
#define EPDCTL_SHOW_H

#include "picture/load.h"

void show_picture(const char *device, const struct picture *picture);
void show_file(const char *device, const char *path, const struct style *style);
void show_text(const char *device, const char *words, const struct style *style);
void show_white(const char *device);

#endif
