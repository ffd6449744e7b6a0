// SPDX-License-Identifier: GPL-2.0-only
/*
 * Chooses a device's modes: its panel's, with the devicetree's choices and a
 * waveform file laid over them.
 */

#include <linux/device.h>
#include <linux/firmware.h>
#include <linux/property.h>

#include "panels/wavefile.h"
#include "tinyepd.h"

/* A waveform file, and the modes that run it. */
struct own_modes {
	struct tinyepd_wavefile file;
	struct tinyepd_mode modes[TINYEPD_FILE_ROLES];
};

static int use_otp_flow(struct tinyepd_engine *engine, struct device *dev)
{
	const struct tinyepd_mode *otp = engine->ctl.link.panel->otp_full;
	const struct tinyepd_mode **modes = engine->ctl.modes;

	if (!otp)
		return dev_err_probe(dev, -EINVAL,
				     "tinyepd,otp-waveform is for the 2.9\" IL3820 and flexible UC8151 panels only\n");
	if (otp->needs_temperature && !engine->thermal_zone)
		return dev_err_probe(dev, -EINVAL,
				     "tinyepd,otp-waveform needs tinyepd,thermal-zone on this panel\n");

	/* The usual full refresh is the shorter one, so it becomes the fast one. */
	if (modes[TINYEPD_FULL] != otp) {
		modes[TINYEPD_FAST] = modes[TINYEPD_FULL];
		modes[TINYEPD_FULL] = otp;
	}

	return 0;
}

/* The mode whose set-up, and so whose voltages, a file's waveform gets. */
static const struct tinyepd_mode *mode_to_replace(const struct tinyepd_controller *ctl,
						  enum tinyepd_role role)
{
	const struct tinyepd_mode *mode = ctl->modes[role];

	if (!mode)
		mode = ctl->modes[TINYEPD_FULL];
	if (!tinyepd_has_groups(mode) && ctl->link.panel->for_files)
		return ctl->link.panel->for_files;

	return mode;
}

static void lay_over(struct tinyepd_controller *ctl, struct own_modes *own, struct device *dev,
		     const char *name)
{
	int role;

	for (role = 0; role < TINYEPD_FILE_ROLES; role++) {
		struct tinyepd_mode *mode = &own->modes[role];

		if (!own->file.waveforms[role].count)
			continue;

		*mode = *mode_to_replace(ctl, role);
		mode->waveform = own->file.waveforms[role];
		mode->fakes_heat = false;
		mode->needs_temperature = false;
		ctl->modes[role] = mode;
		dev_info(dev, "%s waveform from %s\n", tinyepd_role_names[role], name);
	}
}

/* A file that is missing or refused costs one line in the log, and not the display. */
static int load_file(struct tinyepd_controller *ctl, struct device *dev)
{
	const char *name, *why = "cannot be loaded";
	const struct firmware *firmware;
	struct own_modes *own;

	if (device_property_read_string(dev, "firmware-name", &name))
		return dev_err_probe(dev, -EINVAL, "firmware-name must be a string\n");

	own = devm_kmalloc(dev, sizeof(*own), GFP_KERNEL);
	if (!own)
		return -ENOMEM;

	if (ctl->link.panel->colours) {
		why = "a colour panel takes no waveform file";
	} else if (tinyepd_always_flashes(ctl->link.panel)) {
		why = "a panel without partial refreshes takes no waveform file";
	} else if (!firmware_request_nowarn(&firmware, name, dev)) {
		why = tinyepd_wavefile_parse(&own->file, ctl->link.panel->chip, firmware->data,
					     firmware->size);
		release_firmware(firmware);
	}
	if (why) {
		dev_err(dev, "%s: %s; keeping the built-in waveforms\n", name, why);
		devm_kfree(dev, own);
		return 0;
	}

	lay_over(ctl, own, dev, name);
	return 0;
}

int tinyepd_choose_modes(struct tinyepd_engine *engine, struct device *dev)
{
	struct tinyepd_controller *ctl = &engine->ctl;
	int ret;

	if (device_property_read_bool(dev, "tinyepd,register-partial")) {
		if (!ctl->link.panel->older)
			return dev_err_probe(dev, -EINVAL,
					     "tinyepd,register-partial is not for this panel\n");
		ctl->link.panel = ctl->link.panel->older;
	}

	memcpy(ctl->modes, ctl->link.panel->modes, sizeof(ctl->modes));

	if (engine->settings[TINYEPD_GREYS] && !ctl->modes[TINYEPD_GREY])
		return dev_err_probe(dev, -EINVAL, "tinyepd,greys: " TINYEPD_NO_GREYS "\n");

	if (device_property_read_bool(dev, "tinyepd,otp-waveform")) {
		ret = use_otp_flow(engine, dev);
		if (ret)
			return ret;
	}

	if (device_property_present(dev, "firmware-name"))
		return load_file(ctl, dev);

	return 0;
}
