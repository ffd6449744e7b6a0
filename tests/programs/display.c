// SPDX-License-Identifier: GPL-2.0-only
/*
 * fbdev, and atomic KMS.
 */

#include <glob.h>
#include <linux/fb.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "epdtest.h"

int open_node(const char *pattern, const char *folder)
{
	char path[64];
	glob_t found;
	int fd;

	if (glob(epd_path(pattern), 0, NULL, &found))
		fail("there is no %s", epd_path(pattern));
	snprintf(path, sizeof(path), "%s/%s", folder, basename(found.gl_pathv[0]));
	fd = open(path, O_RDWR);
	if (fd < 0)
		fail("%s: %m", path);

	return fd;
}

/* @frame gets a copy of what fbdev holds. */
int fbdev_open(struct frame *frame)
{
	int fd = open_node("graphics/fb*", "/dev");
	struct fb_fix_screeninfo fixed;
	struct fb_var_screeninfo var;

	if (ioctl(fd, FBIOGET_FSCREENINFO, &fixed) || ioctl(fd, FBIOGET_VSCREENINFO, &var) ||
	    var.bits_per_pixel != 32)
		fail("fbdev is not 32 bpp");

	*frame = (struct frame){ .width = var.xres, .height = var.yres, .cpp = 4 };
	frame->pitch = fixed.line_length;
	frame->pixels = malloc(frame->pitch * frame->height);
	if (read(fd, frame->pixels, frame->pitch * frame->height) != frame->pitch * frame->height)
		fail("reading fbdev: %m");

	return fd;
}

void fbdev_write(int fd, const struct frame *frame)
{
	int size = frame->pitch * frame->height;

	if (pwrite(fd, frame->pixels, size, 0) != size)
		fail("writing fbdev: %m");
}

void map_console(char **args)
{
	int fd = open_node("graphics/fb*", "/dev");
	struct fb_con2fbmap map = { .console = 1 };
	struct stat node;

	fstat(fd, &node);
	map.framebuffer = minor(node.st_rdev);
	if (ioctl(fd, FBIOPUT_CON2FBMAP, &map))
		fail("mapping the console: %m");
}

void kms_open(struct kms *kms)
{
	drmModeConnector *connector;
	drmModePlaneRes *planes;
	drmModeRes *resources;

	*kms = (struct kms){ .fd = open_node("drm/card*", "/dev/dri"), .refresh = -1,
			     .delay_ms = -1 };
	if (drmSetClientCap(kms->fd, DRM_CLIENT_CAP_ATOMIC, 1))
		fail("no atomic modesetting: %m");

	resources = drmModeGetResources(kms->fd);
	planes = drmModeGetPlaneResources(kms->fd);
	connector = resources ? drmModeGetConnector(kms->fd, resources->connectors[0]) : NULL;
	if (!planes || !connector || connector->count_modes != 1)
		fail("there is not exactly one mode");

	kms->crtc = resources->crtcs[0];
	kms->connector = connector->connector_id;
	kms->plane = planes->planes[0];
	kms->mode = connector->modes[0];
	drmModeCreatePropertyBlob(kms->fd, &kms->mode, sizeof(kms->mode), &kms->mode_blob);
}

void describe(char **args)
{
	drmModeConnector *connector;
	struct kms kms;

	kms_open(&kms);
	connector = drmModeGetConnector(kms.fd, kms.connector);
	printf("%s %dx%d %dx%dmm %.3fHz\n", drmModeGetConnectorTypeName(connector->connector_type),
	       kms.mode.hdisplay, kms.mode.vdisplay, connector->mmWidth, connector->mmHeight,
	       kms.mode.clock * 1000.0 / kms.mode.htotal / kms.mode.vtotal);
}

int kms_add_fb(struct kms *kms, struct frame *frame, __u32 format, int offset)
{
	__u32 handles[4] = { frame->handle }, pitches[4] = { frame->pitch };
	__u32 offsets[4] = { offset };

	return drmModeAddFB2(kms->fd, frame->width, frame->height, format, handles, pitches,
			     offsets,
			     &frame->fb, 0);
}

