// SPDX-License-Identifier: GPL-2.0-only
/*
 * Puts a Pi's blocks at their addresses, and makes the devices that their drivers take.
 */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>

#include "hardware.h"
#include "registers.h"

/* Each has a page: tests/guest/pi.dtsi. */
#define GPIO_ADDRESS	0x3f200000
#define SPI_ADDRESS	0x3f204000

static struct shifter shifters[EMU_BUSES];

static struct shifter *shifter_at(unsigned long address)
{
	return &shifters[(address - SPI_ADDRESS) / SZ_4K];
}

u32 emu_read_register(unsigned long address)
{
	if (address < SPI_ADDRESS)
		return emu_bcm2835_gpio_read(address - GPIO_ADDRESS);

	return emu_shifter_read(shifter_at(address), address % SZ_4K);
}
EXPORT_SYMBOL_GPL(emu_read_register);

void emu_write_register(unsigned long address, u32 value)
{
	if (address < SPI_ADDRESS)
		emu_bcm2835_gpio_write(address - GPIO_ADDRESS, value);
	else
		emu_shifter_write(shifter_at(address), address % SZ_4K, value);
}
EXPORT_SYMBOL_GPL(emu_write_register);

int emu_add_pi(struct device *dev, enum emu_board board)
{
	const struct spi_block *block = board == BOARD_PI3 ? &emu_bcm2835_spi : &emu_dw_spi;
	int bus, ret;

	for (bus = 0; bus < EMU_BUSES; bus++)
		emu_shifter_init(&shifters[bus], block, bus);

	ret = emu_add_interrupts(dev);
	if (ret)
		return ret;

	return devm_of_platform_populate(dev);
}
