// SPDX-License-Identifier: GPL-2.0-only
/*
 * Drawing, and what the glass should show for it, worked out pixel by pixel.
 */

#include <linux/udmabuf.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/param.h>

#include "epdtest.h"
#include "../../kunit/reference.h"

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

static int rgb_at(const struct frame *frame, int x, int y)
{
	return reference_rgb(frame->pixels + y * frame->pitch + x * frame->cpp, frame->cpp);
}

/* The driver's inks, with no setting that would change them. */
static struct reference read_palette(void)
{
	struct reference reference = { .threshold = 128 };
	char *next = (char *)get_control("palette");

	while (*next)
		reference.inks[reference.count++] = strtoul(next, &next, 16);

	return reference;
}

/* With no @reference, @rgb is an ink's own. @x and @y are on the glass. */
static enum ink ink_for(const struct reference *reference, int rgb, int x, int y)
{
	return ink_of(reference ? reference_ink(reference, rgb, x, y) : rgb);
}

static void render_by(const struct reference *reference, struct bitmap *bitmap,
		      const struct frame *frame, struct drm_mode_rect rect)
{
	const int turns = atoi(getenv("ROTATE") ?: "0") / 90;
	const int right = frame->width - 1, bottom = frame->height - 1;
	const struct drm_mode_rect all = whole(frame);
	int ground = -1;

	bitmap->width = turns % 2 ? frame->height : frame->width;
	bitmap->height = turns % 2 ? frame->width : frame->height;

	/* Most frames are mostly one colour, and a guest is slow. */
	if (!memcmp(&rect, &all, sizeof(all)) && !(reference && reference->dither)) {
		ground = rgb_at(frame, right - 1, bottom - 1);
		fill_bitmap(bitmap, ink_for(reference, ground, 0, 0));
	}

	for (int y = rect.y1; y < rect.y2; y++) {
		for (int x = rect.x1; x < rect.x2; x++) {
			const int rgb = rgb_at(frame, x, y);

			if (rgb == ground)
				continue;

			/* A turn counter-clockwise takes the top right corner to the top left. */
			const int places[] = { x, y, right - x, bottom - y, x };
			const int gx = places[turns], gy = places[turns + 1];

			set_ink(bitmap, gx, gy, ink_for(reference, rgb, gx, gy));
		}
	}
}

/* Updates the pixels of @bitmap that @rect of @frame lands on. */
void render(struct bitmap *bitmap, const struct frame *frame, struct drm_mode_rect rect)
{
	struct reference reference = read_palette();

	reference.threshold = atoi(get_control("threshold"));
	reference.invert = atoi(get_control("invert"));
	reference.dither = !!strcmp(get_control("dither"), "none");
	render_by(&reference, bitmap, frame, rect);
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

/* The frame, a bar of each of the driver's inks, and a strip in which they are scattered. */
static struct frame make_card(void)
{
	const struct reference palette = read_palette();
	const bool turned = atoi(getenv("ROTATE") ?: "0") % 180;
	struct frame card = { .width = emu_get(turned ? "height" : "width"),
			      .height = emu_get(turned ? "width" : "height"), .cpp = 4 };

	card.pitch = card.cpp * card.width;
	card.pixels = malloc(card.pitch * card.height);
	draw_frame(&card);
	for (int x = 0; x < card.width; x++) {
		for (int y = 20; y < 40; y++)
			set_pixel(&card, x, y, palette.inks[x * palette.count / card.width]);
		for (int y = 44; y < 52; y++)
			set_pixel(&card, x, y, palette.inks[below(palette.count)]);
	}

	return card;
}

void print_card(char **args)
{
	const struct frame card = make_card();
	const int count = card.width * card.height;
	__u8 *rgb = malloc(3 * count);

	for (int i = 0; i < count; i++)
		for (int channel = 0; channel < 3; channel++)
			rgb[3 * i + channel] = card.pixels[4 * i + 2 - channel];
	printf("P6\n%d %d\n255\n", card.width, card.height);
	fwrite(rgb, 3, count, stdout);
}

/* Whatever the settings are, each pixel must have its ink. */
void check_card(char **args)
{
	const struct frame card = make_card();

	render_by(NULL, &expected, &card, whole(&card));
	expect_bitmap(&expected);
}

/* Prints the inks that the glass has along one of its rows, from the left, without repeats. */
void print_inks(char **args)
{
	static const char *const names[INKS] = {
		"unsettled", "white", "black", "dark", "light", "red", "yellow", "green", "blue",
		"orange",
	};
	static struct bitmap glass;
	int last = -1;

	read_glass(&glass);
	for (int x = 0; x < glass.width; x++) {
		const int ink = ink_at(&glass, x, atoi(args[0]));

		if (ink != last)
			printf("%s%s", x ? " " : "", names[ink]);
		last = ink;
	}
	putchar('\n');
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
			light[2 * y / frame->height] += reference_luma(rgb_at(frame, x, y)) >= 128;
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
