// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws a row of squares, one a second, and then cleans the panel. It needs only libdrm.
 *
 *	make -C examples && examples/counter /dev/epaper/spi0.0-card
 */

#include <err.h>
#include <fcntl.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include <xf86drm.h>
#include <xf86drmMode.h>

#define SQUARES		4
#define SIDE		16
/* A value of the property tinyepd_refresh: 0 is auto, and 1 is fast. */
#define REFRESH_FULL	2

static int card;
static __u32 connector, crtc, plane, fb;
static drmModeModeInfo mode;
static unsigned char *pixels;
static __u32 pitch;

static void open_panel(const char *path)
{
	drmModePlaneRes *planes;
	drmModeConnector *info;
	drmModeRes *resources;

	card = open(path, O_RDWR);
	if (card < 0 || drmSetClientCap(card, DRM_CLIENT_CAP_ATOMIC, 1))
		err(1, "%s", path);

	/* A panel has one of each. */
	resources = drmModeGetResources(card);
	planes = drmModeGetPlaneResources(card);
	info = resources ? drmModeGetConnector(card, resources->connectors[0]) : NULL;
	if (!planes || !info || !info->count_modes)
		errx(1, "%s has no display", path);

	connector = info->connector_id;
	crtc = resources->crtcs[0];
	plane = planes->planes[0];
	mode = info->modes[0];
}

static void make_white_buffer(void)
{
	struct drm_mode_create_dumb dumb = { .width = mode.hdisplay, .height = mode.vdisplay };
	struct drm_mode_map_dumb map = { 0 };

	dumb.bpp = 32;
	if (drmIoctl(card, DRM_IOCTL_MODE_CREATE_DUMB, &dumb) ||
	    drmModeAddFB(card, dumb.width, dumb.height, 24, dumb.bpp, dumb.pitch, dumb.handle, &fb))
		err(1, "cannot make a buffer");

	map.handle = dumb.handle;
	if (drmIoctl(card, DRM_IOCTL_MODE_MAP_DUMB, &map))
		err(1, "cannot find the buffer");

	pitch = dumb.pitch;
	pixels = mmap(NULL, dumb.size, PROT_WRITE, MAP_SHARED, card, map.offset);
	if (pixels == MAP_FAILED)
		err(1, "cannot map the buffer");
	memset(pixels, 0xff, dumb.size);
}

static void set(drmModeAtomicReq *request, __u32 object, const char *name, __u64 value)
{
	drmModeObjectProperties *all;
	__u32 id = 0;

	all = drmModeObjectGetProperties(card, object, DRM_MODE_OBJECT_ANY);
	for (__u32 i = 0; all && i < all->count_props; i++) {
		drmModePropertyRes *property = drmModeGetProperty(card, all->props[i]);

		if (property && !strcmp(property->name, name))
			id = property->prop_id;
		drmModeFreeProperty(property);
	}
	drmModeFreeObjectProperties(all);

	if (!id || drmModeAtomicAddProperty(request, object, id, value) < 0)
		errx(1, "the driver has no property %s", name);
}

/* This returns once the driver has the picture, long before the panel shows it. */
static void commit(drmModeAtomicReq *request)
{
	if (drmModeAtomicCommit(card, request, DRM_MODE_ATOMIC_ALLOW_MODESET, NULL))
		err(1, "the driver refuses the frame");
	drmModeAtomicFree(request);
}

static void switch_on(void)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	__u32 blob;

	if (drmModeCreatePropertyBlob(card, &mode, sizeof(mode), &blob))
		err(1, "cannot pass the mode");

	set(request, connector, "CRTC_ID", crtc);
	set(request, crtc, "MODE_ID", blob);
	set(request, crtc, "ACTIVE", 1);
	set(request, plane, "FB_ID", fb);
	set(request, plane, "CRTC_ID", crtc);
	set(request, plane, "SRC_W", mode.hdisplay << 16);
	set(request, plane, "SRC_H", mode.vdisplay << 16);
	set(request, plane, "CRTC_W", mode.hdisplay);
	set(request, plane, "CRTC_H", mode.vdisplay);
	commit(request);
}

/* With the damage, the driver need not look at the rest of the frame. */
static void draw_square(int x, int y)
{
	const struct drm_mode_rect damage = { x, y, x + SIDE, y + SIDE };
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	__u32 blob;

	for (int row = y; row < y + SIDE; row++)
		memset(pixels + row * pitch + 4 * x, 0x00, 4 * SIDE);

	if (drmModeCreatePropertyBlob(card, &damage, sizeof(damage), &blob))
		err(1, "cannot pass the damage");
	set(request, plane, "FB_ID", fb);
	set(request, plane, "FB_DAMAGE_CLIPS", blob);
	commit(request);
	drmModeDestroyPropertyBlob(card, blob);
}

static void clean(void)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();

	set(request, crtc, "tinyepd_refresh", REFRESH_FULL);
	commit(request);
}

static void wait_for_panel(void)
{
	if (fsync(card))
		err(1, "the refresh failed");
}

int main(int argc, char **argv)
{
	if (argc != 2)
		errx(2, "name the panel's card, such as /dev/epaper/spi0.0-card");

	open_panel(argv[1]);
	make_white_buffer();
	switch_on();
	wait_for_panel();

	for (int i = 0; i < SQUARES; i++) {
		draw_square(2 + i * (SIDE + 2), SIDE);
		sleep(1);
	}

	clean();
	wait_for_panel();

	return 0;
}
