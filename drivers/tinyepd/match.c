// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a device to its panel, through the list in panels/list.h.
 */

#include <linux/module.h>
#include <linux/of_device.h>
#include <linux/spi/spi.h>

#include "tinyepd.h"

const struct of_device_id tinyepd_of_ids[] = {
#define TINYEPD_PANEL(panel, name, vendor, ...) { .compatible = vendor "," name, .data = &(panel) },
#include "panels/list.h"
#undef TINYEPD_PANEL
	/* These have no panel. They match so that the probe can say what is wrong. */
	{ .compatible = "tinyepd,unnamed-epaper" },
	{ .compatible = "gooddisplay,il0376f" },
	{ .compatible = "gooddisplay,il3895" },
	{ .compatible = "gooddisplay,il91874" },
	{ .compatible = "solomon,ssd1608" },
	{ .compatible = "solomon,ssd1675" },
	{ .compatible = "solomon,ssd1677" },
	{ .compatible = "solomon,ssd1680" },
	{ .compatible = "solomon,ssd1681" },
	{ .compatible = "solomon,ssd1683" },
	{ .compatible = "ultrachip,uc8151" },
	{ .compatible = "ultrachip,uc8159" },
	{ .compatible = "ultrachip,uc8175" },
	{ .compatible = "ultrachip,uc8176" },
	{ .compatible = "ultrachip,uc8179" },
	{ .compatible = "ultrachip,uc8276" },
	{ }
};

/* Only this table autoloads: an SPI device asks for its first compatible, without the vendor. */
const struct spi_device_id tinyepd_spi_ids[] = {
#define TINYEPD_PANEL(panel, name, ...) { name, (kernel_ulong_t)&(panel) },
#include "panels/list.h"
#undef TINYEPD_PANEL
	{ "unnamed-epaper" },
	{ "il0376f" },
	{ "il3895" },
	{ "il91874" },
	{ "ssd1608" },
	{ "ssd1675" },
	{ "ssd1677" },
	{ "ssd1680" },
	{ "ssd1681" },
	{ "ssd1683" },
	{ "uc8151" },
	{ "uc8159" },
	{ "uc8175" },
	{ "uc8176" },
	{ "uc8179" },
	{ "uc8276" },
	{ }
};
MODULE_DEVICE_TABLE(spi, tinyepd_spi_ids);

/* Returns the panel and gives its name, or returns NULL. */
const struct tinyepd_panel *tinyepd_match(struct spi_device *spi, const char **name)
{
	const struct of_device_id *match = of_match_device(tinyepd_of_ids, &spi->dev);
	const struct spi_device_id *id;

	if (match && match->data) {
		*name = strchr(match->compatible, ',') + 1;
		return match->data;
	}

	/* There is no devicetree, or it gives the panel another vendor. */
	id = spi_get_device_id(spi);
	if (!id)
		return NULL;

	*name = id->name;
	return (const struct tinyepd_panel *)id->driver_data;
}
