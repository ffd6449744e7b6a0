// SPDX-License-Identifier: GPL-2.0-only
/*
 * epdtest: the clients that the system tests and the benchmark run, on the
 * panel in $EPD, which is turned by $ROTATE degrees. $SEED seeds them.
 */

#include <time.h>

#include "epdtest.h"

static const struct command {
	const char *name;
	int arguments;
	void (*run)(char **args);
	const char *help;
} commands[] = {
	{ "draw", 1, draw_fbdev, "noise|mapped|dot|frame|grey|black|white: draw through fbdev" },
	{ "check", 0, check_fbdev, "compare the glass with fbdev" },
	{ "check-scanout", 0, check_scanout, "the same, for any client's buffer" },
	{ "card", 0, print_card, "print a PPM of the frame's size, with each of the inks" },
	{ "check-card", 0, check_card, "compare the glass with that card" },
	{ "inks", 1, print_inks, "ROW: print the inks along a row of the glass" },
	{ "random", 1, random_changes, "COUNT: atomic commits with damage clips, each checked" },
	{ "formats", 0, formats, "check each format and buffer layout" },
	{ "hint", 3, hint, "SQUARES REFRESH DELAY_MS: commit with those properties; - for none" },
	{ "restore", 0, restore_properties, "ask for a refresh, then restore what was read back" },
	{ "switch-off", 0, switch_off, "take the mode away as wlroots does, until killed" },
	{ "describe", 0, describe, "print the connector and the mode" },
	{ "console", 0, map_console, "move the console to this panel" },
	{ "keyboard", 0, plug_in_keyboard, "be an idle keyboard until killed" },
	{ "type", 1, type_text, "TEXT: type on a keyboard, 10 keys a second" },
	{ "function-key", 2, press_function_key, "plain|ctrl-alt NUMBER: press it" },
	{ "flips", 2, flips, "paced|unpaced SECONDS: print how many commits complete" },
	{ "blink", 3, blink, "KIND PERIOD_MS COUNT: see timing.c for the kinds" },
	{ "warning", 0, find_warning, "print whether the glass has the square that blinks" },
	{ "pieces", 0, pieces, "write frames to fbdev in blocks of many sizes, each checked" },
	{ "unbroken", 0, unbroken_writes, "write rows to fbdev without a pause, and check" },
	{ "cells", 0, legible_cells, "print how many cells of the console have a glyph" },
	{ "abandon", 0, abandon_buffers, "show large buffers, and exit without removing them" },
	{ "unreadable", 0, unreadable_buffers, "commit dma-bufs while allocations fail" },
	{ "imported", 0, show_imported, "commit a dma-buf, and stay until killed" },
	{ "blanks", 0, blanks, "check the vertical blanks" },
	{ "watch", 1, watch_state, "COUNT: print the next states, as poll() reports them" },
	{ "await", 1, await_state, "STATE: wait for it" },
	{ "dots", 1, dots, "COUNT: small changes through fbdev, each followed by a sync" },
	{ "clips", 0, hostile_clips, "commit absurd damage clips" },
	{ "hammer", 0, hammer, "commit until killed" },
	{ "hold", 0, hold, "keep using the card, fbdev and their mappings until SIGTERM" },
	{ "stuck", 1, stuck_commit, "blocking|queued: commit behind a fence that is late" },
	{ "soak", 1, soak, "COUNT: random commits, sleeps, settings and faults" },
	{ "bind", 1, bind_failing, "NTH: bind the driver while that allocation fails" },
	{ "workload", 0, workload, "benchmark: the peers' workload" },
	{ "commit-digit", 0, commit_digit, "benchmark: a digit, by a KMS commit" },
	{ "smoothed-digit", 0, smoothed_digit, "benchmark: a smoothed one, with a damage clip" },
	{ "conversions", 0, conversion_times, "benchmark: committing each of the host's frames" },
	{ "show-digit", 0, show_digit, "benchmark: a digit, by epdctl show" },
	{ "typing", 0, typing, "benchmark: from key to glass" },
	{ "writer", 1, writer, "SECONDS: benchmark: the flashes that a writer meets" },
	{ "cpu", 0, cpu_time, "benchmark: CPU time of an update" },
	{ 0 }
};

long long now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000LL + now.tv_nsec / 1000;
}

void sleep_until(long long us)
{
	struct timespec when = { us / 1000000, us % 1000000 * 1000 };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &when, NULL);
}

int below(int limit)
{
	return random() % limit;
}

int set_control(const char *name, const char *value)
{
	return write_text(epd_path(name), value);
}

const char *get_control(const char *name)
{
	static char value[64];

	value[read_file(epd_path(name), value, sizeof(value) - 1) - 1] = '\0';
	return value;
}

void sync_glass(void)
{
	int error = set_control("sync", "1");

	if (error)
		fail("sync: %s", strerror(error));
}

int main(int argc, char **argv)
{
	const struct command *command;

	srandom(atoi(getenv("SEED") ?: "1"));
	setlinebuf(stdout);
	for (command = commands; command->name; command++) {
		if (argc == command->arguments + 2 && !strcmp(argv[1], command->name)) {
			command->run(argv + 2);
			return 0;
		}
	}

	for (command = commands; command->name; command++)
		fprintf(stderr, "epdtest %-14s %s\n", command->name, command->help);
	return 2;
}
