// SPDX-License-Identifier: GPL-2.0-only
/*
 * Putting a picture on a panel so that it stays.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <linux/vt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <xf86drm.h>
#include <xf86drmMode.h>

#include "epdctl.h"

#define BYTES_PER_PIXEL	4

static int open_node(const char *path)
{
	int fd = path ? open(path, O_RDWR | O_CLOEXEC) : -1;

	if (fd < 0)
		die(EXIT_FAILED, "%s: %s%s", path ? path : "the panel's card", strerror(errno),
		    errno == EACCES ? "; join the group video" : "");

	return fd;
}

static const char *fbdev_of(const char *device)
{
	return device_node(device, "graphics/fb*", "/dev");
}

static drmModeConnector *connector_of(int card)
{
	drmModeRes *resources = drmModeGetResources(card);
	drmModeConnector *connector = resources ?
				      drmModeGetConnector(card, resources->connectors[0]) : NULL;

	if (!connector || !connector->count_modes)
		die(EXIT_FAILED, "the panel has no mode");

	return connector;
}

struct picture blank_picture(const char *device)
{
	const char *connector = device_node(device, "drm/card*/card*-SPI-*", "/sys/class/drm");
	struct picture picture;

	/* sysfs spares opening the card, but lists the mode only once something has asked. */
	if (!connector || sscanf(read_line(text("%s/modes", connector)), "%ux%u", &picture.width,
				 &picture.height) != 2) {
		int card = open_node(device_node(device, "drm/card*", "/dev/dri"));
		const drmModeModeInfo *mode = connector_of(card)->modes;

		picture.width = mode->hdisplay;
		picture.height = mode->vdisplay;
		close(card);
	}
	picture.pixels = allocate(picture.width * picture.height);
	memset(picture.pixels, WHITE, picture.width * picture.height);

	return picture;
}

/* The sysfs folder of the framebuffer console, if it is running. */
static const char *bound_fbcon(void)
{
	for (int i = 0; i < 16; i++) {
		const char *folder = text("/sys/class/vtconsole/vtcon%d", i);

		if (strstr(read_line(text("%s/name", folder)), "frame buffer") &&
		    !strcmp(read_line(text("%s/bind", folder)), "1"))
			return folder;
	}

	return NULL;
}

bool has_console(const char *device)
{
	const char *path = fbdev_of(device);
	bool found = false;
	int fd;

	if (!path || !bound_fbcon())
		return false;

	fd = open_node(path);
	for (unsigned int console = 1; console <= MAX_NR_CONSOLES && !found; console++) {
		struct fb_con2fbmap map = { .console = console };

		found = !ioctl(fd, FBIOGET_CON2FBMAP, &map) &&
			!strcmp(path, text("/dev/fb%u", map.framebuffer));
	}
	close(fd);

	return found;
}

/* Returns -1 if another program is the card's master. */
int open_card(const char *device)
{
	int card = open_node(device_node(device, "drm/card*", "/dev/dri"));

	if (drmIsMaster(card))
		return card;

	close(card);
	return -1;
}

static void paint(unsigned char *frame, unsigned int pitch, const struct picture *picture)
{
	const unsigned int width = picture->width;

	for (unsigned int y = 0; y < picture->height; y++) {
		const unsigned char *greys = picture->pixels + y * width;
		uint32_t *row = (uint32_t *)(frame + y * pitch);

		for (unsigned int x = 0; x < width; x++)
			row[x] = greys[x] * 0x01010101U;
	}
}

void put_picture(int card, const struct picture *picture)
{
	struct drm_mode_create_dumb dumb = {
		.width = picture->width,
		.height = picture->height,
		.bpp = 8 * BYTES_PER_PIXEL,
	};
	drmModeConnector *connector = connector_of(card);
	drmModeRes *resources = drmModeGetResources(card);
	struct drm_mode_map_dumb map = { 0 };
	unsigned int fb;
	void *frame;

	if (!resources || drmIoctl(card, DRM_IOCTL_MODE_CREATE_DUMB, &dumb))
		die(EXIT_FAILED, "cannot make a buffer: %s", strerror(errno));

	map.handle = dumb.handle;
	frame = drmIoctl(card, DRM_IOCTL_MODE_MAP_DUMB, &map) ? MAP_FAILED :
		mmap(NULL, dumb.size, PROT_READ | PROT_WRITE, MAP_SHARED, card, map.offset);
	if (frame == MAP_FAILED)
		die(EXIT_FAILED, "cannot map a buffer: %s", strerror(errno));

	paint(frame, dumb.pitch, picture);
	munmap(frame, dumb.size);
	if (drmModeAddFB(card, dumb.width, dumb.height, 24, dumb.bpp, dumb.pitch, dumb.handle,
			 &fb) ||
	    drmModeSetCrtc(card, resources->crtcs[0], fb, 0, 0, &connector->connector_id, 1,
			   connector->modes))
		die(EXIT_FAILED, "cannot set the mode: %s", strerror(errno));
}

/* The kernel shows fbdev's buffer again when the card is closed, so it gets the picture too. */
static void copy_to_fbdev(const char *path, const struct picture *picture)
{
	struct fb_fix_screeninfo info;
	int fd = open_node(path);
	unsigned char *frame;
	ssize_t size;

	if (ioctl(fd, FBIOGET_FSCREENINFO, &info))
		die(EXIT_FAILED, "%s: %s", path, strerror(errno));

	size = info.line_length * picture->height;
	frame = allocate(size);
	paint(frame, info.line_length, picture);
	if (write(fd, frame, size) != size)
		die(EXIT_FAILED, "%s: %s", path, strerror(errno));
	close(fd);
}

void show_picture(const char *device, const struct picture *picture)
{
	int card = open_card(device);

	if (card < 0)
		die(EXIT_HELD, "a compositor or another program holds the panel.\n"
		    "Stop it, or keep it to its own card with WLR_DRM_DEVICES or weston --drm-device.");
	if (has_console(device))
		die(EXIT_HELD, "the console holds the panel, and would overwrite the picture.\n"
		    "For now:   echo 0 | sudo tee %s/bind\n"
		    "For good:  sudo epdctl setup %s fbdev=off (or signage), and reboot",
		    bound_fbcon(), read_control(device, "panel"));

	put_picture(card, picture);
	if (fbdev_of(device))
		copy_to_fbdev(fbdev_of(device), picture);
	wait_for_glass(device);
	close(card);
}
