// SPDX-License-Identifier: GPL-2.0-only
/*
 * Claiming the pins, resetting the controller, and switching its supply.
 */

#include <linux/bottom_half.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/preempt.h>
#include <linux/regulator/consumer.h>
#include <linux/spi/spi.h>

#include "chips/bus.h"

/* Other programs print a pin's label when they find it taken. */
static int label_pins(struct tinyepd_bus *bus)
{
	int ret;

	ret = gpiod_set_consumer_name(bus->busy, "tinyepd busy");
	if (ret)
		return ret;

	ret = gpiod_set_consumer_name(bus->reset, "tinyepd reset");
	if (ret || !bus->dc)
		return ret;

	return gpiod_set_consumer_name(bus->dc, "tinyepd dc");
}

/* A supply that is shared, or always on, may be on although we have not asked for it. */
static bool supply_is_off(struct tinyepd_bus *bus)
{
	return bus->supply && !regulator_is_enabled(bus->supply);
}

/* Only a select that is a GPIO can be lowered. The controller is in reset, and hears nothing. */
static void lower_selects(struct tinyepd_bus *bus, bool low)
{
	if (bus->cs && gpiod_is_active_low(bus->cs))
		gpiod_set_value_cansleep(bus->cs, low);
	if (bus->second_cs && gpiod_is_active_low(bus->second_cs))
		gpiod_set_value_cansleep(bus->second_cs, low);
}

/* Nothing holds the controller in reset after an unbind, so it must not stay selected. */
static void raise_selects(void *data)
{
	struct tinyepd_bus *bus = data;

	if (bus->held_in_reset)
		lower_selects(bus, false);
}

int tinyepd_bus_init_pins(struct tinyepd_bus *bus, const struct tinyepd_panel *panel)
{
	struct device *dev = &bus->spi->dev;
	int ret;

	bus->cut_at = KTIME_MAX;

	/* The input comes first: if an output has been given its pin too, that is never driven. */
	bus->busy = devm_gpiod_get(dev, "busy", GPIOD_IN);
	if (IS_ERR(bus->busy))
		return dev_err_probe(dev, PTR_ERR(bus->busy), "busy-gpios is missing or taken\n");

	if (device_property_present(dev, "power-supply")) {
		bus->supply = devm_regulator_get_optional(dev, "power");
		if (IS_ERR(bus->supply))
			return dev_err_probe(dev, PTR_ERR(bus->supply),
					     "power-supply is bad, or its GPIO is taken\n");
	}

	bus->held_in_reset = supply_is_off(bus);
	bus->reset = devm_gpiod_get(dev, "reset",
				    bus->held_in_reset ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW);
	if (IS_ERR(bus->reset))
		return dev_err_probe(dev, PTR_ERR(bus->reset), "reset-gpios is missing or taken\n");

	bus->dc = devm_gpiod_get_optional(dev, "dc", GPIOD_OUT_LOW);
	if (IS_ERR(bus->dc))
		return dev_err_probe(dev, PTR_ERR(bus->dc), "dc-gpios is bad or taken\n");

	ret = tinyepd_selects_init(bus, panel);
	if (ret)
		return ret;

	if (bus->held_in_reset)
		lower_selects(bus, true);
	ret = devm_add_action_or_reset(dev, raise_selects, bus);
	if (ret)
		return ret;

	return label_pins(bus);
}

static void pulse_reset(struct tinyepd_bus *bus)
{
	const struct tinyepd_board *board = bus->board;

	if (!board->long_pulse_harms) {
		gpiod_set_value_cansleep(bus->reset, 1);
		tinyepd_sleep_ms(board->pulse_ms);
		gpiod_set_value_cansleep(bus->reset, 0);
		return;
	}

	/* Do not sleep then. If the GPIO allows, let no other task and no softirq in. */
	if (gpiod_cansleep(bus->reset)) {
		gpiod_set_value_cansleep(bus->reset, 1);
		mdelay(board->pulse_ms);
		gpiod_set_value_cansleep(bus->reset, 0);
	} else {
		local_bh_disable();
		preempt_disable();
		gpiod_set_value(bus->reset, 1);
		mdelay(board->pulse_ms);
		gpiod_set_value(bus->reset, 0);
		preempt_enable();
		local_bh_enable();
	}
}

/* This works after a bus error too, since it is the only way to stop the booster without SPI. */
void tinyepd_bus_reset(struct tinyepd_bus *bus)
{
	int i;

	if (!bus->powered)
		return;

	for (i = 0; i < bus->board->pulses; i++) {
		if (i)
			tinyepd_bus_sleep(bus, bus->board->pulse_ms);
		tinyepd_bus_log(bus, "reset for %u ms\n", bus->board->pulse_ms);
		pulse_reset(bus);
	}
	bus->busy_works = false;
	tinyepd_bus_sleep(bus, bus->waits->reset_ms);
}

/* A supply that has been released, but is not cut yet, simply stays on. */
void tinyepd_bus_power_on(struct tinyepd_bus *bus)
{
	bus->cut_at = KTIME_MAX;
	if (bus->powered || bus->fault)
		return;

	if (bus->supply && regulator_enable(bus->supply)) {
		tinyepd_bus_fail(bus, TINYEPD_PIN_FAILED);
		return;
	}

	bus->powered = true;
	if (bus->held_in_reset) {
		lower_selects(bus, false);
		pulse_reset(bus);
	}
	bus->held_in_reset = false;
	tinyepd_bus_sleep(bus, bus->waits->supply_ms);
}

/* The supply is no longer needed. tinyepd_bus_cut_supply() must follow, from @bus->cut_at on. */
void tinyepd_bus_release_supply(struct tinyepd_bus *bus)
{
	if (!bus->supply)
		bus->powered = false;
	else if (bus->powered)
		bus->cut_at = ktime_add_ms(ktime_get_boottime(), bus->board->off_ms);
}

/* Does nothing before its time. */
void tinyepd_bus_cut_supply(struct tinyepd_bus *bus)
{
	if (ktime_before(ktime_get_boottime(), bus->cut_at))
		return;

	bus->cut_at = KTIME_MAX;
	if (regulator_disable(bus->supply)) {
		tinyepd_bus_fail(bus, TINYEPD_PIN_FAILED);
		return;
	}

	bus->powered = false;
	if (!supply_is_off(bus))
		return;

	/* A high pin would feed the board, and the data sheets forbid it. D/C may be shared. */
	bus->held_in_reset = true;
	gpiod_set_value_cansleep(bus->reset, 1);
	lower_selects(bus, true);
	spi_bus_lock(bus->spi->controller);
	gpiod_set_value_cansleep(bus->dc, 0);
	spi_bus_unlock(bus->spi->controller);
}
