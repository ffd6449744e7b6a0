// SPDX-License-Identifier: GPL-2.0-only
/*
 * Two chips with a select each. The left one's is the SPI device's own, and the
 * right one's is a GPIO. A select stays low from a command to its last byte,
 * as a chip forgets the command when it rises.
 */

#include <linux/gpio/consumer.h>
#include <linux/spi/spi.h>

#include "chips/bus.h"

int tinyepd_selects_init(struct tinyepd_bus *bus)
{
	struct device *dev = &bus->spi->dev;

	/* Words of nine bits may be padded, which only a select's rise undoes. */
	if (!bus->dc)
		return dev_err_probe(dev, -EINVAL, "two chip selects need dc-gpios\n");

	bus->second_cs = devm_gpiod_get(dev, "second-cs", GPIOD_OUT_LOW);
	if (IS_ERR(bus->second_cs))
		return dev_err_probe(dev, PTR_ERR(bus->second_cs),
				     "second-cs-gpios is missing or taken\n");

	return gpiod_set_consumer_name(bus->second_cs, "tinyepd second cs");
}

static int send(struct tinyepd_bus *bus, struct spi_transfer *xfer)
{
	struct spi_message message;

	xfer->cs_off = bus->listener == TINYEPD_RIGHT;
	spi_message_init_with_transfers(&message, xfer, 1);

	return spi_sync_locked(bus->spi, &message);
}

/* Only between tinyepd_selects_lower() and tinyepd_selects_raise(). */
int tinyepd_selects_transfer(struct tinyepd_bus *bus, struct spi_transfer *xfer)
{
	/* At the end of a message, this leaves the device's select as it is. */
	xfer->cs_change = true;
	return send(bus, xfer);
}

/* Takes the SPI bus's lock, since a selected chip would hear any other device's bytes. */
void tinyepd_selects_lower(struct tinyepd_bus *bus)
{
	struct spi_transfer nothing = { };

	if (bus->fault)
		return;

	spi_bus_lock(bus->spi->controller);
	bus->selected = true;

	/* This comes first, as it also brings the clock to the level at which we need it. */
	if (tinyepd_selects_transfer(bus, &nothing))
		tinyepd_bus_fail(bus, TINYEPD_SPI_FAILED);
	gpiod_set_value_cansleep(bus->second_cs, bus->listener != TINYEPD_LEFT);
}

/* Drops that lock. This works after a bus error too. */
void tinyepd_selects_raise(struct tinyepd_bus *bus)
{
	struct spi_transfer nothing = { };

	if (!bus->selected)
		return;

	gpiod_set_value_cansleep(bus->second_cs, 0);
	if (send(bus, &nothing))
		tinyepd_bus_fail(bus, TINYEPD_SPI_FAILED);

	bus->selected = false;
	spi_bus_unlock(bus->spi->controller);
}
