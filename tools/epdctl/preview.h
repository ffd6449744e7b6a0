/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_PREVIEW_H
#define EPDCTL_PREVIEW_H

#include "picture/load.h"

enum preview_of { PREVIEW_OF_SHOW, PREVIEW_OF_TEXT, PREVIEW_OF_DRIVER };

void preview(const char *line, const char *path, const char *out, const struct style *style,
	     bool pure, enum preview_of what);
void prepare_previews(const char *line, const char *folder);

#endif
