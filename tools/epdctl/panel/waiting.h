/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_WAITING_H
#define EPDCTL_WAITING_H

/* Waveshare's library allows 2 s between deep sleep and cutting the supply. So does the driver. */
#define SETTLE_US	2200000
#define SLEEP_DELAY	"power/autosuspend_delay_ms"

enum patience {
	UNTIL_SHOWN,
	UNTIL_SHOWN_OR_REPLACED,
};

int take_turn(const char *device);
void wait_for_glass(const char *device, enum patience patience);
void wait_unless_held(const char *device, enum patience patience);
void put_to_sleep(const char *device);

#endif
