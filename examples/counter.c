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
static uint32_t connector, crtc, plane, fb;
static drmModeModeInfo mode;
static unsigned char *pixels;
static uint32_t pitch;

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
	uint64_t size, offset;
	uint32_t handle;

	if (drmModeCreateDumbBuffer(card, mode.hdisplay, mode.vdisplay, 32, 0, &handle, &pitch,
				    &size) ||
	    drmModeAddFB(card, mode.hdisplay, mode.vdisplay, 24, 32, pitch, handle, &fb) ||
	    drmModeMapDumbBuffer(card, handle, &offset))
		err(1, "cannot make a buffer");

	pixels = mmap(NULL, size, PROT_WRITE, MAP_SHARED, card, offset);
	if (pixels == MAP_FAILED)
		err(1, "cannot map the buffer");
	memset(pixels, 0xff, size);
}

static void set(drmModeAtomicReq *request, uint32_t object, const char *name, uint64_t value)
{
	drmModeObjectProperties *all = drmModeObjectGetProperties(card, object, DRM_MODE_OBJECT_ANY);
	uint32_t id = 0;

	for (uint32_t i = 0; all && i < all->count_props; i++) {
		drmModePropertyRes *property = drmModeGetProperty(card, all->props[i]);

		if (property && !strcmp(property->name, name))
			id = property->prop_id;
		drmModeFreeProperty(property);
	}
	drmModeFreeObjectProperties(all);

	if (!id || drmModeAtomicAddProperty(request, object, id, value) < 0)
		errx(1, "cannot set %s", name);
}

/* This returns once the driver has the picture, long before the panel shows it. */
static void commit(drmModeAtomicReq *request)
{
	if (drmModeAtomicCommit(card, request, DRM_MODE_ATOMIC_ALLOW_MODESET, NULL))
		err(1, "cannot commit");
	drmModeAtomicFree(request);
}

static void switch_on(void)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	uint32_t blob;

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
	uint32_t blob;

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
