// SPDX-License-Identifier: GPL-2.0-only
/*
 * Our own SPI hosts. They are quick, and have the awkward habits of a Pi's: see each below.
 */

#include <linux/delay.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/spi/spi.h>

#include "emulator.h"

#define CHIP_SELECTS	12
#define HOST_MAX_HZ	125000000
#define SPIN_BELOW_NS	20000
/* From transfer_one(), this has the core wait for an end that never comes. */
#define TIME_OUT	1

static unsigned int max_transfer;
module_param(max_transfer, uint, 0);
/* As spi-dw has, and spi-bcm2835 has not. */
static bool nine_bit_words;
module_param(nine_bit_words, bool, 0);
/* As spi-dw. */
static bool no_three_wire;
module_param(no_three_wire, bool, 0);

static struct spi_controller *hosts[EMU_BUSES];

static void shift(struct emu_panel *p, struct spi_device *spi, struct spi_transfer *xfer,
		  unsigned int count)
{
	const struct emu_bits bits = { xfer->tx_buf, xfer->bits_per_word, count, xfer->speed_hz };
	u8 *answer = xfer->rx_buf;
	unsigned int i;

	if (!answer)
		emu_hear(p, &bits);
	for (i = 0; answer && i < xfer->len; i++)
		answer[i] = spi->mode & SPI_3WIRE ? emu_answer(p, xfer->speed_hz) : 0xff;

	/* The select rises after each transfer, whatever cs_change asks for. */
	emu_end_select(p);
}

static struct emu_panel *panel_at(struct spi_device *spi)
{
	char name[16];
	int i;

	for (i = 0; i < emu_panel_count; i++) {
		snprintf(name, sizeof(name), "spi%d.%d", emu_panels[i]->bus, emu_panels[i]->cs);
		if (!strcmp(name, dev_name(&spi->dev)))
			return emu_panels[i];
	}

	return NULL;
}

static int host_setup(struct spi_device *spi)
{
	spi_set_ctldata(spi, panel_at(spi));
	return 0;
}

static int host_transfer(struct spi_controller *host, struct spi_device *spi,
			 struct spi_transfer *xfer)
{
	unsigned int bits = xfer->bits_per_word == 9 ? xfer->len / 2 * 9 : xfer->len * 8;
	u64 ns = div_u64((u64)bits * NSEC_PER_SEC, xfer->speed_hz);
	struct emu_panel *p = spi_get_ctldata(spi);
	ktime_t end = ktime_add_ns(ktime_get(), ns);
	unsigned long flags;
	bool fails;

	if (max_transfer && xfer->len > max_transfer)
		return -EMSGSIZE;
	/* spi-dw shifts nothing while it has no device selected. */
	if (xfer->cs_off)
		return TIME_OUT;

	if (ns < SPIN_BELOW_NS)
		ndelay(ns);
	if (!p)
		return 0;

	/*
	 * A real panel takes its bytes as they come. So a long transfer is given
	 * to the model at once, as of its end, and then the wire's time runs out.
	 */
	flags = emu_enter(p);
	if (!p->replaying)
		emu_advance(p, ktime_to_us(end));
	p->cpu_ns += ns < SPIN_BELOW_NS ? ns : 0;
	/* A failing transfer gets half way, or with fail-late to its end. */
	fails = emu_begin_transfer(p);
	if (fails && !p->fail_late) {
		bits = p->fail_all ? 0 : bits / 2;
		p->torn = true;
	}
	shift(p, spi, xfer, bits);
	emu_leave(p, flags);

	while (ns >= SPIN_BELOW_NS && ktime_before(ktime_get(), end)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&end, HRTIMER_MODE_ABS);
	}

	if (!fails)
		return 0;

	/* On both of a Pi's hosts, a transfer fails by never ending. */
	return p->times_out ? TIME_OUT : -EIO;
}

static size_t host_max_transfer(struct spi_device *spi)
{
	return max_transfer ?: SIZE_MAX;
}

static int add_host(struct device *dev, int bus)
{
	struct spi_controller *host = __devm_spi_alloc_controller(dev, 0, false);
	char name[16];

	if (!host)
		return -ENOMEM;

	snprintf(name, sizeof(name), "spi%d", bus);
	host->dev.of_node = of_get_child_by_name(dev->of_node, name);
	host->bus_num = bus;
	host->num_chipselect = CHIP_SELECTS;
	host->use_gpio_descriptors = true;
	host->mode_bits = SPI_MODE_X_MASK | (no_three_wire ? 0 : SPI_3WIRE);
	host->bits_per_word_mask = SPI_BPW_RANGE_MASK(8, nine_bit_words ? 9 : 8);
	host->max_speed_hz = HOST_MAX_HZ;
	host->setup = host_setup;
	host->transfer_one = host_transfer;
	host->max_transfer_size = host_max_transfer;
	hosts[bus] = host;

	return spi_register_controller(host);
}

int emu_add_hosts(struct device *dev)
{
	int bus, ret;

	for (bus = 0; bus < EMU_BUSES; bus++) {
		ret = add_host(dev, bus);
		if (ret)
			return ret;
	}

	if (IS_ENABLED(CONFIG_X86))
		return emu_describe(emu_panels[0], hosts[emu_panels[0]->bus]);

	return 0;
}

/* spi-bcm2835 removes its devices at shutdown, so a driver's remove() runs at each power-off. */
void emu_shut_hosts_down(void)
{
	int bus;

	for (bus = 0; bus < EMU_BUSES; bus++)
		if (hosts[bus])
			spi_unregister_controller(hosts[bus]);
}
