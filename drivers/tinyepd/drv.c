// SPDX-License-Identifier: GPL-2.0-only
/*
 * tinyepd: a DRM driver for SPI e-paper panels. Probe, removal and power management.
 */

#include <linux/module.h>
#include <linux/pm_runtime.h>
#include <linux/spi/spi.h>

#include "tinyepd.h"

#define DEEP_SLEEP_AFTER_MS	(5 * 60 * MSEC_PER_SEC)

static int refuse_unknown_panel(struct spi_device *spi)
{
	const struct spi_device_id *id;
	char names[512];
	int len = 0;

	for (id = tinyepd_spi_ids; id->driver_data; id++)
		len += scnprintf(names + len, sizeof(names) - len, " %s", id->name);

	return dev_err_probe(&spi->dev, -EINVAL,
			     "compatible names no known panel (\"%s\"); the panels are:%s\n",
			     spi->modalias, names);
}

/* What has been drawn is shown if it can be; a client's stuck fence must not stop the rest. */
static void finish(struct tinyepd *epd, enum tinyepd_ending why)
{
	int ret = tinyepd_kms_flush(epd);

	if (ret)
		dev_dbg(epd->engine.dev, "the last commit is lost: %pe\n", ERR_PTR(ret));
	tinyepd_engine_stop(&epd->engine, why);
}

static int tinyepd_probe(struct spi_device *spi)
{
	const struct spi_device_id *id = spi_get_device_id(spi);
	struct device *dev = &spi->dev;
	struct tinyepd_controller *ctl;
	struct tinyepd *epd;
	int ret;

	if (!id || !id->driver_data)
		return refuse_unknown_panel(spi);

	epd = tinyepd_kms_alloc(dev);
	if (IS_ERR(epd))
		return PTR_ERR(epd);

	spi_set_drvdata(spi, epd);
	epd->name = id->name;
	ctl = &epd->engine.ctl;
	ctl->panel = (const struct tinyepd_panel *)id->driver_data;

	ret = tinyepd_read_properties(epd, dev) ?:
	      tinyepd_bus_init(&ctl->bus, spi, ctl->panel->chip->max_hz) ?:
	      tinyepd_kms_init(epd, dev);
	if (ret)
		return ret;

	pm_runtime_set_autosuspend_delay(dev, DEEP_SLEEP_AFTER_MS);
	pm_runtime_use_autosuspend(dev);

	ret = devm_pm_runtime_enable(dev) ?:
	      tinyepd_sysfs_init(dev) ?:
	      tinyepd_sensors_init(&epd->engine) ?:
	      tinyepd_kms_register(epd);
	if (ret)
		tinyepd_engine_stop(&epd->engine, TINYEPD_UNBIND);

	return ret;
}

static void tinyepd_remove(struct spi_device *spi)
{
	struct tinyepd *epd = spi_get_drvdata(spi);

	finish(epd, TINYEPD_UNBIND);
	tinyepd_kms_unregister(epd);
}

static void tinyepd_shutdown(struct spi_device *spi)
{
	struct tinyepd *epd = spi_get_drvdata(spi);

	finish(epd, TINYEPD_SHUTDOWN);
	tinyepd_kms_shutdown(epd);
}

static int tinyepd_suspend(struct device *dev)
{
	struct tinyepd *epd = dev_get_drvdata(dev);
	int ret;

	finish(epd, TINYEPD_SUSPEND);
	ret = tinyepd_kms_suspend(epd);
	if (ret)
		tinyepd_engine_resume(&epd->engine);

	return ret;
}

static int tinyepd_resume(struct device *dev)
{
	struct tinyepd *epd = dev_get_drvdata(dev);

	tinyepd_engine_resume(&epd->engine);
	return tinyepd_kms_resume(epd);
}

/*
 * There is no runtime resume: the controller is woken when it is used, so that
 * a failure is retried by the engine instead of sticking in the PM core.
 */
static int tinyepd_runtime_suspend(struct device *dev)
{
	struct tinyepd *epd = dev_get_drvdata(dev);

	tinyepd_engine_sleep(&epd->engine);
	return 0;
}

static const struct dev_pm_ops tinyepd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(tinyepd_suspend, tinyepd_resume)
	RUNTIME_PM_OPS(tinyepd_runtime_suspend, NULL, NULL)
};

static struct spi_driver tinyepd_driver = {
	.driver = {
		.name = "tinyepd",
		.of_match_table = tinyepd_of_ids,
		.pm = pm_ptr(&tinyepd_pm_ops),
	},
	.id_table = tinyepd_spi_ids,
	.probe = tinyepd_probe,
	.remove = tinyepd_remove,
	.shutdown = tinyepd_shutdown,
};
module_spi_driver(tinyepd_driver);

MODULE_DESCRIPTION("DRM driver for SSD16xx and UC81xx SPI e-paper panels");
MODULE_LICENSE("GPL");
