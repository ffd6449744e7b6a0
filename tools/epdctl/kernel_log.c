// SPDX-License-Identifier: GPL-2.0-only
/*
 * Our part of the kernel's log: the messages, and the driver's trace of its commands.
 */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

#include "base/util.h"
#include "kernel_log.h"

#define DRM_DEBUG	"/sys/module/drm/parameters/debug"
#define DRM_UT_DRIVER	0x02
#define RECORD_BYTES	8192

struct record {
	unsigned int priority;	/* the level, and above that the facility: 0 for the kernel */
	unsigned long long us;
	char text[RECORD_BYTES];
};

static int trace_log = -1;
static int debug_file = -1;
static const char *usual_debug;

static int open_log(void)
{
	return open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
}

static bool read_record(int log, struct record *record)
{
	char line[RECORD_BYTES];

	for (;;) {
		const ssize_t length = read(log, line, sizeof(line) - 1);

		/* The log has moved on, and the next read gives its oldest record. */
		if (length < 0 && errno == EPIPE)
			continue;
		if (length <= 0)
			return false;

		line[length] = '\0';
		if (sscanf(line, "%u,%*u,%llu,%*[^;];%[^\n]", &record->priority, &record->us,
			   record->text) == 3)
			return true;
	}
}

/* Not those of programs, or of the audit system, which may name us beside a user. */
static bool is_our_message(const struct record *record)
{
	if (record->priority >= LOG_DEBUG || starts_with(record->text, "audit"))
		return false;

	return strstr(record->text, "tinyepd") || strstr(record->text, "epaper");
}

/* Prints the last few. */
void print_messages(size_t most)
{
	const int log = open_log();
	struct words lines = { 0 };
	struct record record;

	if (log < 0) {
		puts("(run with sudo to include the kernel's log)");
		return;
	}

	while (read_record(log, &record))
		if (is_our_message(&record))
			add_word(&lines, text("[%10.3f] %s", record.us / 1e6, record.text));
	close(log);

	for (size_t i = lines.count > most ? lines.count - most : 0; i < lines.count; i++)
		puts(lines.list[i]);
}

/* This is safe in a signal's handler, and does nothing a second time. */
void stop_trace(void)
{
	if (debug_file >= 0 && write(debug_file, usual_debug, strlen(usual_debug)) > 0)
		debug_file = -1;
}

static void stop_and_die(int number)
{
	stop_trace();
	signal(number, SIG_DFL);
	raise(number);
}

/* Has the driver log its commands until stop_trace(), or until we end. Only root can. */
bool start_trace(void)
{
	static const int endings[] = { SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM };

	usual_debug = read_line(DRM_DEBUG);
	trace_log = open_log();
	debug_file = open(DRM_DEBUG, O_WRONLY | O_CLOEXEC);
	if (trace_log < 0 || debug_file < 0)
		return false;

	atexit(stop_trace);
	for (size_t i = 0; i < COUNT(endings); i++)
		if (signal(endings[i], stop_and_die) == SIG_IGN)
			signal(endings[i], SIG_IGN);

	lseek(trace_log, 0, SEEK_END);
	return dprintf(debug_file, "%lu", strtoul(usual_debug, NULL, 0) | DRM_UT_DRIVER) > 0;
}

/* A line is "tinyepd DEVICE: [drm:FUNCTION [tinyepd]] WHAT". */
void print_trace(const char *device)
{
	const char *start = text("tinyepd %s: [drm:", device);
	unsigned long long first_us = 0;
	struct record record;

	while (read_record(trace_log, &record)) {
		if (record.priority != LOG_DEBUG || !starts_with(record.text, start))
			continue;

		if (!first_us)
			first_us = record.us;
		printf("%9.1f ms %s\n", (record.us - first_us) / 1e3,
		       strrchr(record.text, ']') + 1);
	}
}
