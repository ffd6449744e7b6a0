// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panel's temperature, from the thermal zone that the devicetree names.
 */

#include <linux/device.h>
#include <linux/thermal.h>

#include "engine/internal.h"

#ifndef TINYEPD_HAVE_THERMAL_ZONE_DEVICE	/* up to 6.3, the struct is public instead */
#define thermal_zone_device(zone)	(&(zone)->device)
#endif

/* Removing a zone waits for each reference, so ours lasts for one reading only. */
static int read_zone(const char *name, int *millicelsius)
{
	struct thermal_zone_device *zone = thermal_zone_get_zone_by_name(name);
	struct device *dev;
	int ret;

	if (!IS_ENABLED(CONFIG_THERMAL) || IS_ERR(zone))
		return -ENODEV;

	dev = get_device(thermal_zone_device(zone));
	ret = thermal_zone_get_temp(zone, millicelsius);
	put_device(dev);

	return ret;
}

struct tinyepd_temperature tinyepd_engine_temperature(struct tinyepd_engine *engine)
{
	struct tinyepd_temperature temperature = { };

	if (!engine->thermal_zone || read_zone(engine->thermal_zone, &temperature.millicelsius))
		return temperature;

	temperature.known = true;
	if (!tinyepd_policy_in_rating(temperature) && !engine->warned_temperature) {
		engine->warned_temperature = true;
		dev_warn(engine->dev, "%d C is outside the rated 0 to 50 C: full refreshes only\n",
			 temperature.millicelsius / 1000);
	}

	return temperature;
}
