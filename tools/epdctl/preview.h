/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_PREVIEW_H
#define EPDCTL_PREVIEW_H

#include "picture/load.h"

void preview(const char *line, const char *path, const char *out, const struct style *style,
	     bool pure, bool is_text);

#endif
