/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_WAITING_H
#define EPDCTL_WAITING_H

enum patience {
	UNTIL_SHOWN,
	UNTIL_SHOWN_OR_REPLACED,
};

int take_turn(const char *device);
void wait_for_glass(const char *device, enum patience patience);
void put_to_sleep(const char *device);

#endif
