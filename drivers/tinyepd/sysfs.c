// SPDX-License-Identifier: GPL-2.0-only
/*
 * The controls and counters in the SPI device's directory: docs/controls.md.
 */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "settings.h"
#include "tinyepd.h"

struct setting_attribute {
	struct device_attribute base;
	enum tinyepd_setting which;
};

/* One file for each row of the table of settings. */
struct setting_files {
	struct setting_attribute files[TINYEPD_SETTINGS];
	struct attribute *attrs[TINYEPD_SETTINGS + 1];
	struct attribute_group group;
};

static const char *const state_names[] = {
	[TINYEPD_SLEEPING] = "sleeping",
	[TINYEPD_IDLE] = "idle",
	[TINYEPD_UPDATING] = "updating",
	[TINYEPD_ERROR] = "error",
};

static enum tinyepd_setting setting_of(struct device_attribute *attr)
{
	return container_of(attr, struct setting_attribute, base)->which;
}

static ssize_t setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const enum tinyepd_setting which = setting_of(attr);
	struct tinyepd *epd = dev_get_drvdata(dev);
	u32 value = READ_ONCE(epd->engine->settings[which]);

	if (tinyepd_settings[which].type == TINYEPD_CHOICE)
		return sysfs_emit(buf, "%s\n", tinyepd_settings[which].choices[value]);

	return sysfs_emit(buf, "%u\n", value);
}

/* Returns the value, or -EINVAL. */
static int parse_setting(const struct tinyepd_setting_info *info, const char *text)
{
	const u32 max = info->type == TINYEPD_SWITCH ? 1 : info->max;
	int value;

	if (info->type == TINYEPD_CHOICE)
		return sysfs_match_string(info->choices, text);

	if (kstrtoint(text, 10, &value) || value < 0 || value > max)
		return -EINVAL;

	return value;
}

static ssize_t setting_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t len)
{
	const enum tinyepd_setting which = setting_of(attr);
	int ret, value = parse_setting(&tinyepd_settings[which], buf);
	struct tinyepd *epd = dev_get_drvdata(dev);

	if (value < 0)
		return value;

	if (which == TINYEPD_GREYS && value && !epd->engine->ctl.modes[TINYEPD_GREY]) {
		dev_notice_ratelimited(dev, "greys: " TINYEPD_NO_GREYS "\n");
		return -EOPNOTSUPP;
	}

	if (which == TINYEPD_GREYS)
		ret = tinyepd_kms_set_greys(epd->kms, value);
	else
		ret = tinyepd_engine_set(epd->engine, which, value);
	if (ret)
		return ret;

	if (tinyepd_settings[which].redraws) {
		ret = tinyepd_kms_redraw(epd->kms);
		if (ret)
			return ret;
	}

	return len;
}

static int add_setting_files(struct device *dev)
{
	struct setting_files *all = devm_kzalloc(dev, sizeof(*all), GFP_KERNEL);
	int i;

	if (!all)
		return -ENOMEM;

	for (i = 0; i < TINYEPD_SETTINGS; i++) {
		struct device_attribute *file = &all->files[i].base;

		sysfs_attr_init(&file->attr);
		file->attr.name = tinyepd_settings[i].name;
		file->attr.mode = 0644;
		file->show = setting_show;
		file->store = setting_store;
		all->files[i].which = i;
		all->attrs[i] = &file->attr;
	}
	all->group.attrs = all->attrs;

	return devm_device_add_group(dev, &all->group);
}

static ssize_t panel_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyepd *epd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", epd->name);
}
static DEVICE_ATTR_RO(panel);

static ssize_t palette_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyepd *epd = dev_get_drvdata(dev);
	const struct tinyepd_palette *palette = tinyepd_engine_palette(epd->engine);
	int i, len = 0;

	for (i = 0; i < palette->count; i++)
		len += sysfs_emit_at(buf, len, "%06x%c", palette->inks[i].rgb,
				     i + 1 < palette->count ? ' ' : '\n');

	return len;
}
static DEVICE_ATTR_RO(palette);

static ssize_t rotation_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyepd *epd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", epd->rotation);
}
static DEVICE_ATTR_RO(rotation);

static ssize_t desktop_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyepd *epd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%d\n", epd->desktop);
}
static DEVICE_ATTR_RO(desktop);

static ssize_t console_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyepd *epd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%d\n", epd->engine->for_console);
}
static DEVICE_ATTR_RO(console);

static ssize_t wait_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyepd *epd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%lld\n", tinyepd_engine_wait_ms(epd->engine));
}
static DEVICE_ATTR_RO(wait_ms);

static ssize_t wear_per_hour_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyepd *epd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", tinyepd_engine_wear_per_hour(epd->engine));
}
static DEVICE_ATTR_RO(wear_per_hour);

static ssize_t blanked_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyepd *epd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%d\n", tinyepd_kms_is_blanked(epd->kms));
}
static DEVICE_ATTR_RO(blanked);

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyepd *epd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", state_names[READ_ONCE(epd->engine->state)]);
}
static DEVICE_ATTR_RO(state);

