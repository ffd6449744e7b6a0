// SPDX-License-Identifier: GPL-2.0-only
/*
 * The device's properties, but for its wires: dt-bindings/tinyepd.yaml.
 */

#include <linux/device.h>
#include <linux/firmware.h>
#include <linux/property.h>
#include <linux/thermal.h>

#include "tinyepd.h"
#include "wavefile.h"

#define MIN_SENSOR_OFFSET	(-8)
#define MAX_SENSOR_OFFSET	7

static const char *const border_names[TINYEPD_BORDERS] = { "white", "black", "floating" };

/* These readers leave the value alone when the property is absent. */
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

static int read_choice(struct device *dev, const char *name, const char *const *choices,
		       int count, int *value)
{
	const char *text = NULL;
	int i, len = 0, ret;
	char list[48];

	ret = read_string(dev, name, &text);
	if (ret || !text)
		return ret;

	*value = match_string(choices, count, text);
	if (*value >= 0)
		return 0;

	for (i = 0; i < count; i++)
		len += scnprintf(list + len, sizeof(list) - len, " %s", choices[i]);

	return dev_err_probe(dev, -EINVAL, "%s must be one of:%s\n", name, list);
}

static int read_settings(struct device *dev, u32 *settings)
{
	int i, ret = 0;

	for (i = 0; i < TINYEPD_SETTINGS && !ret; i++) {
		const struct tinyepd_setting_info *info = &tinyepd_settings[i];
		int value = info->initial;

		if (info->names)
			ret = read_choice(dev, info->property, info->names, info->max + 1, &value);
		else if (info->max == 1)
			value = device_property_read_bool(dev, info->property);
		else
			ret = read_number(dev, info->property, 0, info->max, &value);
		settings[i] = value;
	}

	return ret;
}

static int read_tuning(struct device *dev, const struct tinyepd_chip *chip,
		       struct tinyepd_tuning *tuning)
{
	int ret;

	tuning->vcom = -1;
	tuning->border = -1;
	tuning->external_sensor = device_property_read_bool(dev, "tinyepd,external-sensor");

	ret = read_number(dev, "tinyepd,vcom", chip->min_vcom, chip->max_vcom, &tuning->vcom) ?:
	      read_choice(dev, "tinyepd,border", border_names, TINYEPD_BORDERS, &tuning->border) ?:
	      read_number(dev, "tinyepd,sensor-offset", MIN_SENSOR_OFFSET, MAX_SENSOR_OFFSET,
			  &tuning->sensor_offset);
	if (ret)
		return ret;

	if ((tuning->external_sensor || tuning->sensor_offset) && !chip->read)
		return dev_err_probe(dev, -EINVAL, "%s is for the UC8151 only\n",
				     tuning->external_sensor ? "tinyepd,external-sensor" :
							       "tinyepd,sensor-offset");

	return 0;
}

static int read_thermal_zone(struct device *dev, const char **zone)
{
	int ret = read_string(dev, "tinyepd,thermal-zone", zone);

	if (ret || !*zone || !IS_ERR(thermal_zone_get_zone_by_name(*zone)))
		return ret;

	/* A deferral is silent, and a misspelt name would wait for ever. */
	dev_warn_once(dev, "tinyepd,thermal-zone: waiting for a zone named \"%s\"\n", *zone);
	return dev_err_probe(dev, -EPROBE_DEFER, "tinyepd,thermal-zone: no zone \"%s\"\n", *zone);
}

static int choose_waveforms(struct device *dev, struct tinyepd_engine *engine)
{
	const struct tinyepd_waveform **waveforms = engine->ctl.waveforms;
	const struct tinyepd_panel *panel = engine->ctl.panel;

	waveforms[TINYEPD_PARTIAL] = panel->partial;
	waveforms[TINYEPD_FAST] = panel->fast;
	waveforms[TINYEPD_FULL] = panel->full;

	if (device_property_read_bool(dev, "tinyepd,register-partial")) {
		if (!panel->register_partial)
			return dev_err_probe(dev, -EINVAL,
					     "tinyepd,register-partial is not for this panel\n");
		waveforms[TINYEPD_PARTIAL] = panel->register_partial;
		waveforms[TINYEPD_FAST] = NULL;
	}

	if (device_property_read_bool(dev, "tinyepd,otp-waveform")) {
		if (!panel->otp_full || !engine->thermal_zone)
			return dev_err_probe(dev, -EINVAL,
					     "tinyepd,otp-waveform needs an IL3820 panel and tinyepd,thermal-zone\n");
		waveforms[TINYEPD_FAST] = panel->full;
		waveforms[TINYEPD_FULL] = panel->otp_full;
	}

	return 0;
}

/* A file that is missing or refused costs one line in the log, and not the display. */
static int load_waveforms(struct device *dev, struct tinyepd_controller *ctl)
{
	const char *name = NULL, *why = "cannot be loaded";
	const struct firmware *firmware;
	struct tinyepd_wavefile *file;
	int kind, ret;

	ret = read_string(dev, "firmware-name", &name);
	if (ret || !name)
		return ret;

	file = devm_kmalloc(dev, sizeof(*file), GFP_KERNEL);
	if (!file)
		return -ENOMEM;

	if (!firmware_request_nowarn(&firmware, name, dev)) {
		why = tinyepd_wavefile_parse(file, ctl->panel->chip, firmware->data,
					     firmware->size);
		release_firmware(firmware);
	}
	if (why) {
		dev_err(dev, "%s: %s; keeping the built-in waveforms\n", name, why);
		devm_kfree(dev, file);
		return 0;
	}

	for (kind = 0; kind < TINYEPD_REFRESHES; kind++) {
		if (!file->waveforms[kind].count)
			continue;

		/* It runs at the voltages of the one that it replaces. */
		if (ctl->waveforms[kind])
			file->waveforms[kind].setup = ctl->waveforms[kind]->setup;
		ctl->waveforms[kind] = &file->waveforms[kind];
		dev_info(dev, "%s waveform from %s\n", tinyepd_refresh_names[kind], name);
	}

	return 0;
}

int tinyepd_read_properties(struct tinyepd *epd, struct device *dev)
{
	struct tinyepd_engine *engine = &epd->engine;

	if (device_property_present(dev, "rotation") &&
	    (device_property_read_u32(dev, "rotation", &epd->rotation) ||
	     epd->rotation % 90 || epd->rotation > 270))
		return dev_err_probe(dev, -EINVAL, "rotation must be 0, 90, 180 or 270\n");

	epd->fbdev = !device_property_read_bool(dev, "tinyepd,no-fbdev");

	return read_settings(dev, engine->settings) ?:
	       read_tuning(dev, engine->ctl.panel->chip, &engine->ctl.tuning) ?:
	       read_thermal_zone(dev, &engine->thermal_zone) ?:
	       choose_waveforms(dev, engine) ?:
	       load_waveforms(dev, &engine->ctl);
}
