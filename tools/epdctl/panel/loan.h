/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_LOAN_H
#define EPDCTL_LOAN_H

#include "base/util.h"

#define LOANS	"/run/tinyepd"

/* The file that says how to take a panel back. It is locked while the lender lives. */
const char *loan_path(const char *device);
const char *loan_value(const char *device, const char *key);
const char *lent_device(const char *wanted);
bool lender_lives(const char *device);
const char *describe_loan(const char *device);
const char *loan_advice(const char *device);

#endif
