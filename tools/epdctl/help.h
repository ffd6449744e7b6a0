/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_HELP_H
#define EPDCTL_HELP_H

void print_help(const char *command);

#endif
