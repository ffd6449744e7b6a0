// SPDX-License-Identifier: GPL-2.0-only
/*
 * A bus that writes down what it is asked to send.
 */

#include <linux/module.h>

#include "chips/bus.h"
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

void tinyepd_bus_release_supply(struct tinyepd_bus *bus)
{
	note(" off");
}

void tinyepd_bus_cut_supply(struct tinyepd_bus *bus)
{
}

void tinyepd_bus_reset(struct tinyepd_bus *bus)
{
	bus->busy_works = false;
	note(" reset");
}

void tinyepd_bus_count_fault(struct tinyepd_bus *bus)
{
}

void tinyepd_bus_wait_ready(struct tinyepd_bus *bus)
{
}

void tinyepd_bus_delay(struct tinyepd_bus *bus, unsigned int ms)
{
	if (!bus->fault)
		note(" (%u)", ms);
}

void tinyepd_bus_begin(struct tinyepd_bus *bus, u8 code)
{
	fake_bus.code = code;
	fake_bus.size = 0;
	if (!bus->fault && !--fake_bus.fail_in) {
		note(" FAIL");
		bus->fault = TINYEPD_SPI_FAILED;
	}
}

void tinyepd_bus_add(struct tinyepd_bus *bus, const u8 *data, size_t len)
{
	for (; len; len--, fake_bus.size++, data++)
		if (fake_bus.size < sizeof(fake_bus.data))
			fake_bus.data[fake_bus.size] = *data;
}

/* Pixels here are all alike, and show as one byte and their number. A run of zeros shows as <N>. */
void tinyepd_bus_end(struct tinyepd_bus *bus)
{
	const size_t len = min(fake_bus.size, sizeof(fake_bus.data));
	const u8 *data = fake_bus.data;
	size_t i = 0;

	if (bus->fault)
		return;

	note(len ? " %02x:" : " %02x", fake_bus.code);
	if (len >= FAKE_BUS_DIGIT_BYTES && !memchr_inv(data, data[0], len)) {
		note("%02x*%zu", data[0], fake_bus.size);
		return;
	}

	while (i < len) {
		size_t zeros = 0;

		while (i + zeros < len && !data[i + zeros])
			zeros++;
		if (zeros >= 5) {
			note("<%zu>", zeros);
			i += zeros;
		} else {
			note("%02x", data[i++]);
		}
	}
}

void tinyepd_bus_run(struct tinyepd_bus *bus, u8 code, const u8 *data, size_t len,
		     unsigned int usual_ms)
{
	tinyepd_bus_write(bus, code, data, len);
	if (!bus->fault)
		note("~");

	memset(&bus->run, 0, sizeof(bus->run));
	bus->run.arrived = !bus->fault;
	if (bus->fault || fake_bus.silent)
		return;

	bus->busy_works = true;
	bus->run.seen = true;
	bus->run.least_ms = usual_ms + fake_bus.extra_ms;
	bus->run.most_ms = bus->run.least_ms;
	if (fake_bus.stuck)
		bus->fault = TINYEPD_BUSY_STUCK;
}

void tinyepd_bus_run_lingering(struct tinyepd_bus *bus, u8 code, const u8 *data, size_t len,
			       unsigned int usual_ms)
{
	tinyepd_bus_run(bus, code, data, len, usual_ms);
}

void tinyepd_bus_read(struct tinyepd_bus *bus, u8 *data, size_t len, u32 max_hz)
{
	memset(data, 0, len);
}

MODULE_DESCRIPTION("KUnit tests for tinyepd");
MODULE_LICENSE("GPL");
