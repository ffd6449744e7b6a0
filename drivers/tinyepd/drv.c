// SPDX-License-Identifier: GPL-2.0-only
/*
 * tinyepd: a DRM driver for SPI e-paper panels. Probe, removal and power management.
 */

#include <linux/module.h>
#include <linux/pm_runtime.h>
#include <linux/spi/spi.h>

#include "tinyepd.h"

#define DEEP_SLEEP_AFTER_MS	(5 * 60 * MSEC_PER_SEC)

/* Shows what has been drawn, and stops. */
static void flush_and_stop(struct tinyepd *epd, enum tinyepd_ending why)
{
	int ret = tinyepd_kms_flush(epd->kms);

	if (ret)
		dev_dbg(epd->engine->dev, "the last commit is lost: %pe\n", ERR_PTR(ret));
	tinyepd_engine_stop(epd->engine, why);
}

/* Everything that does not yet let anyone use the panel. */
static int set_up(struct tinyepd *epd, struct spi_device *spi)
{
	struct tinyepd_link *link = &epd->engine->ctl.link;
	int ret;

	ret = tinyepd_read_properties(epd, &spi->dev);
	if (ret)
		return ret;

	ret = tinyepd_choose_modes(epd->engine, &spi->dev);
	if (ret)
		return ret;

	ret = tinyepd_bus_init(&link->bus, spi, link->panel);
	if (ret)
		return ret;

	return tinyepd_kms_init(epd->kms, epd->rotation, epd->desktop);
}

/* Once this has begun, the engine may be running, and must be stopped after a failure. */
static int publish(struct tinyepd *epd, struct device *dev)
{
	int ret;

	pm_runtime_set_autosuspend_delay(dev, DEEP_SLEEP_AFTER_MS);
	pm_runtime_use_autosuspend(dev);
	ret = devm_pm_runtime_enable(dev);
	if (ret)
		return ret;

	ret = tinyepd_sysfs_init(dev);
	if (ret)
		return ret;

	ret = tinyepd_sensors_init(epd->engine);
	if (ret)
		return ret;

	ret = tinyepd_keyboard_init(epd);
	if (ret)
		return ret;

	ret = tinyepd_kms_register(epd->kms, epd->fbdev);
	if (ret)
		tinyepd_keyboard_exit(epd);

	return ret;
}

static int tinyepd_probe(struct spi_device *spi)
{
	const struct tinyepd_panel *panel;
	struct device *dev = &spi->dev;
	struct tinyepd *epd;
	int ret;

	epd = devm_kzalloc(dev, sizeof(*epd), GFP_KERNEL);
	if (!epd)
		return -ENOMEM;

	panel = tinyepd_match(spi, &epd->name);
	if (!panel)
		return dev_err_probe(dev, -EINVAL,
				     "compatible names no known panel (\"%s\"); \"epdctl panels\" lists them\n",
				     spi->modalias);

	epd->kms = tinyepd_kms_alloc(dev, &epd->engine);
	if (IS_ERR(epd->kms))
		return PTR_ERR(epd->kms);

	epd->engine->ctl.link.panel = panel;
	spi_set_drvdata(spi, epd);

	ret = set_up(epd, spi);
	if (ret)
		return ret;

	ret = publish(epd, dev);
	if (ret)
		tinyepd_engine_stop(epd->engine, TINYEPD_UNBIND);

	return ret;
}

static void tinyepd_remove(struct spi_device *spi)
{
	struct tinyepd *epd = spi_get_drvdata(spi);

	tinyepd_keyboard_exit(epd);
	flush_and_stop(epd, TINYEPD_UNBIND);
	tinyepd_kms_unregister(epd->kms);
}

static void tinyepd_shutdown(struct spi_device *spi)
{
	struct tinyepd *epd = spi_get_drvdata(spi);

	flush_and_stop(epd, TINYEPD_SHUTDOWN);
	tinyepd_kms_shutdown(epd->kms);
}

static int tinyepd_suspend(struct device *dev)
{
	struct tinyepd *epd = dev_get_drvdata(dev);
	int ret;

	flush_and_stop(epd, TINYEPD_SUSPEND);
	ret = tinyepd_kms_suspend(epd->kms);
	if (ret)
		tinyepd_engine_resume(epd->engine);

	return ret;
}

static int tinyepd_resume(struct device *dev)
{
	struct tinyepd *epd = dev_get_drvdata(dev);

	tinyepd_engine_resume(epd->engine);
	return tinyepd_kms_resume(epd->kms);
}

/* The kernel that loaded the hibernated one may have drawn on the glass. */
static int tinyepd_restore(struct device *dev)
{
	struct tinyepd *epd = dev_get_drvdata(dev);

	tinyepd_engine_distrust_glass(epd->engine);
	return tinyepd_resume(dev);
}

/*
 * There is no runtime resume: the controller is woken when it is used, so that
 * a failure is retried by the engine instead of sticking in the PM core.
 */
static int tinyepd_runtime_suspend(struct device *dev)
{
	struct tinyepd *epd = dev_get_drvdata(dev);

	tinyepd_engine_sleep(epd->engine);
	return 0;
}

static const struct dev_pm_ops tinyepd_pm_ops = {
	.suspend = pm_sleep_ptr(tinyepd_suspend),
	.resume = pm_sleep_ptr(tinyepd_resume),
	.freeze = pm_sleep_ptr(tinyepd_suspend),
	.thaw = pm_sleep_ptr(tinyepd_resume),
	.poweroff = pm_sleep_ptr(tinyepd_suspend),
	.restore = pm_sleep_ptr(tinyepd_restore),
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

MODULE_DESCRIPTION("DRM driver for SPI e-paper panels with SSD16xx, UC81xx and similar chips");
MODULE_LICENSE("GPL");
