// SPDX-License-Identifier: GPL-2.0-only
/*
 * Giving a finished picture to the kernel, through the card and through fbdev.
 */

#include <errno.h>
#include <linux/fb.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <xf86drm.h>
#include <xf86drmMode.h>

#include "base/lists.h"
#include "panel/device.h"
#include "panel/display.h"

#define MASTER_WAIT_S	2
/* Black with every setting. */
#define NEARLY_BLACK	0x000001

static drmModeConnector *get_connector(int card)
{
	drmModeRes *resources = drmModeGetResources(card);
	drmModeConnector *connector = resources ?
				      drmModeGetConnector(card, resources->connectors[0]) : NULL;

	if (!connector || !connector->count_modes)
		die(EXIT_FAILED, "the panel has no mode");

	return connector;
}

/* sysfs lists the mode only once something has asked for it, and not everyone may ask. */
struct size frame_size(const char *device)
{
	const struct panel *panel = find_panel(read_control(device, "panel"));
	const char *connector = connector_of(device);
	const char *modes = connector ? read_line(text("%s/modes", connector)) : "";
	struct size size;

	if (sscanf(modes, "%ux%u", &size.width, &size.height) == 2)
		return size;
	if (!panel)
		die(EXIT_FAILED, "this epdctl does not know the panel on %s; upgrade it", device);

	if (atoi(read_control(device, "rotation")) % 180)
		return (struct size){ panel->height, panel->width };

	return (struct size){ panel->width, panel->height };
}

struct palette palette_of(const char *device)
{
	return parse_palette(read_control(device, "palette"));
}

/*
 * Returns -1 if another program stays the card's master. An epdctl in a container
 * cannot take its turn with us, but is master for a moment only.
 */
int open_card(const char *device)
{
	const double deadline = seconds_since_boot() + MASTER_WAIT_S;
	const char *path = card_of(device);

	do {
		int card = open_node(path);

		if (drmIsMaster(card))
			return card;
		close(card);
	} while (pause_before(deadline));

	return -1;
}

/* For each ink, the pixel that becomes it: RGB565 or XRGB8888. */
static void choose_pixels(uint32_t *pixels, unsigned int depth, bool invert)
{
	for (unsigned int ink = BLACK; ink <= WHITE; ink++) {
		uint32_t rgb = pure_rgb(ink);

		/* If the driver is going to invert the picture, so do we. It leaves colours. */
		if (invert && !is_colour(ink))
			rgb ^= pure_rgb(WHITE);
		if (depth == 16)
			rgb = (rgb >> 8 & 0xf800) | (rgb >> 5 & 0x07e0) | (rgb >> 3 & 0x001f);
		pixels[ink] = rgb;
	}
}

static bool inverts_fbdev(const char *device)
{
	return !strcmp(read_control(device, "invert"), "1");
}

/* With console, invert is for fbdev alone. That came with ignore_black. */
static bool inverts_card(const char *device)
{
	return inverts_fbdev(device) && (strcmp(read_control(device, "console"), "1") ||
					 !*read_control(device, "ignore_black"));
}

static void paint(unsigned char *frame, unsigned int pitch, unsigned int depth, bool invert,
		  const struct picture *picture)
{
	const unsigned int width = picture->width;
	uint32_t pixels[WHITE + 1];

	choose_pixels(pixels, depth, invert);
	for (unsigned int y = 0; y < picture->height; y++) {
		const unsigned char *inks = picture->pixels + y * width;
		uint16_t *narrow = (uint16_t *)(frame + y * pitch);
		uint32_t *wide = (uint32_t *)(frame + y * pitch);

		if (depth == 16)
			for (unsigned int x = 0; x < width; x++)
				narrow[x] = pixels[inks[x]];
		else
			for (unsigned int x = 0; x < width; x++)
				wide[x] = pixels[inks[x]];
	}
}

/* Every other threshold, and the ordered dither, leave pure black and white alone. */
static void allow_black(const char *device)
{
	if (strcmp(read_control(device, "threshold"), "0") ||
	    strcmp(read_control(device, "dither"), "none"))
		return;

	set_control(device, "threshold", "1");
	notice("a threshold of 0 makes even black count as white, so it is now 1");
}

