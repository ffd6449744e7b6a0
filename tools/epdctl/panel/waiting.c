// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waiting for the panel, and for other runs of epdctl. A long wait is explained.
 */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/param.h>
#include <time.h>
#include <unistd.h>

#include <xf86drm.h>

#include "base/lists.h"
#include "base/palette.h"
#include "panel/device.h"
#include "panel/waiting.h"

#define LONG_WAIT_MS	2000
#define SLOW_REFRESH_S	15
/* Only doctor keeps its turn through refreshes, of which two may take this long. */
#define LONGEST_TURN_S	300

struct wait {
	const char *device;
	bool in_queue;		/* another epdctl is ahead of us */
	bool gives_way;		/* to the wear limit: the program ends instead */
	int least_s;		/* but no sooner than this */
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

static bool is_held(const char *device)
{
	const long ms = atol(read_control(device, "wait_ms"));

	return ms >= LONG_WAIT_MS && atol(read_control(device, "min_interval_ms")) >= ms;
}

/* Returns NULL if there is nothing to say yet. */
static const char *cause(const struct wait *wait, int seconds)
{
	const long ms = atol(read_control(wait->device, "wait_ms"));

	if (is_held(wait->device))
		return text("the next refresh is in %ld s, as min_interval_ms is %s",
			    (ms + 999) / 1000, read_control(wait->device, "min_interval_ms"));
	if (ms >= LONG_WAIT_MS)
		return text("the next attempt is in %ld s, after a fault", (ms + 999) / 1000);
	if (is_slow(wait->device, seconds))
		return text("the refresh is not over after %d s; cold, or a loose BUSY wire?",
			    seconds);

	return NULL;
}

static void watch_queue(int seconds)
{
	if (seconds == LONG_WAIT_MS / 1000)
		notice("waiting for another epdctl, for up to %d s", LONGEST_TURN_S);
	if (seconds == LONGEST_TURN_S)
		die(EXIT_HELD, "another epdctl holds the panel; resume it if it is stopped");
}

/* In a thread, since a sync that is interrupted and begun again would wait for newer frames too. */
static void *explain(void *data)
{
	struct wait *wait = data;
	bool told = false, held = false;
	struct timespec next;

	clock_gettime(CLOCK_MONOTONIC, &next);
	for (int seconds = 1; ; seconds++) {
		const char *why;

		next.tv_sec++;
		if (!sem_clockwait(&wait->over, CLOCK_MONOTONIC, &next))
			return NULL;

		if (wait->in_queue) {
			watch_queue(seconds);
			continue;
		}

		why = told ? NULL : cause(wait, seconds);
		if (why) {
			notice("waiting: %s", why);
			told = true;
		}

		/* The driver has the picture, and shows it whether or not anyone waits. */
		held = held || (wait->gives_way && is_held(wait->device));
		if (held && seconds >= wait->least_s)
			exit(EXIT_OK);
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

	/* With a read-only /sys there are no turns. open_card() is patient enough for that. */
	if (fd < 0 && errno == EROFS)
		return -1;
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

static long count(const char *device, const char *counter)
{
	return atol(read_control(device, text("statistics/%s", counter)));
}

static long refreshes(const char *device)
{
	return count(device, "refreshes_partial") + count(device, "refreshes_fast") +
	       count(device, "refreshes_full") + count(device, "refreshes_grey");
}

/*
 * For those who can only read /sys. If others go on drawing, the state stays "updating", but
 * the second refresh to end from now on has begun after our picture came. We cannot cut the
 * pause after a fault short, and it may last hours, so then we give up.
 */
static int watch_glass(const char *device)
{
	const long enough = refreshes(device) + 2, errors = count(device, "errors");
	struct pollfd file = { open(text(SPI_DEVICES "/%s/state", device), O_RDONLY), POLLPRI, 0 };

	for (;;) {
		char state[16] = "";

		if (pread(file.fd, state, sizeof(state) - 1, 0) <= 0)
			return -ENODEV;
		if (starts_with(state, "error") &&
		    (count(device, "errors") != errors ||
		     atol(read_control(device, "wait_ms")) >= LONG_WAIT_MS))
			return -EIO;
		if (starts_with(state, "idle") || starts_with(state, "sleeping"))
			return 0;
		if (starts_with(state, "updating") && refreshes(device) >= enough)
			return 0;

		poll(&file, 1, LONG_WAIT_MS);
	}
}

/* In a container, the card does what sync does. That of an older driver does not. */
static int sync_card(const char *device, enum patience patience)
{
	const int card = open(card_of(device) ?: "", O_RDWR | O_CLOEXEC);
	int error = 0;

	if (card < 0)
		return -watch_glass(device);

	/* Whoever opens a free card becomes its master, and would keep newer pictures out. */
	drmDropMaster(card);
	if (patience == UNTIL_SHOWN ? fsync(card) : fdatasync(card))
		error = errno;
	close(card);

	return error == EINVAL ? -watch_glass(device) : error;
}

static void sync_glass(struct wait *wait, enum patience patience)
{
	const char *device = wait->device;
	int error;

	begin(wait);
	error = write_control(device, "sync", patience == UNTIL_SHOWN ? "1" : "unless-replaced");
	if (error == EROFS)
		error = sync_card(device, patience);
	end(wait);

	if (error && !strcmp(read_control(device, "state"), "error"))
		die(EXIT_FAILED, "%s", read_control(device, "last_error"));
	if (error)
		die(EXIT_FAILED, "waiting for the panel: %s", strerror(error));

	if (!strcmp(read_control(device, "busy_line"), "silent"))
		notice("warning: BUSY is silent, so nothing may be connected; see epdctl doctor");
}

void wait_for_glass(const char *device, enum patience patience)
{
	sync_glass(&(struct wait){ .device = device }, patience);
}

/*
 * The same, but if the wear limit holds the picture back, this ends the program. After a
 * picture, that takes about as long as a refresh, as a loop may have nothing else to pace it.
 */
void wait_unless_held(const char *device, enum patience patience)
{
	const struct panel *panel = find_panel(read_control(device, "panel"));
	struct wait wait = { .device = device, .gives_way = true };

	if (patience == UNTIL_SHOWN_OR_REPLACED && panel && !panel->has_partial)
		wait.least_s = panel->longest_ms / 1000;
	sync_glass(&wait, patience);
}

static bool is_asleep(const char *device)
{
	return !strcmp(read_control(device, "state"), "sleeping");
}

/* For a driver that has no file called sleep, as after an upgrade and before the reboot. */
static void sleep_by_idle_time(const char *device)
{
	const int turn = take_turn(device);
	const char *usual_delay = read_control(device, SLEEP_DELAY);
	sigset_t all, before;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	write_control(device, SLEEP_DELAY, "0");
	usleep(SETTLE_US);
	write_control(device, SLEEP_DELAY, usual_delay);
	sigprocmask(SIG_SETMASK, &before, NULL);
	close(turn);
}

/* Returns when the panel's supply is safe to cut. The next picture wakes it as usual. */
void put_to_sleep(const char *device)
{
	int error;

	if (access(text(SPI_DEVICES "/%s/" SLEEP_DELAY, device), W_OK))
		die(EXIT_FAILED, "only root may put the panel to sleep, and /sys must be writable");

	wait_for_glass(device, UNTIL_SHOWN);
	error = write_control(device, "sleep", "1");
	if (error == ENOENT)
		sleep_by_idle_time(device);
	else if (error)
		die(EXIT_FAILED, "%s", read_control(device, "last_error"));

	usleep(SETTLE_US);
	if (!is_asleep(device))
		die(EXIT_FAILED, "the panel stays awake; is another program drawing?");
}
