// SPDX-License-Identifier: GPL-2.0-only
/*
 * epdctl console: moves the console. The kernel gives it to whichever framebuffer came first.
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
#include "panel/device.h"
#include "panel/fbcon.h"

#define OTHER_CALLS_S	30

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

/* One that takes long has been stopped, so we go on without it. */
static void wait_for_other_calls(void)
{
	const double deadline = seconds_since_boot() + OTHER_CALLS_S;
	const int lock = open(CONSOLES, O_RDONLY);

	while (flock(lock, LOCK_EX | LOCK_NB) && errno == EWOULDBLOCK && pause_before(deadline))
		continue;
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

	wait_for_other_calls();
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