void kms_map(int fd, struct frame *frame, size_t size)
{
	struct drm_mode_map_dumb map = { .handle = frame->handle };

	frame->pixels = drmIoctl(fd, DRM_IOCTL_MODE_MAP_DUMB, &map) ? MAP_FAILED :
			mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, map.offset);
	if (frame->pixels == MAP_FAILED)
		fail("mapping a buffer: %m");
}

/* With an @offset, each row also gets that many bytes of padding. */
struct frame kms_buffer(struct kms *kms, int width, int height, __u32 format, int offset)
{
	struct frame frame = { .width = width, .height = height };
	struct drm_mode_create_dumb dumb = { .height = height + 1, .bpp = 8 };

	frame.cpp = format == DRM_FORMAT_RGB565 ? 2 : 4;
	frame.pitch = width * frame.cpp + offset;
	dumb.width = frame.pitch;
	if (drmIoctl(kms->fd, DRM_IOCTL_MODE_CREATE_DUMB, &dumb))
		fail("making a buffer: %m");

	frame.handle = dumb.handle;
	kms_map(kms->fd, &frame, dumb.size);
	frame.pixels += offset;
	if (kms_add_fb(kms, &frame, format, offset))
		fail("adding a framebuffer: %m");

	return frame;
}

/* Takes the display, with a random picture. */
struct frame kms_start(struct kms *kms)
{
	struct frame frame;

	kms_open(kms);
	frame = kms_buffer(kms, kms->mode.hdisplay, kms->mode.vdisplay, DRM_FORMAT_XRGB8888, 0);
	scribble(&frame, whole(&frame));
	kms_commit(kms, &frame, NULL, 0, 0);

	return frame;
}

/* Each name is only ever used with one object, but for CRTC_ID, which has one id. */
static void add(struct kms *kms, drmModeAtomicReq *request, __u32 object, const char *name,
		__u64 value)
{
	static drmModePropertyPtr known[64];
	static int count;
	drmModeObjectProperties *list;

	for (int pass = 0; pass < 2; pass++) {
		for (int i = 0; i < count; i++) {
			if (known[i] && !strcmp(known[i]->name, name)) {
				drmModeAtomicAddProperty(request, object, known[i]->prop_id, value);
				return;
			}
		}
		list = drmModeObjectGetProperties(kms->fd, object, DRM_MODE_OBJECT_ANY);
		for (__u32 i = 0; list && i < list->count_props && count < 64; i++)
			known[count++] = drmModeGetProperty(kms->fd, list->props[i]);
	}
	fail("there is no property %s", name);
}

static void add_hints(struct kms *kms, drmModeAtomicReq *request)
{
	if (kms->refresh >= 0)
		add(kms, request, kms->crtc, "tinyepd_refresh", kms->refresh);
	if (kms->delay_ms >= 0)
		add(kms, request, kms->crtc, "tinyepd_delay_ms", kms->delay_ms);
	kms->refresh = -1;
	kms->delay_ms = -1;
}

int kms_try(struct kms *kms, const struct frame *frame, const struct drm_mode_rect *clips,
	    int count, __u32 flags, bool active)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	__u32 damage = 0;
	int ret;

	if (count)
		drmModeCreatePropertyBlob(kms->fd, clips, count * sizeof(*clips), &damage);

	add(kms, request, kms->connector, "CRTC_ID", kms->crtc);
	add(kms, request, kms->crtc, "MODE_ID", kms->mode_blob);
	add(kms, request, kms->crtc, "ACTIVE", active);
	add(kms, request, kms->plane, "FB_ID", frame->fb);
	add(kms, request, kms->plane, "CRTC_ID", kms->crtc);
	add(kms, request, kms->plane, "SRC_X", kms->source_x << 16);
	add(kms, request, kms->plane, "SRC_Y", kms->source_y << 16);
	add(kms, request, kms->plane, "SRC_W", kms->mode.hdisplay << 16);
	add(kms, request, kms->plane, "SRC_H", kms->mode.vdisplay << 16);
	add(kms, request, kms->plane, "CRTC_W", kms->mode.hdisplay);
	add(kms, request, kms->plane, "CRTC_H", kms->mode.vdisplay);
	add(kms, request, kms->plane, "FB_DAMAGE_CLIPS", damage);
	if (kms->fence)
		add(kms, request, kms->plane, "IN_FENCE_FD", kms->fence);
	add_hints(kms, request);
	ret = drmModeAtomicCommit(kms->fd, request, flags | DRM_MODE_ATOMIC_ALLOW_MODESET, NULL);

	drmModeAtomicFree(request);
	if (damage)
		drmModeDestroyPropertyBlob(kms->fd, damage);

	return ret;
}