static ssize_t last_error_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyepd *epd = dev_get_drvdata(dev);
	char cause[TINYEPD_CAUSE_SIZE];

	tinyepd_fault_cause(READ_ONCE(epd->engine->last_fault), epd->engine->ctl.link.panel, cause,
			    sizeof(cause));

	return sysfs_emit(buf, "%s\n", cause);
}
static DEVICE_ATTR_RO(last_error);

static ssize_t busy_line_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyepd *epd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", READ_ONCE(epd->engine->busy_silent) ? "silent" : "ok");
}
static DEVICE_ATTR_RO(busy_line);

static ssize_t sync_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t len)
{
	struct tinyepd *epd = dev_get_drvdata(dev);
	enum tinyepd_sync kind = TINYEPD_SYNC_ALL;

	if (sysfs_streq(buf, "unless-replaced"))
		kind = TINYEPD_SYNC_UNLESS_REPLACED;

	return tinyepd_kms_sync(epd->kms, kind) ?: len;
}
static DEVICE_ATTR_WO(sync);

static ssize_t sleep_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t len)
{
	struct tinyepd *epd = dev_get_drvdata(dev);
	const bool reset = sysfs_streq(buf, "reset");

	if (!reset && !sysfs_streq(buf, "1"))
		return -EINVAL;

	return tinyepd_engine_sleep_interruptible(epd->engine, reset) ?: len;
}
static DEVICE_ATTR_WO(sleep);

static ssize_t refresh_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t len)
{
	int ret, role = sysfs_match_string(tinyepd_role_names, buf);
	struct tinyepd *epd = dev_get_drvdata(dev);

	if (role != TINYEPD_FAST && role != TINYEPD_FULL)
		return -EINVAL;

	ret = tinyepd_kms_flush(epd->kms);
	if (ret)
		return ret;

	ret = tinyepd_engine_request(epd->engine, role);
	if (ret)
		return ret;

	return len;
}
static DEVICE_ATTR_WO(refresh);

static struct attribute *control_attrs[] = {
	&dev_attr_panel.attr,
	&dev_attr_palette.attr,
	&dev_attr_rotation.attr,
	&dev_attr_desktop.attr,
	&dev_attr_console.attr,
	&dev_attr_wait_ms.attr,
	&dev_attr_wear_per_hour.attr,
	&dev_attr_blanked.attr,
	&dev_attr_state.attr,
	&dev_attr_last_error.attr,
	&dev_attr_busy_line.attr,
	&dev_attr_sync.attr,
	&dev_attr_sleep.attr,
	&dev_attr_refresh.attr,
	NULL
};

static const struct attribute_group control_group = { .attrs = control_attrs };

static struct tinyepd_counters counters_of(struct device *dev)
{
	struct tinyepd *epd = dev_get_drvdata(dev);
	struct tinyepd_counters counters;

	tinyepd_engine_counters(epd->engine, &counters);
	return counters;
}

static ssize_t refreshes_partial_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%llu\n", counters_of(dev).refreshes[TINYEPD_PARTIAL]);
}
static DEVICE_ATTR_RO(refreshes_partial);

static ssize_t refreshes_fast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%llu\n", counters_of(dev).refreshes[TINYEPD_FAST]);
}
static DEVICE_ATTR_RO(refreshes_fast);

static ssize_t refreshes_full_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%llu\n", counters_of(dev).refreshes[TINYEPD_FULL]);
}
static DEVICE_ATTR_RO(refreshes_full);

static ssize_t refreshes_grey_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%llu\n", counters_of(dev).refreshes[TINYEPD_GREY]);
}
static DEVICE_ATTR_RO(refreshes_grey);

static ssize_t frames_skipped_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%llu\n", counters_of(dev).frames_skipped);
}
static DEVICE_ATTR_RO(frames_skipped);

static ssize_t frames_merged_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%llu\n", counters_of(dev).frames_merged);
}
static DEVICE_ATTR_RO(frames_merged);

static struct attribute *counter_attrs[] = {
	&dev_attr_refreshes_partial.attr,
	&dev_attr_refreshes_fast.attr,
	&dev_attr_refreshes_full.attr,
	&dev_attr_refreshes_grey.attr,
	&dev_attr_frames_skipped.attr,
	&dev_attr_frames_merged.attr,
	NULL
};

static const struct attribute_group counter_group = {
	.name = "statistics",
	.attrs = counter_attrs,
};

static void remove_counters(void *data)
{
	struct device *dev = data;

	sysfs_unmerge_group(&dev->kobj, &counter_group);
}

/*
 * These cannot be the driver's dev_groups. The core removes those before it calls
 * remove(), and would wait for a blocked sync that only remove() can end.
 */
int tinyepd_sysfs_init(struct device *dev)
{
	int ret;

	/* The SPI core has made statistics/ already, and keeps bytes and errors there. */
	ret = sysfs_merge_group(&dev->kobj, &counter_group);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(dev, remove_counters, dev);
	if (ret)
		return ret;

	ret = add_setting_files(dev);
	if (ret)
		return ret;

	return devm_device_add_group(dev, &control_group);
}
