/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_H
#define TINYEPD_H

#include <linux/mod_devicetable.h>
#include <linux/notifier.h>

#include "kms/kms.h"

#define TINYEPD_NO_GREYS	"no library has a proven grey waveform for this panel"

struct spi_device;

/**
 * struct tinyepd - one bound panel: the SPI device's driver data
 * @kms: its DRM device
 * @engine: its engine, which belongs to @kms
 * @key_notifier: hears that a key is pressed
 * @name: the panel's name in panels/list.h
 * @rotation: degrees, counter-clockwise
 * @fbdev: it is to have a framebuffer device
 * @desktop: desktops and boot splashes may use it
 */
struct tinyepd {
	struct tinyepd_kms *kms;
	struct tinyepd_engine *engine;
	struct notifier_block key_notifier;
	const char *name;
	u32 rotation;
	bool fbdev;
	bool desktop;
};

/* match.c */
extern const struct of_device_id tinyepd_of_ids[];
extern const struct spi_device_id tinyepd_spi_ids[];
const struct tinyepd_panel *tinyepd_match(struct spi_device *spi, const char **name);

/* properties.c */
int tinyepd_read_properties(struct tinyepd *epd, struct device *dev);

/* modes.c */
int tinyepd_choose_modes(struct tinyepd_engine *engine, struct device *dev);

/* sysfs.c */
int tinyepd_sysfs_init(struct device *dev);

/* keyboard.c */
#ifdef CONFIG_VT
int tinyepd_keyboard_init(struct tinyepd *epd);
void tinyepd_keyboard_exit(struct tinyepd *epd);
#else
static inline int tinyepd_keyboard_init(struct tinyepd *epd)
{
	return 0;
}

static inline void tinyepd_keyboard_exit(struct tinyepd *epd)
{
}
#endif

/* sensors.c */
int tinyepd_sensors_init(struct tinyepd_engine *engine);

#endif
