// SPDX-License-Identifier: GPL-2.0-only
/*
 * Gives the unbound spi0.0 another devicetree node, so that one boot can probe thousands.
 */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/spi/spi.h>

static int use_node(const char *path, const struct kernel_param *parameter)
{
	struct device_node *node = of_find_node_by_path(path);
	struct device *dev;
	struct spi_device *spi;

	if (!node)
		return -ENOENT;

	dev = bus_find_device_by_name(&spi_bus_type, NULL, "spi0.0");
	if (!dev) {
		of_node_put(node);
		return -ENODEV;
	}

	spi = to_spi_device(dev);
	of_node_put(dev->of_node);
	device_set_node(dev, of_fwnode_handle(node));
	of_property_read_u32(node, "spi-max-frequency", &spi->max_speed_hz);
	spi->mode = 0;
	put_device(dev);

	return 0;
}

static const struct kernel_param_ops node_ops = { .set = use_node };
module_param_cb(node, &node_ops, NULL, 0200);
MODULE_PARM_DESC(node, "the node's path");

MODULE_DESCRIPTION("Swaps an SPI device's devicetree node, for tests");
MODULE_LICENSE("GPL");
