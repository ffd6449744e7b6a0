// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waiting: for a time, or for the BUSY pin, and measuring how long that lasts.
 *
 * The interrupt records the edges, so the measurement holds however late the
 * worker runs. Without an interrupt, we poll, and get only a range.
 */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>
#include <linux/spi/spi.h>

#include "chips/bus.h"

#define READY_TIMEOUT_MS	2000
/* Inky gives a BUSY that lingers this long, and then goes on. */
#define LINGER_MS		1000
/* BUSY can follow its command late: GxEPD2 allows it 1 ms, Waveshare 10 ms or more. */
#define BUSY_LATEST_MS		20
#define BUSY_POLL_US		1000
#define SLEEP_SLACK_US		100
/* A cold panel takes up to three times as long as usual. This leaves a tenth to spare. */
#define SLOWEST_PERCENT		330
#define TIMEOUT_SPARE_MS	6000

static irqreturn_t busy_interrupt(int irq, void *data)
{
	struct tinyepd_edges *edges = data;

	edges->last = ktime_get();
	if (!edges->count)
		edges->first = edges->last;
	WRITE_ONCE(edges->count, edges->count + 1);
	wake_up(&edges->wait);

	return IRQ_HANDLED;
}

/* Where the pin has no interrupt, it is polled. */
void tinyepd_bus_init_busy(struct tinyepd_bus *bus)
{
	const unsigned long flags = IRQF_TRIGGER_RISING | IRQF_TRIGGER_FALLING | IRQF_NO_AUTOEN;
	struct device *dev = &bus->spi->dev;
	int irq = gpiod_to_irq(bus->busy);

	init_waitqueue_head(&bus->edges.wait);
	if (irq > 0 && devm_request_any_context_irq(dev, irq, busy_interrupt, flags, dev_name(dev),
						    &bus->edges) >= 0)
		bus->irq = irq;
}

/* The interrupt is on only during a wait, so that a floating line cannot storm. */
static void start_watching(struct tinyepd_bus *bus)
{
	bus->edges.count = 0;
	if (bus->irq)
		enable_irq(bus->irq);
}

static void stop_watching(struct tinyepd_bus *bus)
{
	if (bus->irq)
		disable_irq(bus->irq);
}

static bool is_busy(struct tinyepd_bus *bus)
{
	int level = gpiod_get_value_cansleep(bus->busy);

	if (level < 0)
		tinyepd_bus_fail(bus, TINYEPD_PIN_FAILED);

	return level > 0;
}

/*
 * Returns false if BUSY is still asserted after @timeout_ms from @since, which
 * becomes the last time at which it was sure to be asserted.
 */
static bool wait_released(struct tinyepd_bus *bus, ktime_t *since, unsigned int timeout_ms)
{
	const ktime_t deadline = ktime_add_ms(*since, timeout_ms);
	DEFINE_WAIT_FUNC(wait, woken_wake_function);
	bool released;

	add_wait_queue(&bus->edges.wait, &wait);
	for (;;) {
		ktime_t now = ktime_get();

		released = !is_busy(bus);
		if (released)
			break;

		*since = now;
		if (ktime_after(now, deadline))
			break;

		if (bus->irq)
			wait_woken(&wait, TASK_IDLE, HZ);
		else
			usleep_range_state(BUSY_POLL_US, 2 * BUSY_POLL_US, TASK_IDLE);
	}
	remove_wait_queue(&bus->edges.wait, &wait);

	return released;
}

/* fsleep() may take twice as long as it is asked to, and a picture would wait for that. */
void tinyepd_sleep_ms(unsigned int ms)
{
	const unsigned long us = ms * USEC_PER_MSEC;

	if (us)
		usleep_range_state(us, us + SLEEP_SLACK_US, TASK_IDLE);
}

/* This waits after a fault too. */
void tinyepd_bus_sleep(struct tinyepd_bus *bus, unsigned int ms)
{
	if (!ms)
		return;

	tinyepd_bus_log(bus, "wait %u ms\n", ms);
	tinyepd_sleep_ms(ms);
}

void tinyepd_bus_delay(struct tinyepd_bus *bus, unsigned int ms)
{
	if (!bus->fault)
		tinyepd_bus_sleep(bus, ms);
}

void tinyepd_bus_wait_ready(struct tinyepd_bus *bus)
{
	const bool may_linger = bus->board->busy_lingers;
	const ktime_t start = ktime_get();
	ktime_t since = start;
	bool released;

	if (bus->fault)
		return;

	start_watching(bus);
	released = wait_released(bus, &since, may_linger ? LINGER_MS : READY_TIMEOUT_MS);
	stop_watching(bus);
	tinyepd_bus_log(bus, "wait for BUSY: %s after %lld ms\n", released ? "free" : "stuck",
			ktime_ms_delta(ktime_get(), start));

	if (!released && !may_linger) {
		tinyepd_bus_fail(bus, TINYEPD_BUSY_STUCK);
	} else if (!released && !bus->told_of_lingering) {
		bus->told_of_lingering = true;
		dev_notice(&bus->spi->dev,
			   "BUSY is still asserted after the reset; going on, as some of these boards work regardless\n");
	}
	tinyepd_bus_delay(bus, bus->waits->busy_ms);
}

