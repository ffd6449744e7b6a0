/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_ATOMIC_H
#define EPDCTL_ATOMIC_H

#include <stdbool.h>
#include <stdint.h>

#include <xf86drmMode.h>

#define LONGEST_DELAY_S	600

/* The values of tinyepd_refresh. */
enum refresh { REFRESH_AUTO, REFRESH_FAST, REFRESH_FULL };

/* What a picture asks of the driver. */
struct hints {
	enum refresh refresh;
	unsigned int delay_ms;
};

bool takes_hints(int card);
int commit_with_hints(int card, const drmModeConnector *connector, uint32_t fb,
		      const struct hints *hints);

#endif
