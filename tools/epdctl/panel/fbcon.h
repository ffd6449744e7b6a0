/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_FBCON_H
#define EPDCTL_FBCON_H

#include <stdbool.h>

#define CONSOLES	"/sys/class/vtconsole"

const char *fbcon_switch(void);
bool fbcon_runs(void);
const char *fbdev_with(int fd, unsigned int console);
bool has_console(const char *device);

#endif
