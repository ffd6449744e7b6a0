/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_SVG_H
#define EPDCTL_SVG_H

#include <librsvg/rsvg.h>

#include "picture/source.h"

void unpack_svg(struct source *source);
RsvgHandle *parse_svg(const void *data, size_t size, GFile *base, GError **error);
void check_svg(struct source *source, GFile *base);

#endif
