// SPDX-License-Identifier: GPL-2.0-only
/*
 * The board that the panels are wired to: SPI hosts, a GPIO chip and a
 * thermometer. It stays for the life of the guest, so nothing is ever freed.
 */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/io.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>
#include <linux/thermal.h>
#include <linux/vmalloc.h>

#include "emulator.h"

#define PINS		54
#define BUSES		3
#define CHIP_SELECTS	3
#define HOST_MAX_HZ	125000000
#define READ_MAX_HZ	6600000
#define SPIN_BELOW_NS	20000

static char *wiring[EMU_PANELS];
static int panel_count;
module_param_array(wiring, charp, &panel_count, 0);
MODULE_PARM_DESC(wiring, "for each panel, MODEL:BUS:CS:RESET:DC:BUSY:PWR:SELECT1:SELECT2");

static unsigned long records;
module_param(records, ulong, 0);
MODULE_PARM_DESC(records, "physical address of the memory that the host reads");

static unsigned int max_transfer;
module_param(max_transfer, uint, 0);
static bool nine_bit_words;
module_param(nine_bit_words, bool, 0);
static bool no_interrupts;
module_param(no_interrupts, bool, 0);

bool emu_host_clock;
module_param_named(host_clock, emu_host_clock, bool, 0);
MODULE_PARM_DESC(host_clock, "the guest runs on the host's clock");

bool emu_several_cpus;
module_param_named(several_cpus, emu_several_cpus, bool, 0);
MODULE_PARM_DESC(several_cpus, "the clock runs on while a CPU waits for its turn");

int emu_millicelsius = 25000;
module_param_named(millicelsius, emu_millicelsius, int, 0644);
static bool thermometer_fails;
module_param(thermometer_fails, bool, 0644);

static struct emu_panel *panels[EMU_PANELS];
static struct gpio_chip gpio;
static DECLARE_BITMAP(levels, PINS);

static int pin_get(struct gpio_chip *chip, unsigned int pin)
{
	int i;

	for (i = 0; i < panel_count; i++) {
		if (panels[i]->busy_pin == pin) {
			/* As if the worker that reads the pin had been woken late. */
			if (panels[i]->late_ms && current_work())
				msleep(panels[i]->late_ms);
			emu_leave(panels[i], emu_enter(panels[i]));
			return READ_ONCE(panels[i]->line);
		}
	}

	return test_bit(pin, levels);
}

static void drive_select(struct emu_panel *p, int chip, int level)
{
	unsigned long flags = emu_enter(p);

	emu_select(p, level ? p->selects & ~chip : p->selects | chip);
	emu_leave(p, flags);
}

static int pin_drive(struct gpio_chip *chip, unsigned int pin, int level)
{
	int i;

	assign_bit(pin, levels, level);
	for (i = 0; i < panel_count; i++) {
		struct emu_panel *p = panels[i];
		unsigned long flags;

		if (pin == p->dc_pin)
			WRITE_ONCE(p->dc, level);
		if (pin == p->select_pins[0] || pin == p->select_pins[1])
			drive_select(p, pin == p->select_pins[0] ? LEFT : RIGHT, level);
		if (pin != p->reset_pin && pin != p->power_pin && pin != p->busy_pin)
			continue;

		flags = emu_enter(p);
		if (pin == p->busy_pin)
			emu_broken(p, RULE_PINS, "the host drives the pin that BUSY is on");
		else if (pin == p->reset_pin)
			emu_reset(p, level);
		else
			emu_power(p, level);
		emu_leave(p, flags);
	}

	return 0;
}

#ifdef EMU_GPIO_SET_IS_VOID
static void pin_set(struct gpio_chip *chip, unsigned int pin, int level)
{
	pin_drive(chip, pin, level);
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
	unsigned long flags;
	int i;

	if (pinconf_to_config_param(config) != PIN_CONFIG_BIAS_PULL_UP)
		return 0;

	for (i = 0; i < panel_count; i++) {
		if (panels[i]->busy_pin == pin) {
			flags = emu_enter(panels[i]);
			panels[i]->pulled_up = true;
			emu_leave(panels[i], flags);
		}
	}

	return 0;
}

