/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_ARRIVAL_H
#define EPDCTL_ARRIVAL_H

const char *await_device(const char *wanted, const char *config_path);

#endif
