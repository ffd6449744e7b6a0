/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_REPORT_H
#define EPDCTL_REPORT_H

#include "base/util.h"

enum exit_code report(const char *wanted, const char *path);

#endif
