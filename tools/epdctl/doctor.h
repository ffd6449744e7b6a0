/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_DOCTOR_H
#define EPDCTL_DOCTOR_H

#include "base/util.h"

struct findings {
	const char *device;	/* NULL unless the driver has taken it */
	enum exit_code status;
};

struct findings examine(const char *wanted, const char *path);
enum exit_code doctor(const char *wanted, const char *path);

#endif
