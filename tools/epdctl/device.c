// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding a panel, and its controls in sysfs.
 */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "epdctl.h"

#define DRIVER	"/sys/bus/spi/drivers/tinyepd"

/* The last parts of the paths that match, in order, and then NULL. */
static char **matches(const char *pattern)
{
	glob_t found = { 0 };
	char **names;

	glob(pattern, 0, NULL, &found);
	names = allocate((found.gl_pathc + 1) * sizeof(*names));
	for (size_t i = 0; i < found.gl_pathc; i++)
		names[i] = basename(found.gl_pathv[i]);

	return names;
}

char **list_devices(const char *folder)
{
	return matches(text("%s/spi[0-9]*", folder));
}

/* @wanted is a device's name, one of its nodes in /dev, or NULL for the first. */
const char *find_device(const char *wanted)
{
	char **devices = list_devices(DRIVER), *target = NULL;
	struct stat node;

	if (wanted && strchr(wanted, '/') && !stat(wanted, &node))
		target = realpath(S_ISCHR(node.st_mode) ?
				  text("/sys/dev/char/%u:%u/device", major(node.st_rdev),
				       minor(node.st_rdev)) : wanted, NULL);

	for (char **device = devices; *device; device++)
		if (!wanted || !strcmp(*device, target ? basename(target) : wanted))
			return *device;

	if (*devices)
		die(EXIT_NO_PANEL, "%s is not a panel; there is %s%s", wanted, devices[0],
		    devices[1] ? text(" and %s", devices[1]) : "");
	die(EXIT_NO_PANEL, "no panel found; 'epdctl doctor' tells why");
}

/* The node in @folder for the device's child that matches @pattern, or NULL. */
char *device_node(const char *device, const char *pattern, const char *folder)
{
	char *name = *matches(text(SPI_DEVICES "/%s/%s", device, pattern));

	return name ? text("%s/%s", folder, name) : NULL;
}

/* Empty if the file cannot be read. */
char *read_line(const char *path)
{
	FILE *file = fopen(path, "r");
	char line[512] = "";

	if (file) {
		if (!fgets(line, sizeof(line), file))
			line[0] = '\0';
		fclose(file);
	}

	return text("%.*s", (int)strcspn(line, "\n"), line);
}

char *read_control(const char *device, const char *name)
{
	return read_line(text(SPI_DEVICES "/%s/%s", device, name));
}

/* Returns 0 or an errno. */
int write_control(const char *device, const char *name, const char *value)
{
	int fd = open(text(SPI_DEVICES "/%s/%s", device, name), O_WRONLY), error;
	const char *line = text("%s\n", value);

	if (fd < 0 && errno == EACCES)
		die(EXIT_FAILED, "only root and the group video may control the panel");
	if (fd < 0)
		return errno;

	error = write(fd, line, strlen(line)) < 0 ? errno : 0;
	close(fd);

	return error;
}

/* What a control takes, in words. */
static const char *values_of(const char *name)
{
	const char *names = "";

	if (!strcmp(name, "refresh"))
		return "fast or full";

	for (size_t i = 0; settings[i].values; i++) {
		if (!strcmp(name, settings[i].parameter.name))
			return settings[i].values;
		names = text("%s %s", names, settings[i].parameter.name);
	}
	die(EXIT_USAGE, "no setting '%s'; there are:%s refresh", name, names);
}

void set_control(const char *device, const char *name, const char *value)
{
	const char *values = values_of(name);
	int error = write_control(device, name, value);

	if (error == EINVAL)
		die(EXIT_USAGE, "%s takes %s, not '%s'", name, values, value);
	if (error == ENODATA)
		die(EXIT_FAILED, "nothing has been drawn since boot; show a picture first");
	if (error)
		die(EXIT_FAILED, "%s: %s", name, strerror(error));
}

void wait_for_glass(const char *device)
{
	int error = write_control(device, "sync", "1");

	if (error && !strcmp(read_control(device, "state"), "error"))
		die(EXIT_FAILED, "%s", read_control(device, "last_error"));
	if (error)
		die(EXIT_FAILED, "waiting for the panel: %s", strerror(error));
}

/* The driver's values have no character that JSON would need escaped. */
static void print_field(const char *name, const char *value, bool json)
{
	const char *quote = *value && !value[strspn(value, "0123456789")] ? "" : "\"";

	if (json)
		printf(",\n  \"%s\": %s%s%s", name, quote, value, quote);
	else
		printf("%-18s %s\n", name, value);
}

void print_status(const char *device, bool json)
{
	static const char *const facts[] = { "panel", "state", "last_error", "busy_line" };
	static const char *const counters[] = {
		"refreshes_partial", "refreshes_fast", "refreshes_full", "frames_skipped",
		"frames_merged", "bytes", "errors",
	};
	struct picture size = blank_picture(device);
	size_t i;

	if (json)
		printf("{\n  \"device\": \"%s\"", device);
	else
		print_field("device", device, json);

	for (i = 0; i < COUNT(facts); i++)
		print_field(facts[i], read_control(device, facts[i]), json);
	print_field("width", text("%u", size.width), json);
	print_field("height", text("%u", size.height), json);
	for (i = 0; settings[i].values; i++) {
		const char *name = settings[i].parameter.name;

		print_field(name, read_control(device, name), json);
	}
	for (i = 0; i < COUNT(counters); i++)
		print_field(counters[i], read_control(device, text("statistics/%s", counters[i])),
			    json);
	if (json)
		puts("\n}");
}
