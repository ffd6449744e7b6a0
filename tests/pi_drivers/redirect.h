/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PI_DRIVERS_REDIRECT_H
#define PI_DRIVERS_REDIRECT_H

/* Sends a driver's accesses to its registers to the emulator. Nothing else in it is changed. */

#include <linux/io.h>
#include <linux/platform_device.h>

#include "../emulator/pi/registers.h"

/* The address is never followed, so it needs no mapping. */
static inline void __iomem *unmapped(struct resource *resource, struct resource **copy)
{
	if (copy)
		*copy = resource;

	return (void __iomem *)resource->start;
}

#define devm_ioremap_resource(dev, resource)	((void)(dev), unmapped(resource, NULL))
#define devm_platform_get_and_ioremap_resource(pdev, index, copy) \
	unmapped(platform_get_resource(pdev, IORESOURCE_MEM, index), copy)
#define devm_platform_ioremap_resource(pdev, index) \
	devm_platform_get_and_ioremap_resource(pdev, index, NULL)

#undef __raw_readl
#undef readl
#undef readl_relaxed
#define readl(address)		emu_read_register((unsigned long)(address))
#define readl_relaxed		readl
#define __raw_readl		readl

#undef __raw_writel
#undef writel
#undef writel_relaxed
#define writel(value, address)	emu_write_register((unsigned long)(address), value)
#define writel_relaxed		writel
#define __raw_writel		writel

#endif
