// SPDX-License-Identifier: GPL-2.0-only
/*
 * An Inky's EEPROM. The input is what the bus answers.
 */

#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/lists.h"
#include "boot/inky.h"
#include "harness.h"

/* The Makefile puts these three in the place of libc's. */
int bus_open(const char *path, int flags, ...)
{
	(void)path;
	(void)flags;
	return 0;
}

int bus_close(int fd)
{
	return fd;
}

int bus_ioctl(int fd, unsigned long request, ...)
{
	const struct i2c_rdwr_ioctl_data *transaction;
	const struct i2c_msg *answer;
	va_list args;

	va_start(args, request);
	transaction = va_arg(args, struct i2c_rdwr_ioctl_data *);
	va_end(args);

	answer = &transaction->msgs[transaction->nmsgs - 1];
	if (input_size < answer->len)
		return -1;
	memcpy(answer->buf, input, answer->len);

	return fd;
}

void parse_input(void)
{
	if (!find_panel(identify_inky()))
		abort();
}
