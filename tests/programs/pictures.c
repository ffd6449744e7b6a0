// SPDX-License-Identifier: GPL-2.0-only
/*
 * Drawing, and what the glass should show for it, worked out pixel by pixel.
 */

#include <linux/udmabuf.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/param.h>

#include "epdtest.h"

static const __u8 bayer[8][8] = {
	{ 0, 32, 8, 40, 2, 34, 10, 42 }, { 48, 16, 56, 24, 50, 18, 58, 26 },
	{ 12, 44, 4, 36, 14, 46, 6, 38 }, { 60, 28, 52, 20, 62, 30, 54, 22 },
	{ 3, 35, 11, 43, 1, 33, 9, 41 }, { 51, 19, 59, 27, 49, 17, 57, 25 },
	{ 15, 47, 7, 39, 13, 45, 5, 37 }, { 63, 31, 55, 23, 61, 29, 53, 21 },
};

struct drm_mode_rect whole(const struct frame *frame)
{
	return (struct drm_mode_rect){ 0, 0, frame->width, frame->height };
}

struct drm_mode_rect square(int x, int y, int size)
{
	return (struct drm_mode_rect){ x, y, x + size, y + size };
}

/* Mostly small; one in eight may reach the edges. */
struct drm_mode_rect random_rect(const struct frame *frame)
{
	int x = below(frame->width), y = below(frame->height), most = below(8) ? 24 : 160;
	int width = 1 + below(most), height = 1 + below(most);

	return (struct drm_mode_rect){ x, y, MIN(x + width, frame->width),
				       MIN(y + height, frame->height) };
}

static void set_pixel(struct frame *frame, int x, int y, __u32 colour)
{
	__u8 *pixel = frame->pixels + y * frame->pitch + x * frame->cpp;

	if (frame->cpp == 4)
		memcpy(pixel, &colour, 4);
	else
		memcpy(pixel, &colour, 2);
}

void fill(struct frame *frame, struct drm_mode_rect rect, __u32 colour)
{
	for (int y = rect.y1; y < rect.y2; y++)
		for (int x = rect.x1; x < rect.x2; x++)
			set_pixel(frame, x, y, colour);
}

/* Every pixel gets a colour of its own, alpha and all. */
void scribble(struct frame *frame, struct drm_mode_rect rect)
{
	__u64 state = random();

	for (int y = rect.y1; y < rect.y2; y++) {
		for (int x = rect.x1; x < rect.x2; x++) {
			state = state * 6364136223846793005ULL + 1442695040888963407ULL;
			set_pixel(frame, x, y, state >> 32);
		}
	}
}

static int luma(const struct frame *frame, int x, int y)
{
	const __u8 *p = frame->pixels + y * frame->pitch + x * frame->cpp;
	int red, green, blue;

	if (frame->cpp == 4)
		return (77 * p[2] + 150 * p[1] + 29 * p[0]) / 256;

	red = p[1] >> 3;
	green = (p[1] & 7) << 3 | p[0] >> 5;
	blue = p[0] & 31;
	return (77 * (red * 33 / 4) + 150 * (green * 65 / 16) + 29 * (blue * 33 / 4)) / 256;
}

/* Updates the pixels of @bitmap that @rect of @frame lands on. */
void render(struct bitmap *bitmap, const struct frame *frame, struct drm_mode_rect rect)
{
	const int turns = atoi(getenv("ROTATE") ?: "0") / 90;
	const int threshold = atoi(get_control("threshold")), invert = atoi(get_control("invert"));
	const bool dither = strcmp(get_control("dither"), "none");
	const int right = frame->width - 1, bottom = frame->height - 1;

	bitmap->width = turns % 2 ? frame->height : frame->width;
	bitmap->height = turns % 2 ? frame->width : frame->height;

	for (int y = rect.y1; y < rect.y2; y++) {
		for (int x = rect.x1; x < rect.x2; x++) {
			/* A turn counter-clockwise takes the top right corner to the top left. */
			const int places[] = { x, y, right - x, bottom - y, x };
			const int gx = places[turns], gy = places[turns + 1];
			__u8 *byte = &bitmap->bits[gy * stride(bitmap) + gx / 8];
			int level = threshold;

			if (dither)
				level = MAX(1, MIN(255, level - 126 + 4 * bayer[gy % 8][gx % 8]));
			if ((luma(frame, x, y) >= level) == invert)
				*byte |= 0x80 >> gx % 8;
			else
				*byte &= ~(0x80 >> gx % 8);
		}
	}
}

