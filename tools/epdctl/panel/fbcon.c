// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which framebuffer has the console.
 */

#include <linux/fb.h>
#include <linux/vt.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "panel/device.h"
#include "panel/fbcon.h"

/* The sysfs file that says whether the framebuffer console is running, or NULL. */
const char *fbcon_switch(void)
{
	const struct words names = matching_names(CONSOLES "/vtcon*");

	for (size_t i = 0; i < names.count; i++)
		if (strstr(read_line(text(CONSOLES "/%s/name", names.list[i])), "frame buffer"))
			return text(CONSOLES "/%s/bind", names.list[i]);

	return NULL;
}

bool fbcon_runs(void)
{
	const char *path = fbcon_switch();

	return path && !strcmp(read_line(path), "1");
}

/* @fd is any framebuffer. Returns the path of the one that has the console. */
const char *fbdev_with(int fd, unsigned int console)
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

	/* Without the node, as in a container, we know only the plain cases. */
	if (!exists(path))
		return !strcmp(read_control(device, "console"), "1") ||
		       (matching_names("/sys/class/graphics/fb[0-9]*").count == 1 &&
			!strstr(read_line("/proc/cmdline"), "map:"));

	fd = open_node(path);
	for (unsigned int console = 1; console <= MAX_NR_CONSOLES && !found; console++)
		found = !strcmp(path, fbdev_with(fd, console));
	close(fd);

	return found;
}