static void busy_edge(struct irq_work *work)
{
	struct emu_panel *p = container_of(work, struct emu_panel, edge);

	if (gpio.irq.domain)
		generic_handle_domain_irq(gpio.irq.domain, p->busy_pin);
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

static int add_gpio(struct device *dev)
{
	gpio.label = "emulator";
	gpio.parent = dev;
	gpio.fwnode = device_get_named_child_node(dev, "gpio");
	gpio.base = -1;
	gpio.ngpio = PINS;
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

/* The first @bits of a transfer, as a controller strapped for 9-bit words hears them. */
static void shift_in_words(struct emu_panel *p, const struct spi_transfer *xfer, unsigned int bits)
{
	unsigned int i, word = 0, len = 0;
	u8 run[64];

	for (i = 0; i < bits; i++) {
		if (xfer->bits_per_word == 9)
			word = word << 1 | (((const u16 *)xfer->tx_buf)[i / 9] >> (8 - i % 9) & 1);
		else
			word = word << 1 | (((const u8 *)xfer->tx_buf)[i / 8] >> (7 - i % 8) & 1);
		if (i % 9 < 8)
			continue;

		if (!(word & 0x100) || len == sizeof(run)) {
			emu_data(p, run, len);
			len = 0;
		}
		if (word & 0x100)
			run[len++] = word;
		else
			emu_command(p, word);
	}
	/* Chip select then rises, and drops the bits that are left over. */
	emu_data(p, run, len);
}

static void shift(struct emu_panel *p, struct spi_device *spi, struct spi_transfer *xfer,
		  unsigned int bits)
{
	const u8 *bytes = xfer->tx_buf;
	unsigned int i;

	if (xfer->rx_buf) {
		if (xfer->speed_hz > READ_MAX_HZ)
			emu_broken(p, RULE_CLOCK, "above the controller's limit for reads");
		memset(xfer->rx_buf, 0xff, xfer->len);
		if ((spi->mode & SPI_3WIRE) && p->dc_pin >= 0 && test_bit(p->dc_pin, levels))
			memcpy(xfer->rx_buf, p->regs.answer, min(xfer->len, 2U));
		return;
	}

	emu_clock(p, xfer->speed_hz);
	/* Here each message has one transfer, so the select rises between two. */
	if (p->model->chip->byte_by_byte && bits / (p->dc_pin < 0 ? 9 : 8) > 1) {
		emu_broken(p, RULE_SELECT, "too late: this chip needs it after every byte");
		return;
	}

	if (p->dc_pin < 0)
		shift_in_words(p, xfer, bits);
	else if (test_bit(p->dc_pin, levels))
		emu_data(p, bytes, bits / 8);
	else
		for (i = 0; i < bits / 8; i++)
			emu_command(p, bytes[i]);
}

static struct emu_panel *panel_at(struct spi_device *spi)
{
	char name[16];
	int i;

	for (i = 0; i < panel_count; i++) {
		snprintf(name, sizeof(name), "spi%d.%d", panels[i]->bus, panels[i]->cs);
		if (!strcmp(name, dev_name(&spi->dev)))
			return panels[i];
	}

	return NULL;
}

static int host_setup(struct spi_device *spi)
{
	spi_set_ctldata(spi, panel_at(spi));
	return 0;
}

static bool transfer_fails(struct emu_panel *p)
{
	return p->fail_all || (p->fail_in && !--p->fail_in);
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
	p->transfers++;
	/* A failing transfer gets half way, or with fail-late to its end. */
	fails = !p->fail_late && transfer_fails(p);
	if (fails) {
		bits = p->fail_all ? 0 : bits / 2;
		p->torn = true;
	}
	shift(p, spi, xfer, bits);
	if (p->fail_late)
		fails = transfer_fails(p);
	emu_leave(p, flags);

	while (ns >= SPIN_BELOW_NS && ktime_before(ktime_get(), end)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&end, HRTIMER_MODE_ABS);
	}

	return fails ? -EIO : 0;
}

static size_t host_max_transfer(struct spi_device *spi)
{
	return max_transfer ?: SIZE_MAX;
}

static struct spi_controller *add_host(struct device *dev, int bus)
{
	struct spi_controller *host = __devm_spi_alloc_controller(dev, 0, false);
	char name[8];

	if (!host)
		return NULL;

	snprintf(name, sizeof(name), "spi%d", bus);
	host->dev.of_node = of_get_child_by_name(dev->of_node, name);
	host->bus_num = bus;
	host->num_chipselect = CHIP_SELECTS;
	host->use_gpio_descriptors = true;
	host->mode_bits = SPI_3WIRE;
	host->bits_per_word_mask = SPI_BPW_RANGE_MASK(8, nine_bit_words ? 9 : 8);
	host->max_speed_hz = HOST_MAX_HZ;
	host->setup = host_setup;
	host->transfer_one = host_transfer;
	host->max_transfer_size = host_max_transfer;

	return devm_spi_register_controller(dev, host) ? NULL : host;
}

static int add_panel(int index, struct dentry *root)
{
	struct emu_panel *p = vzalloc(sizeof(*p));
	struct emu_record *record;
	unsigned long flags;
	char name[32];

	record = memremap(records + index * EMU_RECORD_SIZE, EMU_RECORD_SIZE, MEMREMAP_WB);
	if (!p || !record)
		return -ENOMEM;

	if (sscanf(wiring[index], "%31[^:]:%d:%d:%d:%d:%d:%d:%d:%d", name, &p->bus, &p->cs,
		   &p->reset_pin, &p->dc_pin, &p->busy_pin, &p->power_pin, &p->select_pins[0],
		   &p->select_pins[1]) != 9 || !emu_find_model(name))
		return -EINVAL;

	emu_panel_init(p, record);
	p->edge = IRQ_WORK_INIT_HARD(busy_edge);
	emu_fit(p, emu_find_model(name));
	flags = emu_enter(p);
	emu_power(p, p->power_pin < 0);
	emu_leave(p, flags);
	emu_control_init(p, root);
	panels[index] = p;

	return 0;
}

static int thermometer_read(struct thermal_zone_device *zone, int *millicelsius)
{
	*millicelsius = emu_millicelsius;
	return thermometer_fails ? -EAGAIN : 0;
}

static const struct thermal_zone_device_ops thermometer = { .get_temp = thermometer_read };

static struct thermal_zone_device *thermal_zone;
static bool has_thermometer;

static int fit_thermometer(struct device *dev, bool fitted)
{
	if (fitted == has_thermometer)
		return 0;

	if (fitted)
		thermal_zone = devm_thermal_of_zone_register(dev, 0, NULL, &thermometer);
	else
		devm_thermal_of_zone_unregister(dev, thermal_zone);
	if (IS_ERR(thermal_zone))
		return PTR_ERR(thermal_zone);

	has_thermometer = fitted;
	return 0;
}

static int thermometer_set(void *dev, u64 fitted)
{
	return fit_thermometer(dev, fitted);
}
DEFINE_DEBUGFS_ATTRIBUTE(thermometer_fops, NULL, thermometer_set, "%llu\n");

static int board_probe(struct platform_device *pdev)
{
	struct dentry *root = debugfs_create_dir("emulator", NULL);
	struct spi_controller *hosts[BUSES];
	struct device *dev = &pdev->dev;
	int i, ret;

	for (i = 0; i < panel_count; i++) {
		ret = add_panel(i, root);
		if (ret)
			return dev_err_probe(dev, ret, "cannot wire up %s\n", wiring[i]);
	}

	ret = add_gpio(dev);
	if (ret)
		return ret;

	if (dev->of_node) {
		ret = fit_thermometer(dev, true);
		if (ret)
			return ret;
		debugfs_create_file_unsafe("thermometer", 0200, root, dev, &thermometer_fops);

		ret = emu_add_eeprom();
		if (ret)
			return ret;
	}

	for (i = 0; i < BUSES; i++) {
		hosts[i] = add_host(dev, i);
		if (!hosts[i])
			return -ENODEV;
	}

	return IS_ENABLED(CONFIG_X86) ? emu_describe(panels[0], hosts[panels[0]->bus]) : 0;
}

static const struct of_device_id board_ids[] = {
	{ .compatible = "test,epd-emulator" },
	{ }
};

static struct platform_driver board_driver = {
	.driver = {
		.name = "epd-emulator",
		.of_match_table = board_ids,
		.suppress_bind_attrs = true,
	},
	.probe = board_probe,
};

static int __init board_init(void)
{
	int ret = platform_driver_register(&board_driver);

	if (ret || !IS_ENABLED(CONFIG_X86))
		return ret;

	return PTR_ERR_OR_ZERO(platform_device_register_simple("epd-emulator", -1, NULL, 0));
}
module_init(board_init);

MODULE_DESCRIPTION("Emulated SPI e-paper panels, for tests only");
MODULE_LICENSE("GPL");
