// SPDX-License-Identifier: GPL-2.0-only
/*
 * doctor --report: all that doctor finds, and more, as one text that is fit to publish.
 */

#include <libgen.h>
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "doctor.h"
#include "kernel_log.h"
#include "report.h"
#include "status.h"

#define MESSAGES	40
/* A section of config.txt for one serial number, and a user's home. */
#define PRIVATE		"\\[0[xX][[:xdigit:]]+\\]|/(run/media|media|home)/[^/[:space:]]+"

static FILE *real_output;
static char *draft;
static size_t draft_size;

/* This runs at the exit, so that a report which ends early is printed too. */
static void publish(void)
{
	const char *rest;
	regmatch_t found;
	regex_t private;

	fflush(stdout);
	if (regcomp(&private, PRIVATE, REG_EXTENDED))
		return;

	fputs("```\n", real_output);
	for (rest = draft; !regexec(&private, rest, 1, &found, 0); rest += found.rm_eo)
		fprintf(real_output, "%.*s%s", (int)found.rm_so, rest,
			rest[found.rm_so] == '[' ? "[SERIAL]" : "/HOME");
	fprintf(real_output, "%s```\n", rest);
}

static void print_fact(const char *name, const char *value)
{
	printf("%-18s %s\n", name, *value ? value : "not known");
}

static const char *system_name(void)
{
	FILE *file = fopen("/etc/os-release", "r");
	char line[200], name[200] = "";

	while (file && fgets(line, sizeof(line), file))
		sscanf(line, "PRETTY_NAME=\"%[^\"]", name);
	if (file)
		fclose(file);

	return text("%s", name);
}

static const char *spi_drivers(void)
{
	const struct words hosts = matching_names("/sys/class/spi_master/spi*");
	struct words found = { 0 };

	for (size_t i = 0; i < hosts.count; i++) {
		char *driver = realpath(text("/sys/class/spi_master/%s/device/driver",
					     hosts.list[i]), NULL);

		add_word(&found, text("%s: %s", hosts.list[i], driver ? basename(driver) : "none"));
	}

	return join(&found, ", ");
}

static void print_versions(void)
{
	const struct words sources = matching_names("/usr/src/tinyepd-*");
	struct utsname system;

	uname(&system);
	print_fact("epdctl", VERSION);
	print_fact("driver", join(&sources, ", "));
	print_fact("kernel", text("%s %s", system.release, system.machine));
	print_fact("system", system_name());
	print_fact("board", read_line("/proc/device-tree/model"));
	print_fact("SPI drivers", spi_drivers());
}

enum exit_code report(const char *wanted, const char *path)
{
	const bool is_traced = start_trace();
	struct findings findings;
	FILE *memory = open_memstream(&draft, &draft_size);

	if (!memory)
		die(EXIT_FAILED, "out of memory");
	real_output = stdout;
	stdout = memory;
	atexit(publish);

	print_versions();
	puts("\n== Checks");
	findings = examine(wanted, path);
	stop_trace();

	if (findings.device) {
		puts("\n== Status");
		print_status(findings.device, false);
	}

	puts("\n== Kernel messages");
	print_messages(MESSAGES);

	if (findings.device) {
		puts("\n== Commands and waits of the test card's refresh");
		if (is_traced)
			print_trace(findings.device);
		else
			puts("(run with sudo to include them)");
	}

	return findings.status;
}
