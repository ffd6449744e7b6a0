// SPDX-License-Identifier: GPL-2.0-only
/*
 * Our own GPIO chip.
 */

#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/property.h>

#include "emulator.h"

static bool no_interrupts;
module_param(no_interrupts, bool, 0);

static struct gpio_chip gpio;

static int pin_get(struct gpio_chip *chip, unsigned int pin)
{
	return emu_read_pin(pin);
}

static int pin_drive(struct gpio_chip *chip, unsigned int pin, int level)
{
	emu_drive_pin(pin, level);
	return 0;
}

#ifdef EMU_GPIO_SET_IS_VOID
static void pin_set(struct gpio_chip *chip, unsigned int pin, int level)
{
	emu_drive_pin(pin, level);
}
#else
#define pin_set pin_drive
#endif

static int pin_listen(struct gpio_chip *chip, unsigned int pin)
{
	return 0;
}

static int pin_configure(struct gpio_chip *chip, unsigned int pin, unsigned long config)
{
	if (pinconf_to_config_param(config) == PIN_CONFIG_BIAS_PULL_UP)
		emu_pull_up_pin(pin);

	return 0;
}

void emu_gpio_edge(unsigned int pin)
{
	if (gpio.irq.domain)
		generic_handle_domain_irq(gpio.irq.domain, pin);
}

static void irq_mask(struct irq_data *data)
{
	gpiochip_disable_irq(&gpio, irqd_to_hwirq(data));
}

static void irq_unmask(struct irq_data *data)
{
	gpiochip_enable_irq(&gpio, irqd_to_hwirq(data));
}

static int irq_type(struct irq_data *data, unsigned int type)
{
	return type == IRQ_TYPE_EDGE_BOTH ? 0 : -EINVAL;
}

static const struct irq_chip irq_chip = {
	.name = "emulator",
	.irq_mask = irq_mask,
	.irq_unmask = irq_unmask,
	.irq_set_type = irq_type,
	.flags = IRQCHIP_IMMUTABLE | IRQCHIP_SKIP_SET_WAKE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

int emu_add_gpio(struct device *dev)
{
	gpio.label = "emulator";
	gpio.parent = dev;
	gpio.fwnode = device_get_named_child_node(dev, "gpio");
	gpio.base = -1;
	gpio.ngpio = EMU_PINS;
	gpio.get = pin_get;
	gpio.set = pin_set;
	gpio.set_config = pin_configure;
	gpio.direction_input = pin_listen;
	gpio.direction_output = pin_drive;
	if (!no_interrupts) {
		gpio_irq_chip_set_chip(&gpio.irq, &irq_chip);
		gpio.irq.handler = handle_simple_irq;
	}

	return devm_gpiochip_add_data(dev, &gpio, NULL);
}
