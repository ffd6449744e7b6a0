// SPDX-License-Identifier: GPL-2.0-only
/*
 * The interrupt controller that the SPI and GPIO blocks are wired to.
 */

#include <linux/irq.h>
#include <linux/irqdomain.h>
#include <linux/property.h>

#include "hardware.h"

static struct irq_domain *domain;

static int map(struct irq_domain *unused, unsigned int irq, irq_hw_number_t number)
{
	irq_set_chip_and_handler(irq, &dummy_irq_chip, handle_simple_irq);
	return 0;
}

static const struct irq_domain_ops ops = { .map = map, .xlate = irq_domain_xlate_onecell };

int emu_add_interrupts(struct device *dev)
{
	domain = irq_domain_create_linear(dev_fwnode(dev), IRQS, &ops, NULL);
	return domain ? 0 : -ENOMEM;
}

/* In hard interrupt context only. */
void emu_raise(unsigned int irq)
{
	generic_handle_domain_irq(domain, irq);
}
