// SPDX-License-Identifier: GPL-2.0-only
/*
 * A bus that writes down what it is asked to send.
 */

#include <linux/module.h>

#include "bus.h"
#include "helpers.h"

struct fake_bus fake_bus;

static __printf(1, 2) void note(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	fake_bus.length += vscnprintf(fake_bus.wire + fake_bus.length,
				      sizeof(fake_bus.wire) - fake_bus.length, format, args);
	va_end(args);
}

void tinyepd_bus_power_on(struct tinyepd_bus *bus)
{
}

void tinyepd_bus_power_off(struct tinyepd_bus *bus)
{
	note(" off");
}

void tinyepd_bus_reset(struct tinyepd_bus *bus)
{
	note(" reset");
}

void tinyepd_bus_count_error(struct tinyepd_bus *bus)
{
}

void tinyepd_bus_wait_ready(struct tinyepd_bus *bus)
{
}

/* Pixels show as their first byte and their number; a run of zeros as its length. */
void tinyepd_bus_write_rows(struct tinyepd_bus *bus, u8 code, const u8 *data, size_t len,
			    size_t pitch, unsigned int rows)
{
	size_t i, zeros;

	if (bus->error)
		return;

	if (!--fake_bus.fail_in) {
		note(" FAIL");
		bus->error = -EIO;
		return;
	}

	note(len ? " %02x:" : " %02x", code);
	if (pitch) {
		note("%02x*%zu", data[0], len * rows);
		return;
	}

	for (i = 0; i < len; i += zeros >= 5 ? zeros : 1) {
		zeros = ((const u8 *)memchr_inv(data + i, 0, len - i) ?: data + len) - (data + i);
		if (zeros >= 5)
			note("<%zu>", zeros);
		else
			note("%02x", data[i]);
	}
}

int tinyepd_bus_run(struct tinyepd_bus *bus, u8 code, const u8 *data, size_t len, unsigned int ms)
{
	tinyepd_bus_write(bus, code, data, len);
	if (!bus->error)
		note("~");

	return ms * fake_bus.percent / 100;
}

void tinyepd_bus_read(struct tinyepd_bus *bus, u8 *data, size_t len, u32 max_hz)
{
	memset(data, 0, len);
}

MODULE_DESCRIPTION("KUnit tests for tinyepd");
MODULE_LICENSE("GPL");
