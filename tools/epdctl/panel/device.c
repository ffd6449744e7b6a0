// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding a panel, and its controls in sysfs.
 */

#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "base/lists.h"
#include "panel/device.h"

/* A device's modalias is its panel's name, whether or not the driver has taken it. */
const char *name_in_devicetree(const char *device)
{
	const char *alias = read_control(device, "modalias");

	return starts_with(alias, "spi:") ? alias + strlen("spi:") : alias;
}

struct words bound_devices(void)
{
	return matching_names("/sys/bus/spi/drivers/tinyepd/spi[0-9]*");
}

bool exists(const char *path)
{
	return path && !access(path, F_OK);
}

/* A container sees every panel in sysfs, but has only the card that it was given. */
static const char *first_device(const struct words *devices)
{
	for (size_t i = 0; i < devices->count; i++)
		if (exists(card_of(devices->list[i])))
			return devices->list[i];

	return devices->count ? devices->list[0] : NULL;
}

/* @wanted is a device's name, one of its nodes in /dev, or NULL for the first. */
const char *look_for_device(const char *wanted)
{
	const struct words devices = bound_devices();
	char *target = NULL;
	struct stat node;

	if (!wanted)
		return first_device(&devices);

	if (strchr(wanted, '/') && !stat(wanted, &node))
		target = realpath(S_ISCHR(node.st_mode) ?
				  text("/sys/dev/char/%u:%u/device", major(node.st_rdev),
				       minor(node.st_rdev)) : wanted, NULL);
	if (target)
		wanted = basename(target);

	return has_word(&devices, wanted) ? wanted : NULL;
}

/* The same, but it ends the program if there is no such panel. */
const char *find_device(const char *wanted)
{
	const char *device = look_for_device(wanted);
	const struct words devices = bound_devices();

	if (device)
		return device;

	if (devices.count)
		die(EXIT_NO_PANEL, "%s is not a panel; there is %s", wanted,
		    join(&devices, " and "));
	die(EXIT_NO_PANEL, "no panel found; 'epdctl doctor' tells why");
}

/* The node in @folder for the device's child that matches @pattern, or NULL. */
static char *device_node(const char *device, const char *pattern, const char *folder)
{
	const struct words names = matching_names(text(SPI_DEVICES "/%s/%s", device, pattern));

	return names.count ? text("%s/%s", folder, names.list[0]) : NULL;
}

const char *card_of(const char *device)
{
	const char *numbered = device_node(device, "drm/card*", "/dev/dri");
	const char *named = text("/dev/epaper/%s-card", device);

	return !exists(numbered) && exists(named) ? named : numbered;
}

const char *connector_of(const char *device)
{
	return device_node(device, "drm/card*/card*-SPI-*", "/sys/class/drm");
}

const char *fbdev_of(const char *device)
{
	return device_node(device, "graphics/fb*", "/dev");
}

bool is_in_video(void)
{
	const struct group *video = getgrnam("video");

	return video && (getegid() == video->gr_gid || group_member(video->gr_gid));
}

static const char *access_advice(void)
{
	if (is_in_video())
		return "udev has not given the panel to the group video; see 'sudo epdctl doctor'";

	return "join the group video with 'sudo adduser $USER video', and log in again";
}

int open_node(const char *path)
{
	int fd = path ? open(path, O_RDWR | O_CLOEXEC) : -1;

	if (fd < 0 && errno == EACCES)
		die(EXIT_FAILED, "%s: %s; %s", path, strerror(EACCES), access_advice());
	if (fd < 0)
		die(EXIT_FAILED, "%s: %s", path ? path : "the panel's card", strerror(errno));

	return fd;
}

/* The command that adds @words to the device's line in config.txt, and keeps the rest of it. */
const char *setup_advice(const char *device, const char *words)
{
	const bool usual = bound_devices().count <= 1;

	return text("sudo epdctl setup %s%s", usual ? "" : text("--device %s ", device), words);
}

char *read_control(const char *device, const char *name)
{
	return read_line(text(SPI_DEVICES "/%s/%s", device, name));
}

/* For writing. Returns -1 if there is no such control. */
int open_control(const char *device, const char *name)
{
	int fd = open(text(SPI_DEVICES "/%s/%s", device, name), O_WRONLY | O_CLOEXEC);

	if (fd < 0 && errno == EACCES)
		die(EXIT_FAILED, "only root and the group video may control the panel; %s",
		    access_advice());

	return fd;
}

/* Returns 0 or an errno. */
int write_control(const char *device, const char *name, const char *value)
{
	const char *line = text("%s\n", value);
	int fd = open_control(device, name), error;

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
	if (error == EOPNOTSUPP)
		die(EXIT_USAGE, "%s is not for %s: " NO_GREYS, name, read_control(device, "panel"));
	if (error == ENODATA)
		die(EXIT_FAILED, "nothing has been drawn since boot; show a picture first");
	if (error)
		die(EXIT_FAILED, "%s: %s", name, strerror(error));
}
