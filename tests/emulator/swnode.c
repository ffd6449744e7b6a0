// SPDX-License-Identifier: GPL-2.0-only
/*
 * The x86 guest has no devicetree, so software nodes describe its panel.
 */

#include <linux/gpio/machine.h>
#include <linux/gpio/property.h>
#include <linux/spi/spi.h>

#include "emulator.h"

int emu_describe(const struct emu_panel *p, struct spi_controller *host)
{
	static const struct software_node pins = { .name = "emulator" };
	const struct property_entry properties[] = {
		PROPERTY_ENTRY_GPIO("reset-gpios", &pins, p->reset_pin, GPIO_ACTIVE_LOW),
		PROPERTY_ENTRY_GPIO("dc-gpios", &pins, p->dc_pin, GPIO_ACTIVE_HIGH),
		PROPERTY_ENTRY_GPIO("busy-gpios", &pins, p->busy_pin,
				    p->model->chip->busy_high ? GPIO_ACTIVE_HIGH : GPIO_ACTIVE_LOW),
		{ }
	};
	struct spi_board_info info = { .max_speed_hz = 4000000, .chip_select = p->cs };
	struct fwnode_handle *node;
	int ret = software_node_register(&pins);

	if (ret)
		return ret;

	node = fwnode_create_software_node(properties, NULL);
	if (IS_ERR(node))
		return PTR_ERR(node);

	info.swnode = to_software_node(node);
	strscpy(info.modalias, p->model->name, sizeof(info.modalias));

	return spi_new_device(host, &info) ? 0 : -ENODEV;
}
