/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_RESET_PIN_H
#define EPDCTL_RESET_PIN_H

int pulse_reset_pin(const char *device);

#endif
