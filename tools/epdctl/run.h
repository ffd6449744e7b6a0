/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_RUN_H
#define EPDCTL_RUN_H

#include "base/util.h"

noreturn void run_with_hook(const char *device, const struct words *command);

#endif