/* Checks the glass; with $PICTURES set, the trace also gets a picture to expect. */
void expect_bitmap(const struct bitmap *bitmap)
{
	char name[64];

	if (getenv("PICTURES")) {
		snprintf(name, sizeof(name), "%s/%lld.pbm", getenv("PICTURES"), now_us());
		write_pbm(name, bitmap);
		emu("note expect %s", name);
	}
	check_glass(bitmap);
}

static struct bitmap expected;

void expect_frame(const struct frame *frame)
{
	render(&expected, frame, whole(frame));
	expect_bitmap(&expected);
}

/* One pixel wide on all four edges, with a mark that no turn or mirror maps onto itself. */
static void draw_frame(struct frame *frame)
{
	fill(frame, whole(frame), BLACK);
	fill(frame, (struct drm_mode_rect){ 1, 1, frame->width - 1, frame->height - 1 }, WHITE);
	fill(frame, (struct drm_mode_rect){ 3, 3, 30, 6 }, BLACK);
	fill(frame, (struct drm_mode_rect){ 3, 3, 6, 14 }, BLACK);
}

void draw_fbdev(char **args)
{
	struct frame frame;
	int fd = fbdev_open(&frame);

	/* Each run must draw something new. */
	srandom(random() + frame.pixels[0] + 256 * frame.pixels[1] + 65536 * frame.pixels[2]);

	if (!strcmp(args[0], "mapped")) {
		frame.pixels = mmap(NULL, frame.pitch * frame.height, PROT_READ | PROT_WRITE,
				    MAP_SHARED, fd, 0);
		scribble(&frame, whole(&frame));
		/* With the mapping still in use, only the driver can flush it. */
		sync_glass();
		expect_frame(&frame);
		return;
	}

	if (!strcmp(args[0], "noise")) {
		scribble(&frame, whole(&frame));
	} else if (!strcmp(args[0], "dot")) {
		frame.height = 12;
		scribble(&frame, square(0, 0, frame.height));
	} else if (!strcmp(args[0], "frame")) {
		draw_frame(&frame);
	} else if (!strcmp(args[0], "grey")) {
		fill(&frame, whole(&frame), 0x808080);
	} else if (!strcmp(args[0], "white") || !strcmp(args[0], "black")) {
		fill(&frame, whole(&frame), args[0][0] == 'w' ? WHITE : BLACK);
	} else {
		fail("cannot draw %s", args[0]);
	}
	fbdev_write(fd, &frame);
	close(fd);
	free(frame.pixels);
}

/* Prints how many pixels are light in the frame's top half, and in its bottom half. */
static void check_and_count(const struct frame *frame)
{
	int light[2] = { 0 };

	expect_frame(frame);
	for (int y = 0; y < frame->height; y++)
		for (int x = 0; x < frame->width; x++)
			light[2 * y / frame->height] += luma(frame, x, y) >= 128;
	printf("%d %d\n", light[0], light[1]);
}

void check_fbdev(char **args)
{
	struct frame frame;

	fbdev_open(&frame);
	check_and_count(&frame);
}

void check_scanout(char **args)
{
	struct frame frame = { .cpp = 4 };
	drmModePlane *plane;
	struct kms kms;
	drmModeFB2 *fb;

	kms_open(&kms);
	plane = drmModeGetPlane(kms.fd, kms.plane);
	fb = plane ? drmModeGetFB2(kms.fd, plane->fb_id) : NULL;
	if (!fb || drmIsMaster(kms.fd))
		fail("no client has the display");

	frame.width = fb->width;
	frame.height = fb->height;
	frame.pitch = fb->pitches[0];
	frame.handle = fb->handles[0];
	kms_map(kms.fd, &frame, frame.pitch * frame.height);
	check_and_count(&frame);
}

