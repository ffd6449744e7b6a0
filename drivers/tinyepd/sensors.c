// SPDX-License-Identifier: GPL-2.0-only
/*
 * What can be read over a shared data line: the temperature through hwmon, and
 * the rest through debugfs. Refreshes never depend on any of it.
 */

#include <linux/debugfs.h>
#include <linux/hwmon.h>
#include <linux/jiffies.h>
#include <linux/seq_file.h>
#include <linux/spi/spi.h>

#include "tinyepd.h"

/* Anyone may read hwmon, and each reading starts the booster. */
#define TEMPERATURE_GOOD_FOR	(10 * HZ)

struct tinyepd_sensors {
	struct tinyepd_engine *engine;
	struct mutex lock;	/* covers @fresh_until and @millicelsius */
	u64 fresh_until;
	int millicelsius;
};

static umode_t temperature_visible(const void *data, enum hwmon_sensor_types type, u32 attr,
				   int channel)
{
	return 0444;
}

static int temperature_read(struct device *dev, enum hwmon_sensor_types type, u32 attr,
			    int channel, long *value)
{
	struct tinyepd_sensors *sensors = dev_get_drvdata(dev);
	int ret = mutex_lock_interruptible(&sensors->lock);

	if (ret)
		return ret;

	if (time_is_before_eq_jiffies64(sensors->fresh_until)) {
		ret = tinyepd_engine_read(sensors->engine, TINYEPD_READ_TEMPERATURE,
					  &sensors->millicelsius);
		if (!ret)
			sensors->fresh_until = get_jiffies_64() + TEMPERATURE_GOOD_FOR;
	}
	*value = sensors->millicelsius;
	mutex_unlock(&sensors->lock);

	return ret;
}

static const struct hwmon_channel_info *temperature_channels[] = {
	HWMON_CHANNEL_INFO(temp, HWMON_T_INPUT),
	NULL
};

static const struct hwmon_ops temperature_ops = {
	.is_visible = temperature_visible,
	.read = temperature_read,
};

static const struct hwmon_chip_info temperature_chip = {
	.ops = &temperature_ops,
	.info = temperature_channels,
};

static int show_reading(struct seq_file *file, enum tinyepd_reading what)
{
	int value, ret = tinyepd_engine_read(file->private, what, &value);

	if (ret)
		return ret;

	if (what == TINYEPD_READ_FLAGS)
		seq_printf(file, "0x%02x\n", value);
	else
		seq_printf(file, "%d\n", value);

	return 0;
}

static int status_show(struct seq_file *file, void *unused)
{
	return show_reading(file, TINYEPD_READ_FLAGS);
}
DEFINE_SHOW_ATTRIBUTE(status);

static int low_supply_show(struct seq_file *file, void *unused)
{
	return show_reading(file, TINYEPD_READ_LOW_SUPPLY);
}
DEFINE_SHOW_ATTRIBUTE(low_supply);

static int vcom_show(struct seq_file *file, void *unused)
{
	return show_reading(file, TINYEPD_READ_VCOM);
}
DEFINE_SHOW_ATTRIBUTE(vcom);

static void remove_debugfs(void *dir)
{
	debugfs_remove_recursive(dir);
}

int tinyepd_sensors_init(struct tinyepd_engine *engine)
{
	const struct tinyepd_link *link = &engine->ctl.link;
	struct device *dev = engine->dev, *hwmon;
	struct tinyepd_sensors *sensors;
	struct dentry *dir;
	char name[32];

	if (!(link->bus.spi->mode & SPI_3WIRE) || !link->panel->chip->has_sensors)
		return 0;

	if (link->bus.framing != TINYEPD_FRAMING_DC)
		return dev_err_probe(dev, -EINVAL, "spi-3wire needs dc-gpios\n");

	sensors = devm_kzalloc(dev, sizeof(*sensors), GFP_KERNEL);
	if (!sensors)
		return -ENOMEM;

	sensors->engine = engine;
	mutex_init(&sensors->lock);
	if (IS_REACHABLE(CONFIG_HWMON)) {
		hwmon = devm_hwmon_device_register_with_info(dev, "tinyepd", sensors,
							     &temperature_chip, NULL);
		if (IS_ERR(hwmon))
			return PTR_ERR(hwmon);
	}

	snprintf(name, sizeof(name), "tinyepd-%s", dev_name(dev));
	dir = debugfs_create_dir(name, NULL);
	debugfs_create_file("status", 0400, dir, engine, &status_fops);
	debugfs_create_file("low_supply", 0400, dir, engine, &low_supply_fops);
	debugfs_create_file("vcom_mv", 0400, dir, engine, &vcom_fops);

	return devm_add_action_or_reset(dev, remove_debugfs, dir);
}