/* @blind_ms gets the longest time in which BUSY could have come and gone between two looks. */
static bool wait_asserted(struct tinyepd_bus *bus, ktime_t looked, unsigned int *blind_ms)
{
	const ktime_t deadline = ktime_add_ms(ktime_get(), BUSY_LATEST_MS);

	for (;;) {
		ktime_t now = ktime_get();

		if (is_busy(bus) || READ_ONCE(bus->edges.count) >= 2)
			return true;

		*blind_ms = max_t(s64, *blind_ms, ktime_ms_delta(ktime_get(), looked));
		if (ktime_after(now, deadline))
			return false;

		looked = now;
		fsleep(BUSY_POLL_US / 4);
	}
}

static unsigned int slowest(unsigned int usual_ms)
{
	return usual_ms * SLOWEST_PERCENT / 100;
}

/* Returns false if BUSY is still asserted after @timeout_ms. */
static bool run_command(struct tinyepd_bus *bus, u8 code, const u8 *data, size_t len,
			unsigned int usual_ms, unsigned int timeout_ms)
{
	struct tinyepd_run *run = &bus->run;
	ktime_t start, asserted, still;
	bool released = true;
	s64 left_ms;

	memset(run, 0, sizeof(*run));
	if (bus->fault)
		return true;

	/* A command may arrive although its transfer failed, so wait regardless. */
	start_watching(bus);
	start = ktime_get();
	tinyepd_bus_write(bus, code, data, len);

	run->seen = wait_asserted(bus, start, &run->most_ms);
	if (run->seen) {
		bus->busy_works = true;
		asserted = ktime_get();
		still = asserted;
		released = wait_released(bus, &still, timeout_ms);
		run->least_ms = ktime_ms_delta(still, asserted);
		run->most_ms = ktime_ms_delta(ktime_get(), start);
	}
	stop_watching(bus);

	if (bus->edges.count >= 2 && !(bus->edges.count % 2)) {
		run->least_ms = ktime_ms_delta(bus->edges.last, bus->edges.first);
		run->most_ms = ktime_ms_delta(bus->edges.last, start);
	} else if (bus->irq && !bus->edges.count && !run->seen) {
		run->most_ms = 0;
	}

	if (run->seen)
		tinyepd_bus_log(bus, "BUSY %s %u to %u ms; %u expected\n",
				released ? "lasted" : "stuck after", run->least_ms, run->most_ms,
				usual_ms);
	else
		tinyepd_bus_log(bus, "BUSY did not come; waiting up to %u ms\n", slowest(usual_ms));

	/* If BUSY works and did not come, the command whose transfer failed did not arrive. */
	run->arrived = run->seen || !bus->fault || !bus->busy_works;
	left_ms = slowest(usual_ms) - ktime_ms_delta(ktime_get(), start);
	if (run->arrived && !run->seen && left_ms > 0)
		tinyepd_sleep_ms(left_ms + BUSY_LATEST_MS);

	return released;
}

/**
 * tinyepd_bus_run - send a command that makes the controller busy, and wait for it
 * @bus: the bus, whose @run gets what was seen
 * @code: the command
 * @data: its parameters
 * @len: their number
 * @usual_ms: how long it usually takes
 *
 * If BUSY does not come, we wait as long as the slowest panel would need.
 */
void tinyepd_bus_run(struct tinyepd_bus *bus, u8 code, const u8 *data, size_t len,
		     unsigned int usual_ms)
{
	/* If its own transfer fails, part of it may still arrive, so it gets its rest too. */
	const bool is_tried = !bus->fault;

	if (!run_command(bus, code, data, len, usual_ms, slowest(usual_ms) + TIMEOUT_SPARE_MS))
		tinyepd_bus_fail(bus, TINYEPD_BUSY_STUCK);
	else if (is_tried)
		tinyepd_bus_sleep(bus, bus->waits->busy_ms);
}

/* The same, for a command after which BUSY may stay asserted although all is well. */
void tinyepd_bus_run_lingering(struct tinyepd_bus *bus, u8 code, const u8 *data, size_t len,
			       unsigned int usual_ms)
{
	run_command(bus, code, data, len, usual_ms, LINGER_MS);
	tinyepd_bus_delay(bus, bus->waits->busy_ms);
}
