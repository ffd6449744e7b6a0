/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_CLASHES_H
#define EPDCTL_CLASHES_H

#include "boot/config.h"

struct words find_clashes(const struct config *config, const struct overlay *entry);

#endif
