/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_H
#define TINYEPD_H

#include "engine.h"

/* Lives as long as the DRM device, which an open file can keep beyond an unbind. */
struct tinyepd {
	struct tinyepd_engine engine;
	struct tinyepd_kms *kms;
	const char *name;
	u32 rotation;
	bool fbdev;
};

/* properties.c */
int tinyepd_read_properties(struct tinyepd *epd, struct device *dev);

/* kms.c */
struct tinyepd *tinyepd_kms_alloc(struct device *dev);
int tinyepd_kms_init(struct tinyepd *epd, struct device *dev);
int tinyepd_kms_register(struct tinyepd *epd);
void tinyepd_kms_unregister(struct tinyepd *epd);
void tinyepd_kms_shutdown(struct tinyepd *epd);
int tinyepd_kms_suspend(struct tinyepd *epd);
int tinyepd_kms_resume(struct tinyepd *epd);
int tinyepd_kms_flush(struct tinyepd *epd);
int tinyepd_kms_redraw(struct tinyepd *epd);

/* sysfs.c */
int tinyepd_sysfs_init(struct device *dev);

/* sensors.c */
int tinyepd_sensors_init(struct tinyepd_engine *engine);

#endif
