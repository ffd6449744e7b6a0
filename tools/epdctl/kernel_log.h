/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_KERNEL_LOG_H
#define EPDCTL_KERNEL_LOG_H

#include <stdbool.h>
#include <stddef.h>

void print_messages(size_t most);
bool start_trace(void);
void stop_trace(void);
void print_trace(const char *device);

#endif
