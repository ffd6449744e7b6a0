/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_REFUSAL_H
#define EPDCTL_REFUSAL_H

#include "base/util.h"

const char *refusal_of(const struct words *words);

#endif