static unsigned char *map_buffer(int card, uint32_t handle, size_t size)
{
	struct drm_mode_map_dumb map = { .handle = handle };
	void *frame = MAP_FAILED;

	if (!drmIoctl(card, DRM_IOCTL_MODE_MAP_DUMB, &map))
		frame = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, card, map.offset);
	if (frame == MAP_FAILED)
		die(EXIT_FAILED, "cannot map a buffer: %s", strerror(errno));

	return frame;
}

static void set_mode(const char *device, int card, const struct picture *picture,
		     const struct hints *hints)
{
	struct drm_mode_create_dumb dumb = {
		.width = picture->width,
		.height = picture->height,
		.bpp = 32,
	};
	drmModeConnector *connector = get_connector(card);
	drmModeRes *resources = drmModeGetResources(card);
	unsigned char *frame;
	unsigned int fb;
	int error;

	if (!resources || drmIoctl(card, DRM_IOCTL_MODE_CREATE_DUMB, &dumb))
		die(EXIT_FAILED, "cannot make a buffer: %s", strerror(errno));

	frame = map_buffer(card, dumb.handle, dumb.size);
	paint(frame, dumb.pitch, dumb.bpp, inverts_card(device), picture);
	/* With ignore_black, the driver would pass over a frame that is pure black all over. */
	if (!*(uint32_t *)frame)
		*(uint32_t *)frame = NEARLY_BLACK;
	munmap(frame, dumb.size);
	error = drmModeAddFB(card, dumb.width, dumb.height, 24, dumb.bpp, dumb.pitch, dumb.handle,
			     &fb);
	if (!error && hints)
		error = commit_with_hints(card, connector, fb, hints);
	else if (!error)
		error = drmModeSetCrtc(card, resources->crtcs[0], fb, 0, 0,
				       &connector->connector_id, 1, connector->modes);
	if (error)
		die(EXIT_FAILED, "cannot set the mode: %s", strerror(errno));
}

/* The picture is on display until the card is closed. */
void put_picture(const char *device, int card, const struct picture *picture)
{
	allow_black(device);
	set_mode(device, card, picture, NULL);
}

static void write_to_fbdev(const char *device, int fd, const struct picture *picture)
{
	const char *path = fbdev_of(device);
	struct fb_fix_screeninfo fixed;
	struct fb_var_screeninfo page;
	unsigned char *frame;
	ssize_t size;

	if (ioctl(fd, FBIOGET_FSCREENINFO, &fixed) || ioctl(fd, FBIOGET_VSCREENINFO, &page))
		die(EXIT_FAILED, "%s: %s", path, strerror(errno));

	size = fixed.line_length * picture->height;
	frame = allocate(size);
	paint(frame, fixed.line_length, page.bits_per_pixel, inverts_fbdev(device), picture);
	if (pwrite(fd, frame, size, (off_t)page.yoffset * fixed.line_length) != size)
		die(EXIT_FAILED, "%s: %s", path, strerror(errno));
	close(fd);
}

/* A container may lack fbdev's node. If anyone has drawn there, its buffer is on display. */
static void paint_over_display(const char *device, int card, const struct picture *picture)
{
	drmModeRes *resources = drmModeGetResources(card);
	drmModeCrtc *crtc = resources ? drmModeGetCrtc(card, resources->crtcs[0]) : NULL;
	drmModeFB *fb = crtc && crtc->buffer_id ? drmModeGetFB(card, crtc->buffer_id) : NULL;
	unsigned char *frame;

	if (!fb)
		return;

	frame = map_buffer(card, fb->handle, fb->pitch * fb->height);
	paint(frame + crtc->y * fb->pitch, fb->pitch, fb->bpp, inverts_fbdev(device), picture);
	munmap(frame, fb->pitch * fb->height);
}

/*
 * The kernel shows fbdev's buffer again when the card is closed, so that gets the picture too.
 * It is written while ours is on display, or it would start a refresh without @hints.
 */
void leave_picture(const char *device, int card, const struct picture *picture,
		   const struct hints *hints)
{
	const char *fbdev = fbdev_of(device);
	const int fd = exists(fbdev) ? open_node(fbdev) : -1;

	allow_black(device);
	if (fbdev && fd < 0)
		paint_over_display(device, card, picture);

	set_mode(device, card, picture, hints);
	if (fd >= 0)
		write_to_fbdev(device, fd, picture);
}
