/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_WAITING_H
#define EPDCTL_WAITING_H

int take_turn(const char *device);
void wait_for_glass(const char *device);
void put_to_sleep(const char *device);

#endif