void random_changes(char **args)
{
	struct kms kms;
	struct frame frame = kms_start(&kms);

	sync_glass();
	expect_frame(&frame);

	for (int left = atoi(args[0]); left; left--) {
		long long refreshes = emu_get("refreshes");
		struct drm_mode_rect clips[6];
		int count = 1 + below(5);

		for (int i = 0; i < count; i++) {
			clips[i] = random_rect(&frame);
			if (below(2))
				scribble(&frame, clips[i]);
			else
				fill(&frame, clips[i], random());
			render(&expected, &frame, clips[i]);
		}
		clips[count] = clips[0];

		/* sync must also cover a commit that has returned, but not yet run. */
		kms_commit(&kms, &frame, clips, count + below(2),
			   below(2) ? DRM_MODE_ATOMIC_NONBLOCK : 0);
		sync_glass();
		expect_bitmap(&expected);
		if (emu_get("refreshes") > refreshes + 1)
			fail("one commit cost several refreshes");
	}
}

/* Shows a buffer, changes a part of it, and checks both. */
static void check_layout(struct kms *kms, struct frame *buffer, int x, int y)
{
	struct drm_mode_rect clip = square(x + 5, y + 7, 21);
	struct frame view = *buffer;

	view.width = kms->mode.hdisplay;
	view.height = kms->mode.vdisplay;
	view.pixels += y * view.pitch + x * view.cpp;
	kms->source_x = x;
	kms->source_y = y;

	for (int clips = 0; clips < 2; clips++) {
		scribble(buffer, clips ? clip : whole(buffer));
		kms_commit(kms, buffer, &clip, clips, 0);
		sync_glass();
		expect_frame(&view);
	}
}

struct frame import_buffer(struct kms *kms, int width, int height)
{
	struct frame frame = { .width = width, .height = height, .pitch = 4 * width, .cpp = 4 };
	struct udmabuf_create create = { .size = roundup(frame.pitch * height, getpagesize()) };
	int dmabuf;

	create.memfd = memfd_create("frame", MFD_ALLOW_SEALING);
	if (ftruncate(create.memfd, create.size) || fcntl(create.memfd, F_ADD_SEALS, F_SEAL_SHRINK))
		fail("memfd: %m");
	frame.pixels = mmap(NULL, create.size, PROT_READ | PROT_WRITE, MAP_SHARED, create.memfd, 0);

	dmabuf = ioctl(open("/dev/udmabuf", O_RDWR), UDMABUF_CREATE, &create);
	if (dmabuf < 0 || drmPrimeFDToHandle(kms->fd, dmabuf, &frame.handle) ||
	    kms_add_fb(kms, &frame, DRM_FORMAT_XRGB8888, 0))
		fail("importing a dma-buf: %m");

	return frame;
}

void formats(char **args)
{
	static const __u32 good[] = { DRM_FORMAT_XRGB8888, DRM_FORMAT_ARGB8888, DRM_FORMAT_RGB565 };
	struct kms kms;
	struct frame frame = kms_start(&kms);
	const int width = frame.width, height = frame.height;

	if (!kms_add_fb(&kms, &frame, DRM_FORMAT_XBGR8888, 0) || errno != EINVAL)
		fail("XBGR8888 was not refused");

	for (int i = 0; i < 3; i++) {
		frame = kms_buffer(&kms, width, height, good[i], 0);
		check_layout(&kms, &frame, 0, 0);
		frame = kms_buffer(&kms, width + 37, height + 11, good[i], 13);
		check_layout(&kms, &frame, 19, 6);
	}

	frame = import_buffer(&kms, width, height);
	check_layout(&kms, &frame, 0, 0);
}
