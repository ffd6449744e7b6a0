/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_DEVICE_H
#define EPDCTL_DEVICE_H

#include "base/util.h"

#define SPI_DEVICES	"/sys/bus/spi/devices"

/* A device is named as in sysfs, such as "spi0.0". */
const char *name_in_devicetree(const char *device);
struct words bound_devices(void);
const char *look_for_device(const char *wanted);
const char *find_device(const char *wanted);
const char *setup_advice(const char *device, const char *words);

/* Paths, or NULL where the device has none. */
const char *card_of(const char *device);
const char *connector_of(const char *device);
const char *fbdev_of(const char *device);
bool exists(const char *path);
bool is_in_video(void);
int open_node(const char *path);

char *read_control(const char *device, const char *name);
int open_control(const char *device, const char *name);
int write_control(const char *device, const char *name, const char *value);
void set_control(const char *device, const char *name, const char *value);

#endif
