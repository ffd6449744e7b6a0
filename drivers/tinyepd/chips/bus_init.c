// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fits the bus to the panel, and to what the SPI host can do.
 */

#include <linux/property.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>

#include "chips/bus.h"

#define TINY_PANEL_PIXELS	SZ_16K
#define SMALL_PANEL_PIXELS	SZ_64K

/* Each transfer costs time, so a larger panel gets a larger buffer. */
static size_t buffer_size(const struct tinyepd_panel *panel)
{
	const unsigned int pixels = panel->width * panel->height;

	if (pixels > SMALL_PANEL_PIXELS)
		return SZ_4K;
	if (pixels > TINY_PANEL_PIXELS)
		return SZ_2K;

	return SZ_1K;
}

/*
 * The core makes no device at all for spi-3wire on a host that lacks it, as a Pi 5's
 * does. With our own property, the panel works there, and only the sensors do not.
 */
static void share_data_line(struct spi_device *spi)
{
	if (!device_property_read_bool(&spi->dev, "tinyepd,three-wire"))
		return;

	if (spi->controller->mode_bits & SPI_3WIRE) {
		spi->mode |= SPI_3WIRE;
		if (!spi_setup(spi))
			return;
		spi->mode &= ~SPI_3WIRE;
	}

	dev_warn(&spi->dev, "three_wire: this SPI host cannot read on its data line, so the panel's sensors are not read\n");
}

static void free_buffer(void *buffer)
{
	kfree(buffer);
}

int tinyepd_bus_init(struct tinyepd_bus *bus, struct spi_device *spi,
		     const struct tinyepd_panel *panel)
{
	const size_t limit = min(spi_max_transfer_size(spi), buffer_size(panel));
	struct device *dev = &spi->dev;
	int ret;

	bus->spi = spi;
	bus->board = tinyepd_board_of(panel);
	bus->waits = &panel->waits;
	bus->hz = min_not_zero(spi->max_speed_hz, panel->chip->max_hz);
	bus->errors = tinyepd_bus_errors(bus);

	share_data_line(spi);

	ret = tinyepd_bus_init_pins(bus, panel);
	if (ret)
		return ret;
	tinyepd_bus_init_busy(bus);

	if (bus->dc) {
		bus->framing = TINYEPD_FRAMING_DC;
		bus->capacity = limit;
	} else if (spi_is_bpw_supported(spi, TINYEPD_WORD_BITS)) {
		bus->framing = TINYEPD_FRAMING_WORDS;
		bus->capacity = limit / sizeof(u16);
	} else {
		bus->framing = TINYEPD_FRAMING_PACKED;
		bus->capacity = limit * BITS_PER_BYTE / TINYEPD_WORD_BITS;
	}
	if (!bus->capacity)
		return dev_err_probe(dev, -EINVAL, "this SPI host needs dc-gpios\n");
	/* Each transfer is a message of its own, so the select rises after it. */
	if (panel->chip->byte_by_byte)
		bus->capacity = 1;

	/* devm_kmalloc() would add its header, and so take twice the memory. */
	bus->buffer = kmalloc(limit, GFP_KERNEL);
	if (!bus->buffer)
		return -ENOMEM;

	return devm_add_action_or_reset(dev, free_buffer, bus->buffer);
}