void kms_commit(struct kms *kms, const struct frame *frame, const struct drm_mode_rect *clips,
		int count, __u32 flags)
{
	int ret = kms_try(kms, frame, clips, count, flags, true);

	if (ret)
		fail("commit: %s", strerror(-ret));
}

void kms_wait_flip(struct kms *kms)
{
	struct pollfd wait = { .fd = kms->fd, .events = POLLIN };
	struct drm_event_vblank events[2];

	if (poll(&wait, 1, 1000) != 1 || read(kms->fd, events, sizeof(events)) != sizeof(*events) ||
	    events->base.type != DRM_EVENT_FLIP_COMPLETE)
		fail("a flip did not bring exactly one event");
}

static int number_or_none(const char *word)
{
	return strcmp(word, "-") ? atoi(word) : -1;
}

void hint(char **args)
{
	const int squares = number_or_none(args[0]);
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	struct frame frame;
	struct kms kms;

	kms_open(&kms);
	kms.refresh = number_or_none(args[1]);
	kms.delay_ms = number_or_none(args[2]);
	if (squares < 0) {
		add_hints(&kms, request);
		if (drmModeAtomicCommit(kms.fd, request, 0, NULL))
			fail("commit: %m");
		return;
	}

	frame = kms_buffer(&kms, kms.mode.hdisplay, kms.mode.vdisplay, DRM_FORMAT_XRGB8888, 0);
	fill(&frame, whole(&frame), WHITE);
	for (int i = 0; i < squares; i++)
		fill(&frame, square(8 + 16 * i, 8, 8), BLACK);
	kms_commit(&kms, &frame, NULL, 0, 0);
}

/* As a compositor does at a switch of VTs. Only the commit that asks for a refresh gets one. */
void restore_properties(char **args)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	drmModeObjectProperties *saved;
	struct kms kms;
	struct frame frame = kms_start(&kms);

	sync_glass();
	kms.refresh = 2;
	kms.delay_ms = 1000;
	kms_commit(&kms, &frame, NULL, 0, 0);
	sync_glass();

	saved = drmModeObjectGetProperties(kms.fd, kms.crtc, DRM_MODE_OBJECT_CRTC);
	for (__u32 i = 0; i < saved->count_props; i++) {
		const char *name = drmModeGetProperty(kms.fd, saved->props[i])->name;

		if (!strncmp(name, "tinyepd_", 8) && saved->prop_values[i])
			fail("%s does not read back as its default", name);
		drmModeAtomicAddProperty(request, kms.crtc, saved->props[i], saved->prop_values[i]);
	}
	if (drmModeAtomicCommit(kms.fd, request, 0, NULL))
		fail("restoring: %m");

	/* A commit that is only tried asks for nothing. */
	kms.refresh = 2;
	kms_commit(&kms, &frame, NULL, 0, DRM_MODE_ATOMIC_TEST_ONLY);
	kms_commit(&kms, &frame, NULL, 0, 0);
}

void switch_off(char **args)
{
	struct kms kms;

	kms_start(&kms);
	if (drmModeSetCrtc(kms.fd, kms.crtc, 0, 0, 0, NULL, 0, NULL))
		fail("switching off: %m");
	pause();
}
