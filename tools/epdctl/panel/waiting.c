// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waiting for the panel, and for other runs of epdctl. A long wait is explained.
 */

#include <errno.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/param.h>
#include <time.h>
#include <unistd.h>

#include "base/lists.h"
#include "base/palette.h"
#include "panel/device.h"
#include "panel/waiting.h"

#define LONG_WAIT_MS	2000
#define SLOW_REFRESH_S	15

struct wait {
	const char *device;
	bool in_queue;		/* another epdctl is ahead of us */
	pthread_t thread;
	bool has_thread;
	sem_t over;
};

/* Whether no healthy refresh takes this long at room temperature. Colour may take minutes. */
static bool is_slow(const char *device, unsigned int seconds)
{
	const struct panel *panel = find_panel(read_control(device, "panel"));

	if (panel && parse_palette(panel->palette).has_colour)
		return false;

	return seconds >= MAX(SLOW_REFRESH_S, panel ? 2 * panel->longest_ms / 1000 : 0);
}

/* Returns NULL if there is nothing to say yet. */
static const char *cause(const struct wait *wait, int seconds)
{
	const long ms = atol(read_control(wait->device, "wait_ms"));
	const long interval = atol(read_control(wait->device, "min_interval_ms"));

	if (ms >= LONG_WAIT_MS && interval >= ms)
		return text("the next refresh is in %ld s, as min_interval_ms is %ld",
			    (ms + 999) / 1000, interval);
	if (ms >= LONG_WAIT_MS)
		return text("the next attempt is in %ld s, after a fault", (ms + 999) / 1000);
	if (is_slow(wait->device, seconds))
		return text("the refresh is not over after %d s; cold, or a loose BUSY wire?",
			    seconds);

	return NULL;
}

/* In a thread, since a sync that is interrupted and begun again would wait for newer frames too. */
static void *explain(void *data)
{
	struct wait *wait = data;
	struct timespec next;

	clock_gettime(CLOCK_MONOTONIC, &next);
	for (int seconds = 1; ; seconds++) {
		const char *why;

		next.tv_sec++;
		if (!sem_clockwait(&wait->over, CLOCK_MONOTONIC, &next))
			return NULL;

		why = cause(wait, seconds);
		if (why) {
			notice("waiting%s: %s", wait->in_queue ? " for another epdctl" : "", why);
			return NULL;
		}
	}
}

static void begin(struct wait *wait)
{
	sem_init(&wait->over, false, 0);
	wait->has_thread = !pthread_create(&wait->thread, NULL, explain, wait);
}

static void end(struct wait *wait)
{
	sem_post(&wait->over);
	if (wait->has_thread)
		pthread_join(wait->thread, NULL);
}

/* Waits until no other epdctl has the card. The turn ends when the returned file is closed. */
int take_turn(const char *device)
{
	struct wait wait = { .device = device, .in_queue = true };
	const int fd = open_control(device, "sync");

	if (fd < 0)
		die(EXIT_NO_PANEL, "%s has gone", device);

	if (flock(fd, LOCK_EX | LOCK_NB)) {
		begin(&wait);
		if (flock(fd, LOCK_EX))
			die(EXIT_FAILED, "waiting for another epdctl: %s", strerror(errno));
		end(&wait);
	}

	return fd;
}

void wait_for_glass(const char *device)
{
	struct wait wait = { .device = device };
	int error;

	begin(&wait);
	error = write_control(device, "sync", "1");
	end(&wait);

	if (error && !strcmp(read_control(device, "state"), "error"))
		die(EXIT_FAILED, "%s", read_control(device, "last_error"));
	if (error)
		die(EXIT_FAILED, "waiting for the panel: %s", strerror(error));

	if (!strcmp(read_control(device, "busy_line"), "silent"))
		notice("warning: BUSY is silent, so nothing may be connected; see epdctl doctor");
}
