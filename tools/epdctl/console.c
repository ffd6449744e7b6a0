// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which framebuffer has the console. The kernel gives it to whichever came first.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <linux/vt.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "console.h"
#include "device.h"

#define CONSOLES	"/sys/class/vtconsole"

/* The sysfs file that says whether the framebuffer console is running, or NULL. */
const char *fbcon_switch(void)
{
	const struct words names = matching_names(CONSOLES "/vtcon*");

	for (size_t i = 0; i < names.count; i++)
		if (strstr(read_line(text(CONSOLES "/%s/name", names.list[i])), "frame buffer"))
			return text(CONSOLES "/%s/bind", names.list[i]);

	return NULL;
}

static bool fbcon_runs(void)
{
	const char *path = fbcon_switch();

	return path && !strcmp(read_line(path), "1");
}

/* @fd is any framebuffer. Returns the path of the one that has the console. */
static const char *fbdev_with(int fd, unsigned int console)
{
	struct fb_con2fbmap map = { .console = console };

	return ioctl(fd, FBIOGET_CON2FBMAP, &map) ? "" : text("/dev/fb%u", map.framebuffer);
}

bool has_console(const char *device)
{
	const char *path = fbdev_of(device);
	bool found = false;
	int fd;

	if (!path || !fbcon_runs())
		return false;

	fd = open_node(path);
	for (unsigned int console = 1; console <= MAX_NR_CONSOLES && !found; console++)
		found = !strcmp(path, fbdev_with(fd, console));
	close(fd);

	return found;
}

static void start_fbcon(void)
{
	const char *path = fbcon_switch();
	int fd;

	if (!path || fbcon_runs())
		return;

	fd = open(path, O_WRONLY);
	if (fd < 0 || write(fd, "1", 1) < 0)
		die(EXIT_FAILED, "%s: %s", path, strerror(errno));
	close(fd);
}

static void move_consoles(const char *path)
{
	struct fb_con2fbmap map = { .framebuffer = atoi(path + strlen("/dev/fb")) };
	const int fd = open_node(path);

	/* Once its framebuffer has gone, fbcon stays off, and cannot be given another. */
	start_fbcon();
	for (map.console = 1; map.console <= MAX_NR_CONSOLES; map.console++)
		if (ioctl(fd, FBIOPUT_CON2FBMAP, &map))
			die(EXIT_FAILED, "cannot give %s the console: %s", path, strerror(errno));
	close(fd);
}

static bool kernel_was_told(void)
{
	const struct words arguments = split(read_line("/proc/cmdline"), " ");

	for (size_t i = 0; i < arguments.count; i++)
		if (starts_with(arguments.list[i], "fbcon=") && strstr(arguments.list[i], "map:"))
			return true;

	return false;
}

static const char *first_monitor(const struct words *panel_fbdevs)
{
	const struct words names = matching_names("/sys/class/graphics/fb[0-9]*");

	for (size_t i = 0; i < names.count; i++)
		if (!has_word(panel_fbdevs, text("/dev/%s", names.list[i])))
			return text("/dev/%s", names.list[i]);

	return NULL;
}

/* udev calls this whenever a framebuffer comes or goes, and several calls can overlap. */
void place_console(void)
{
	struct words devices, panel_fbdevs = { 0 };
	const char *monitor;

	if (kernel_was_told())
		return;
	if (geteuid())
		die(EXIT_FAILED, "only root may move the console");

	flock(open(CONSOLES, O_RDONLY), LOCK_EX);
	devices = bound_devices();
	for (size_t i = 0; i < devices.count; i++) {
		const char *path = fbdev_of(devices.list[i]);

		if (!path)
			continue;
		if (!strcmp(read_control(devices.list[i], "console"), "1")) {
			move_consoles(path);
			return;
		}
		add_word(&panel_fbdevs, path);
	}

	/* The first console tells: the owner may have put another on a panel by hand. */
	monitor = first_monitor(&panel_fbdevs);
	if (monitor && panel_fbdevs.count &&
	    has_word(&panel_fbdevs, fbdev_with(open_node(monitor), 1)))
		move_consoles(monitor);
}
