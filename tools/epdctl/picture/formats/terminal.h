/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_TERMINAL_H
#define EPDCTL_TERMINAL_H

#include <stddef.h>

#define MAX_TEXT_BYTES	100000

char *as_on_a_terminal(const unsigned char *bytes, size_t size);

#endif
