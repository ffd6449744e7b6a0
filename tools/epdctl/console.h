/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_CONSOLE_H
#define EPDCTL_CONSOLE_H

#include <stdbool.h>

const char *fbcon_switch(void);
bool has_console(const char *device);
void place_console(void);

#endif
