// SPDX-License-Identifier: GPL-2.0-only
/*
 * Resetting a panel that has no driver, through the GPIO chip's own node.
 */

#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <sched.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "panel/device.h"
#include "panel/reset_pin.h"

#define GPIO_CHIPS	"/sys/bus/gpio/devices"
/* As in Waveshare's library. On its boards, a long pulse cuts the supply. */
#define PULSE_S		0.002
#define BANK_PINS	32

/* Returns how many cells of a devicetree property it has read. */
static size_t read_cells(const char *path, unsigned int *cells, size_t most)
{
	FILE *file = fopen(path, "re");
	size_t count;

	if (!file)
		return 0;

	count = fread(cells, sizeof(*cells), most, file);
	fclose(file);
	for (size_t i = 0; i < count; i++)
		cells[i] = ntohl(cells[i]);

	return count;
}

static int open_chip(unsigned int phandle)
{
	const struct words chips = matching_names(GPIO_CHIPS "/gpiochip*");
	unsigned int found;

	for (size_t i = 0; i < chips.count; i++)
		if (read_cells(text(GPIO_CHIPS "/%s/of_node/phandle", chips.list[i]), &found, 1) &&
		    found == phandle)
			return open(text("/dev/%s", chips.list[i]), O_RDWR | O_CLOEXEC);

	return -1;
}

static int pulse(const char *device)
{
	struct gpio_v2_line_values released = { .mask = 1 };
	struct gpio_v2_line_request request = {
		.num_lines = 1,
		.consumer = "epdctl",
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
		.config.num_attrs = 1,
		.config.attrs[0].attr = { .id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = 1 },
		.config.attrs[0].mask = 1,
	};
	unsigned int cells[4];
	const size_t count = read_cells(text(SPI_DEVICES "/%s/of_node/reset-gpios", device), cells,
					COUNT(cells));
	const int chip = count >= 3 ? open_chip(cells[0]) : -1;
	double end;
	int error;

	if (chip < 0)
		return -ENODEV;

	/* The cells are the chip, on an Allwinner a bank, the pin, and 1 for active low. */
	request.offsets[0] = count == 4 ? BANK_PINS * cells[1] + cells[2] : cells[1];
	if (cells[count - 1] & 1)
		request.config.flags |= GPIO_V2_LINE_FLAG_ACTIVE_LOW;
	error = ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request) ? -errno : 0;
	close(chip);
	if (error)
		return error;

	/* A sleep could last much longer. */
	end = seconds_since_boot() + PULSE_S;
	while (seconds_since_boot() < end)
		continue;
	error = ioctl(request.fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &released) ? -errno : 0;
	close(request.fd);

	return error;
}

/* Returns 0, or -EBUSY if a program has the pin. No other task may stretch the pulse. */
int pulse_reset_pin(const char *device)
{
	int error;

	sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ .sched_priority = 1 });
	error = pulse(device);
	sched_setscheduler(0, SCHED_OTHER, &(struct sched_param){ 0 });

	return error;
}
