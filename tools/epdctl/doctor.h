/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_DOCTOR_H
#define EPDCTL_DOCTOR_H

#include "base/util.h"

enum exit_code doctor(const char *wanted, const char *path);

#endif
