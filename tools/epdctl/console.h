/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_CONSOLE_H
#define EPDCTL_CONSOLE_H

void place_console(void);

#endif
