// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panel's line in the Raspberry Pi's config.txt.
 */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "epdctl.h"

/* The firmware ignores the rest of a longer line. */
#define LINE_LIMIT	98
#define DEFAULT_BUS	"spi0-0"
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

#define ANY		.choices = "*"

/* Those that are not settings. */
static const struct parameter parameters[] = {
	{ "rotate", .choices = "|0|90|180|270|" },
	{ "speed", .min = 1, .max = 125000000 },
	{ "reset_pin", .max = 53 },
	{ "dc_pin", .max = 53 },
	{ "busy_pin", .max = 53 },
	{ "pwr_pin", .max = 53 },
	{ "pwr", .bare = true },
	{ "nine_bit", .bare = true },
	{ "console", .bare = true },
	{ "signage", .bare = true },
	{ "three_wire", SWITCH },
	{ "fbdev", SWITCH },
	{ "register_partial", SWITCH },
	{ "otp_waveform", SWITCH },
	{ "external_sensor", SWITCH },
	{ "border", .choices = "|white|black|floating|" },
	{ "vcom", .max = 255 },
	{ "sensor_offset", .min = -8, .max = 7 },
	{ "firmware", ANY },
	{ "thermal_zone", ANY },
};

static const char *const buses[] = {
	DEFAULT_BUS, "spi0-1", "spi1-0", "spi1-1", "spi1-2", "spi2-0", "spi2-1", "spi2-2",
};

const char *default_config(void)
{
	/* Where the first exists, the second is only a note that says so. */
	return access("/boot/firmware/config.txt", F_OK) && !access("/boot/config.txt", F_OK) ?
	       "/boot/config.txt" : "/boot/firmware/config.txt";
}

void list_panels(void)
{
	for (size_t i = 0; panels[i].name; i++)
		printf("%-13s %s\n", panels[i].name, panels[i].sold_as);
}

bool is_panel(const char *name)
{
	for (size_t i = 0; panels[i].name; i++)
		if (!strcmp(name, panels[i].name))
			return true;

	return false;
}

static bool is_bus(const char *word)
{
	for (size_t i = 0; i < COUNT(buses); i++)
		if (!strcmp(word, buses[i]))
			return true;

	return false;
}

static const struct parameter *find_parameter(const char *word)
{
	const char *name = text("%.*s", (int)strcspn(word, "="), word);

	for (size_t i = 0; i < COUNT(parameters); i++)
		if (!strcmp(name, parameters[i].name))
			return &parameters[i];

	for (size_t i = 0; settings[i].values; i++)
		if (!strcmp(name, settings[i].parameter.name))
			return &settings[i].parameter;

	return NULL;
}

/* The firmware would skip a bad parameter in silence, a reboot later. */
static void check_parameter(const char *word)
{
	const struct parameter *known = find_parameter(word);
	const char *value = strchr(word, '=') ? strchr(word, '=') + 1 : NULL;
	long number;
	char *end;

	if (is_bus(word) || (known && known->bare && !value))
		return;
	if (!known)
		die(EXIT_USAGE, "no parameter '%s'; 'man epdctl' lists them", word);
	if (known->bare && !known->choices)
		die(EXIT_USAGE, "%s takes no value", known->name);
	if (!value || !*value || value[strcspn(value, ", \t\r\n|")] ||
	    strlen(word) > LINE_LIMIT - strlen("dtparam="))
		die(EXIT_USAGE, "%s needs a short value, with no comma or space", known->name);

	if (known->choices) {
		if (*known->choices != '*' && !strstr(known->choices, text("|%s|", value)))
			die(EXIT_USAGE, "%s takes one of %s", known->name, known->choices);
		return;
	}

	/* A leading zero would be read as octal. */
	number = strtol(value, &end, 0);
	if (*end || number < known->min || number > known->max ||
	    (value[0] == '0' && isdigit(value[1])))
		die(EXIT_USAGE, "%s takes a number from %ld to %ld", known->name, known->min,
		    known->max);
}

/* What follows "@key=" in a line, or NULL. */
static const char *value_of(const char *line, const char *key)
{
	line += strspn(line, " \t");
	if (strncasecmp(line, key, strlen(key)))
		return NULL;

	line += strlen(key);
	line += strspn(line, " \t");
	return *line == '=' ? line + 1 + strspn(line + 1, " \t") : NULL;
}

bool is_our_overlay(const char *line)
{
	const char *value = value_of(line, "dtoverlay");
	const char *name = value ? text("%.*s", (int)strcspn(value, ",: \t\r\n"), value) : "";

	return !strcmp(name, "tinyepd") || !strcmp(name, "tinyepd-mainline");
}

/* A dtparam line after an overlay may be that overlay's, or the board's. */
static bool is_our_dtparam(const char *line)
{
	const char *value = value_of(line, "dtparam");
	char *words = value ? text("%s", value) : NULL, *word;

	while ((word = strsep(&words, ", \t\r\n")))
		if (*word && !is_bus(word) && !is_panel(word) && !find_parameter(word))
			return false;

	return value;
}

