// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads the device's properties, as dt-bindings/tinyepd.yaml describes them.
 * The wires are in chips/bus.c, and the choice of modes is in modes.c.
 */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/thermal.h>

#include "settings.h"
#include "tinyepd.h"

#define MIN_SENSOR_OFFSET	(-8)
#define MAX_SENSOR_OFFSET	7

static const char *const border_names[] = {
	[TINYEPD_BORDER_WHITE] = "white",
	[TINYEPD_BORDER_BLACK] = "black",
	[TINYEPD_BORDER_FLOATING] = "floating",
	NULL
};

/* These three readers leave the value alone when the property is absent. */
static int read_number(struct device *dev, const char *name, int min, int max, int *value)
{
	u32 raw;

	if (!device_property_present(dev, name))
		return 0;

	if (device_property_read_u32(dev, name, &raw) || (int)raw < min || (int)raw > max)
		return dev_err_probe(dev, -EINVAL, "%s must be a number from %d to %d\n", name, min,
				     max);

	*value = raw;
	return 0;
}

static int read_string(struct device *dev, const char *name, const char **value)
{
	if (device_property_present(dev, name) && device_property_read_string(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s must be a string\n", name);

	return 0;
}

/* @choices ends in NULL. */
static int read_choice(struct device *dev, const char *name, const char *const *choices, int *value)
{
	const char *text = NULL;
	int i, len = 0, ret;
	char list[48];

	ret = read_string(dev, name, &text);
	if (ret || !text)
		return ret;

	*value = match_string(choices, -1, text);
	if (*value >= 0)
		return 0;

	for (i = 0; choices[i]; i++)
		len += scnprintf(list + len, sizeof(list) - len, " %s", choices[i]);

	return dev_err_probe(dev, -EINVAL, "%s must be one of:%s\n", name, list);
}

static int read_setting(struct device *dev, const struct tinyepd_panel *panel,
			const struct tinyepd_setting_info *info, u32 *setting)
{
	int value = info->initial, ret = 0;

	if (tinyepd_always_flashes(panel) && info->if_flashing)
		value = info->if_flashing;

	switch (info->type) {
	case TINYEPD_NUMBER:
		ret = read_number(dev, info->property, 0, info->max, &value);
		break;
	case TINYEPD_SWITCH:
		if (device_property_read_bool(dev, info->property))
			value = !value;
		break;
	case TINYEPD_CHOICE:
		ret = read_choice(dev, info->property, info->choices, &value);
		break;
	}
	*setting = value;

	return ret;
}

static int read_sensor_tuning(struct device *dev, const struct tinyepd_chip *chip,
			      struct tinyepd_tuning *tuning)
{
	int ret;

	tuning->external_sensor = device_property_read_bool(dev, "tinyepd,external-sensor");
	if (tuning->external_sensor && !chip->has_sensors)
		return dev_err_probe(dev, -EINVAL,
				     "tinyepd,external-sensor is for the UC8151 only\n");

	ret = read_number(dev, "tinyepd,sensor-offset", MIN_SENSOR_OFFSET, MAX_SENSOR_OFFSET,
			  &tuning->sensor_offset);
	if (ret)
		return ret;

	if (tuning->sensor_offset && !chip->has_sensors)
		return dev_err_probe(dev, -EINVAL,
				     "tinyepd,sensor-offset is for the UC8151 only\n");

	return 0;
}

static int read_tuning(struct device *dev, const struct tinyepd_panel *panel,
		       struct tinyepd_tuning *tuning)
{
	const struct tinyepd_chip *chip = panel->chip;
	int vcom = 0, border = TINYEPD_BORDER_WHITE, ret;

	tuning->has_vcom = device_property_present(dev, "tinyepd,vcom");
	tuning->has_border = device_property_present(dev, "tinyepd,border");
	if ((panel->colours || !chip->max_vcom) && (tuning->has_vcom || tuning->has_border))
		return dev_err_probe(dev, -EINVAL,
				     "this panel takes neither tinyepd,vcom nor tinyepd,border\n");

	ret = read_number(dev, "tinyepd,vcom", chip->min_vcom, chip->max_vcom, &vcom);
	if (ret)
		return ret;

	ret = read_choice(dev, "tinyepd,border", border_names, &border);
	if (ret)
		return ret;

	tuning->vcom = vcom;
	tuning->border = border;

	return read_sensor_tuning(dev, chip, tuning);
}

static int read_thermal_zone(struct device *dev, const char **zone)
{
	int ret = read_string(dev, "tinyepd,thermal-zone", zone);

	if (ret || !*zone)
		return ret;
	if (!IS_ERR(thermal_zone_get_zone_by_name(*zone)))
		return 0;

	/* A deferral is silent, and a misspelt name would wait for ever. */
	dev_warn_once(dev, "tinyepd,thermal-zone: waiting for a zone named \"%s\"\n", *zone);
	return dev_err_probe(dev, -EPROBE_DEFER, "tinyepd,thermal-zone: no zone \"%s\"\n", *zone);
}

int tinyepd_read_properties(struct tinyepd *epd, struct device *dev)
{
	struct tinyepd_engine *engine = epd->engine;
	struct tinyepd_link *link = &engine->ctl.link;
	int i, ret;

	if (device_property_present(dev, "rotation")) {
		ret = device_property_read_u32(dev, "rotation", &epd->rotation);
		if (ret || epd->rotation % 90 || epd->rotation > 270)
			return dev_err_probe(dev, -EINVAL, "rotation must be 0, 90, 180 or 270\n");
	}

	/* The console would wear out a panel on which every refresh flashes. */
	epd->fbdev = !tinyepd_always_flashes(link->panel) ||
		     device_property_read_bool(dev, "tinyepd,fbdev");
	if (device_property_read_bool(dev, "tinyepd,no-fbdev"))
		epd->fbdev = false;
	epd->desktop = !device_property_read_bool(dev, "tinyepd,no-desktop");
	engine->for_console = device_property_read_bool(dev, "tinyepd,console");

	for (i = 0; i < TINYEPD_SETTINGS; i++) {
		ret = read_setting(dev, link->panel, &tinyepd_settings[i], &engine->settings[i]);
		if (ret)
			return ret;
	}

	ret = read_tuning(dev, link->panel, &link->tuning);
	if (ret)
		return ret;

	return read_thermal_zone(dev, &engine->thermal_zone);
}
