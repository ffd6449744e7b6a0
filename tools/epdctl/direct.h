/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_DIRECT_H
#define EPDCTL_DIRECT_H

#include "base/util.h"

int run_direct(const char *wanted, const char *config, const struct words *command);

#endif