static const char *bus_of(const char *entry)
{
	for (size_t i = 1; i < COUNT(buses); i++)
		if (strstr(entry, buses[i]))
			return buses[i];

	return DEFAULT_BUS;
}

static const char *make_entry(char **words, const char *newline)
{
	const bool mainline = !access("/proc/device-tree/__symbols__/spi0_gpio7", F_OK) &&
			      access("/proc/device-tree/__symbols__/spi0", F_OK);
	const char *line = mainline ? "dtoverlay=tinyepd-mainline" : "dtoverlay=tinyepd";
	const char *done = "";

	for (; *words; words++) {
		if (strlen(line) + 1 + strlen(*words) <= LINE_LIMIT) {
			line = text("%s,%s", line, *words);
		} else {
			done = text("%s%s%s", done, line, newline);
			line = text("dtparam=%s", *words);
		}
	}

	return text("%s%s%s", done, line, newline);
}

static const char *take_line(const char **rest)
{
	const char *line = *rest;

	*rest += strcspn(line, "\n");
	*rest += **rest == '\n';
	return text("%.*s", (int)(*rest - line), line);
}

/*
 * Drops the entries for the same chip select. The new one takes the place of
 * the first that holds for every model; failing that it goes last, under [all].
 */
static void rewrite(FILE *out, const char *old, const char *entry, const char *newline)
{
	bool for_all = true, placed = false, open_line = false;

	if (!strncmp(old, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK))) {
		fputs(BYTE_ORDER_MARK, out);
		old += strlen(BYTE_ORDER_MARK);
	}

	while (*old) {
		const char *line = take_line(&old), *start = line + strspn(line, " \t"), *ahead;

		if (*start == '[')
			for_all = !strncasecmp(start, "[all]", strlen("[all]"));

		if (is_our_overlay(line)) {
			for (ahead = old; is_our_dtparam(take_line(&ahead)); ahead = old)
				line = text("%s%s", line, take_line(&old));

			if (!strcmp(bus_of(line), bus_of(entry))) {
				if (placed || !for_all)
					continue;
				line = entry;
				placed = true;
			}
		}
		fputs(line, out);
		open_line = line[strlen(line) - 1] != '\n';
	}

	if (!placed)
		fprintf(out, "%s%s%s%s", open_line ? newline : "", for_all ? "" : "[all]",
			for_all ? "" : newline, entry);
}

static const char *read_config(const char *path, struct stat *info)
{
	FILE *file = fopen(path, "r");
	char *contents;

	if (!file || fstat(fileno(file), info))
		die(EXIT_FAILED, "%s: %s; name the file with --config", path, strerror(errno));

	contents = allocate(info->st_size + 1);
	if (fread(contents, 1, info->st_size, file) != (size_t)info->st_size)
		die(EXIT_FAILED, "%s: cannot read it", path);
	fclose(file);

	if (strlen(contents) != (size_t)info->st_size)
		die(EXIT_FAILED, "%s: not plain text (UTF-16?); save it as ASCII or UTF-8", path);
	if (strchr(contents, '\r') && !strchr(contents, '\n'))
		die(EXIT_FAILED, "%s: its lines end in CR alone; save it with LF or CRLF", path);

	return contents;
}

/* A Pi does not boot from half a config.txt, so a file is replaced whole or not at all. */
static void replace_file(const char *path, const char *contents, mode_t mode)
{
	const char *temporary = text("%s.new", path);
	int fd = open(temporary, O_WRONLY | O_CREAT | O_TRUNC, mode & 0777);
	ssize_t size = strlen(contents);

	if (fd < 0 || write(fd, contents, size) != size || fsync(fd) || close(fd) ||
	    rename(temporary, path)) {
		int error = errno;

		unlink(temporary);
		die(EXIT_FAILED, "%s: %s%s", path, strerror(error),
		    error == EACCES ? "; run it with sudo" : "");
	}
}

void setup(const char *config, char **words)
{
	const char *old, *entry, *newline, *path;
	struct stat info;
	size_t size;
	char *new;
	FILE *out;

	if (!is_panel(words[0]))
		die(EXIT_USAGE, "no panel '%s'; 'epdctl panels' lists them", words[0]);
	for (char **word = words + 1; *word; word++)
		check_parameter(*word);

	old = read_config(config, &info);
	newline = strstr(old, "\r\n") ? "\r\n" : "\n";
	entry = make_entry(words, newline);
	path = realpath(config, NULL);
	out = open_memstream(&new, &size);
	if (!path || !out)
		die(EXIT_FAILED, "%s: %s", config, strerror(errno));
	rewrite(out, old, entry, newline);
	if (fclose(out))
		die(EXIT_FAILED, "out of memory");

	if (!strcmp(old, new)) {
		printf("%s has this already:\n%s", config, entry);
		return;
	}

	replace_file(text("%s.bak", path), old, info.st_mode);
	replace_file(path, new, info.st_mode);
	printf("%s now has:\n%sThe old file is %s.bak. Reboot to start the panel.\n", config, entry,
	       path);
}
