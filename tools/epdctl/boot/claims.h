/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_CLAIMS_H
#define EPDCTL_CLAIMS_H

#include <stdint.h>

#include "boot/model.h"

#define GPIOS		54

/* What a line of config.txt takes for itself. */
struct claims {
	uint64_t pins;
	bool selects[BUSES][CHIP_SELECTS];	/* with a device of its own behind them */
};

/* Pi OS's overlays that set a bus up, such as spi1-2cs. */
struct bus_overlay {
	int bus, selects;
};

bool is_bus_overlay(const struct overlay *overlay, struct bus_overlay *found);
int select_pin(const struct words *bus_words, const struct bus *bus, int select);
uint64_t pin_bit(long pin);
struct claims overlay_claims(const struct overlay *overlay, const char *prefix);
uint64_t setting_claims(const struct line *line);

#endif
