/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_DTBO_H
#define EPDCTL_DTBO_H

#include <stdint.h>

#include "base/util.h"

/* What an overlay uses, with the parameters that it was given. */
struct dtbo_use {
	uint64_t pins;		/* a bit for each GPIO */
	struct words selects;	/* such as "spi0-1" */
	bool i2s;
};

bool read_dtbo(const char *path, const struct words *words, struct dtbo_use *use);

#endif
