/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_STATUS_H
#define EPDCTL_STATUS_H

#include <stdbool.h>

void print_status(const char *device, bool json);
void print_devices(bool json);
void print_panels(bool json);

#endif
