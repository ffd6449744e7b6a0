// SPDX-License-Identifier: GPL-2.0-only
/*
 * The controls and counters in the SPI device's directory: docs/controls.md.
 */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "tinyepd.h"

struct indexed_attribute {
	struct device_attribute base;
	unsigned int index;
};

#define SETTING(name, setting) (&(&(struct indexed_attribute){ \
	__ATTR(name, 0644, setting_show, setting_store), setting })->base.attr)
#define COUNTER(name, counter) (&(&(struct indexed_attribute){ \
	__ATTR(name, 0444, counter_show, NULL), counter })->base.attr)

static const char *const state_names[] = {
	[TINYEPD_SLEEPING] = "sleeping",
	[TINYEPD_IDLE] = "idle",
	[TINYEPD_UPDATING] = "updating",
	[TINYEPD_ERROR] = "error",
};

static unsigned int index_of(struct device_attribute *attr)
{
	return container_of(attr, struct indexed_attribute, base)->index;
}

static ssize_t setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct tinyepd_setting_info *info = &tinyepd_settings[index_of(attr)];
	struct tinyepd *epd = dev_get_drvdata(dev);
	u32 value = READ_ONCE(epd->engine.settings[index_of(attr)]);

	if (info->names)
		return sysfs_emit(buf, "%s\n", info->names[value]);

	return sysfs_emit(buf, "%u\n", value);
}

static ssize_t setting_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t len)
{
	const enum tinyepd_setting which = index_of(attr);
	const struct tinyepd_setting_info *info = &tinyepd_settings[which];
	struct tinyepd *epd = dev_get_drvdata(dev);
	int value;

	if (info->names)
		value = __sysfs_match_string(info->names, info->max + 1, buf);
	else if (kstrtoint(buf, 10, &value))
		return -EINVAL;
	if (value < 0 || value > info->max)
		return -EINVAL;

	tinyepd_engine_set(&epd->engine, which, value);
	if (which == TINYEPD_THRESHOLD || which == TINYEPD_DITHER)
		return tinyepd_kms_redraw(epd) ?: len;

	return len;
}

static ssize_t counter_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyepd *epd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%llu\n", tinyepd_engine_counter(&epd->engine, index_of(attr)));
}

static ssize_t panel_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyepd *epd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", epd->name);
}
static DEVICE_ATTR_RO(panel);

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyepd *epd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", state_names[READ_ONCE(epd->engine.state)]);
}
static DEVICE_ATTR_RO(state);

static ssize_t last_error_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyepd *epd = dev_get_drvdata(dev);
	int error = READ_ONCE(epd->engine.last_error);

	return sysfs_emit(buf, "%s\n", error ? tinyepd_engine_cause(error) : "none");
}
static DEVICE_ATTR_RO(last_error);

static ssize_t busy_line_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyepd *epd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", READ_ONCE(epd->engine.ctl.blind) ? "silent" : "ok");
}
static DEVICE_ATTR_RO(busy_line);

static ssize_t sync_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t len)
{
	struct tinyepd *epd = dev_get_drvdata(dev);

	return tinyepd_kms_flush(epd) ?: tinyepd_engine_sync(&epd->engine) ?: len;
}
static DEVICE_ATTR_WO(sync);

static ssize_t refresh_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t len)
{
	int kind = __sysfs_match_string(tinyepd_refresh_names, TINYEPD_REFRESHES, buf);
	struct tinyepd *epd = dev_get_drvdata(dev);

	if (kind < TINYEPD_FAST)
		return -EINVAL;

	return tinyepd_kms_flush(epd) ?: tinyepd_engine_request(&epd->engine, kind) ?: len;
}
static DEVICE_ATTR_WO(refresh);

static struct attribute *control_attrs[] = {
	&dev_attr_panel.attr,
	&dev_attr_state.attr,
	&dev_attr_last_error.attr,
	&dev_attr_busy_line.attr,
	&dev_attr_sync.attr,
	&dev_attr_refresh.attr,
	SETTING(threshold, TINYEPD_THRESHOLD),
	SETTING(invert, TINYEPD_INVERT),
	SETTING(dither, TINYEPD_DITHER),
	SETTING(waveform, TINYEPD_WAVEFORM),
	SETTING(clean_after, TINYEPD_CLEAN_AFTER),
	SETTING(clean_interval_s, TINYEPD_CLEAN_INTERVAL_S),
	SETTING(min_interval_ms, TINYEPD_MIN_INTERVAL_MS),
	SETTING(on_shutdown, TINYEPD_ON_SHUTDOWN),
	NULL
};

static const struct attribute_group control_group = { .attrs = control_attrs };

static struct attribute *counter_attrs[] = {
	COUNTER(refreshes_partial, TINYEPD_PARTIAL),
	COUNTER(refreshes_fast, TINYEPD_FAST),
	COUNTER(refreshes_full, TINYEPD_FULL),
	COUNTER(frames_skipped, TINYEPD_FRAMES_SKIPPED),
	COUNTER(frames_merged, TINYEPD_FRAMES_MERGED),
	NULL
};

static const struct attribute_group counter_group = {
	.name = "statistics",
	.attrs = counter_attrs,
};

static void remove_counters(void *dev)
{
	sysfs_unmerge_group(&((struct device *)dev)->kobj, &counter_group);
}

/*
 * Not the driver's dev_groups: those go before remove() is called, and would
 * wait for a blocked sync that only remove() can end.
 */
int tinyepd_sysfs_init(struct device *dev)
{
	/* The SPI core has made statistics/ already, and keeps bytes and errors there. */
	int ret = sysfs_merge_group(&dev->kobj, &counter_group);

	return ret ?: devm_add_action_or_reset(dev, remove_counters, dev) ?:
		      devm_device_add_group(dev, &control_group);
}
