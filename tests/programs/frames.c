// SPDX-License-Identifier: GPL-2.0-only
/*
 * Clients that hand over their frames in unusual ways.
 */

#include <linux/fb.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/param.h>

#include "epdtest.h"

#define FRAME_US	100000

enum order { FORWARDS, BACKWARDS, SHUFFLED, SLOW_PIPE };

/* With no sync, which would make the driver look at all of fbdev. */
static void expect_one_refresh(const struct frame *frame, long long before, const char *what)
{
	sleep(1);
	await_state((char *[]){ "idle" });
	if (emu_get("refreshes") != before + 1)
		fail("%s: %lld refreshes", what, emu_get("refreshes") - before);
	expect_frame(frame);
}

static void write_in_blocks(int fd, const struct frame *frame, int block, enum order order)
{
	const int size = frame->pitch * frame->height, count = howmany(size, block);
	int *starts = calloc(count, sizeof(*starts));

	for (int i = 0; i < count; i++) {
		int place = order == SHUFFLED ? below(i + 1) : i;

		starts[i] = starts[place];
		starts[place] = block * (order == BACKWARDS ? count - 1 - i : i);
	}
	for (int i = 0; i < count; i++) {
		const size_t length = MIN(block, size - starts[i]);

		if (pwrite(fd, frame->pixels + starts[i], length, starts[i]) < 0)
			fail("writing fbdev: %m");
		if (order == SLOW_PIPE)
			usleep(100000);
	}
	free(starts);
}

static void flip_pixel(__u8 *pixel)
{
	memset(pixel, pixel[1] ? 0 : 0xff, 4);
}

void pieces(char **args)
{
	struct frame frame;
	int fd = fbdev_open(&frame);
	const int size = frame.pitch * frame.height;
	const struct {
		int block;
		enum order order;
	} ways[] = {
		{ frame.pitch, FORWARDS }, { frame.pitch, BACKWARDS },
		{ 4096, FORWARDS }, { 65536, FORWARDS },
		{ frame.pitch / 2, SHUFFLED }, { 333, SHUFFLED },
		{ size / 15, SLOW_PIPE },
	};
	long long before;
	char what[40];
	__u8 *mapped;

	for (size_t i = 0; i < sizeof(ways) / sizeof(*ways); i++) {
		before = emu_get("refreshes");
		/* Only the two ends change, so a frame torn anywhere costs two refreshes. */
		scribble(&frame, square(0, 0, 8));
		fill(&frame, square(frame.width - 8, frame.height - 8, 8), i % 2 ? WHITE : BLACK);
		write_in_blocks(fd, &frame, ways[i].block, ways[i].order);
		sprintf(what, "way %zu, in blocks of %d", i, ways[i].block);
		expect_one_refresh(&frame, before, what);
	}

	before = emu_get("refreshes");
	flip_pixel(frame.pixels + size - 4);
	if (pwrite(fd, frame.pixels + size - 4, 4, size - 4) != 4)
		fail("writing fbdev: %m");
	expect_one_refresh(&frame, before, "the last pixel");

	sleep(1);
	mapped = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	flip_pixel(frame.pixels + size - 8);
	flip_pixel(mapped + size - 8);
	expect_one_refresh(&frame, before + 1, "the last page, through mmap");
}

/* Writes a row every 30 ms: each below the last, or with @step 0 always the same. */
static void expect_shown_in_time(int fd, struct frame *frame, int row, int step)
{
	const long long start = now_us(), before = emu_get("refreshes");

	for (; emu_get("refreshes") == before; row += step) {
		const size_t at = row * frame->pitch;

		if (now_us() > start + 1200000)
			fail("nothing is shown after 1.2 s, at row %d", row);
		scribble(frame, (struct drm_mode_rect){ 0, row, frame->width, row + 1 });
		if (pwrite(fd, frame->pixels + at, frame->pitch, at) < 0)
			fail("writing fbdev: %m");
		usleep(30000);
	}
	if (now_us() < start + 1000000)
		fail("the writes were not collected for a second");
	sync_glass();
	expect_frame(frame);
}

void unbroken_writes(char **args)
{
	struct frame frame;
	int fd = fbdev_open(&frame);

	expect_shown_in_time(fd, &frame, 10, 1);
	expect_shown_in_time(fd, &frame, 10, 0);
	expect_shown_in_time(fd, &frame, 0, 0);
}

/* Prints how many of the console's cells have both inks on the glass, which is not rotated. */
void legible_cells(char **args)
{
	static struct bitmap glass;
	struct winsize console;
	int width, height, cells = 0;

	if (ioctl(open("/dev/tty1", O_RDONLY | O_NOCTTY), TIOCGWINSZ, &console))
		fail("/dev/tty1: %m");

	read_glass(&glass);
	width = glass.width / console.ws_col;
	height = glass.height / console.ws_row;
	for (int cell = 0; cell < console.ws_col * console.ws_row; cell++) {
		const int left = cell % console.ws_col * width;
		const int top = cell / console.ws_col * height;
		int black = 0;

		for (int i = 0; i < width * height; i++)
			black += ink_at(&glass, left + i % width, top + i / width) == INK_BLACK;
		cells += black && black < width * height;
	}
	printf("%d\n", cells);
}

/* Shows three buffers in turn, and gives each up without taking it off the screen. */
void abandon_buffers(char **args)
{
	struct kms kms;

	kms_open(&kms);
	for (int i = 0; i < 3; i++) {
		struct frame frame = kms_buffer(&kms, 2000 + i, 2000, DRM_FORMAT_XRGB8888, 0);

		kms_commit(&kms, &frame, NULL, 0, 0);
		if (drmModeCloseFB(kms.fd, frame.fb))
			fail("closing a framebuffer: %m");
	}
}

/* Commits a new dma-buf while one allocation fails, for each allocation in turn. */
void unreadable_buffers(char **args)
{
	const struct drm_mode_rect corner = square(0, 0, 1);
	int nth = open("/proc/self/fail-nth", O_RDWR);
	char left[16] = "0";
	struct kms kms;
	struct frame frame = kms_start(&kms);

	for (int round = 1; !atoi(left); round++) {
		int ret;

		frame = import_buffer(&kms, frame.width, frame.height);
		scribble(&frame, whole(&frame));

		dprintf(nth, "%d", round);
		ret = kms_try(&kms, &frame, NULL, 0, 0, true);
		memset(left, 0, sizeof(left));
		if (pread(nth, left, sizeof(left) - 1, 0) < 0 || write(nth, "0", 1) < 0)
			fail("fail-nth: %m");
		if (ret)
			continue;

		kms_commit(&kms, &frame, &corner, 1, 0);
		sync_glass();
		expect_frame(&frame);
	}
}

void show_imported(char **args)
{
	struct kms kms;
	struct frame frame = kms_start(&kms);

	frame = import_buffer(&kms, frame.width, frame.height);
	scribble(&frame, whole(&frame));
	kms_commit(&kms, &frame, NULL, 0, 0);
	pause();
}

/* Waits for @count blanks, which may be 0. Returns the last one's number, and gives its time. */
static unsigned int wait_blanks(struct kms *kms, int count, long long *us)
{
	drmVBlank blank = { .request = { .type = DRM_VBLANK_RELATIVE, .sequence = count } };

	if (drmWaitVBlank(kms->fd, &blank))
		fail("waiting for a vertical blank: %m");

	*us = blank.reply.tval_sec * 1000000LL + blank.reply.tval_usec;
	return blank.reply.sequence;
}

static bool blank_timer_runs(void)
{
	return !system("grep -q on_blank /proc/timer_list");
}

void blanks(char **args)
{
	struct kms kms;
	struct frame frame = kms_start(&kms);
	long long start, end;
	unsigned int first = wait_blanks(&kms, 1, &start);

	if (wait_blanks(&kms, 10, &end) != first + 10 || end - start != 10 * FRAME_US ||
	    now_us() < end)
		fail("ten frames took %lld us", end - start);

	kms_commit(&kms, &frame, NULL, 0, DRM_MODE_PAGE_FLIP_EVENT | DRM_MODE_ATOMIC_NONBLOCK);
	usleep(1000);
	if (!blank_timer_runs())
		fail("a flip is pending, but there is no timer");
	kms_wait_flip(&kms);

	/* A commit that asks for no event needs no blank. */
	usleep(2 * FRAME_US);
	kms_commit(&kms, &frame, NULL, 0, 0);
	if (blank_timer_runs())
		fail("the timer runs while nobody waits");

	sleep_until(start + 100 * FRAME_US + FRAME_US / 2);
	if (wait_blanks(&kms, 0, &end) != first + 100)
		fail("the count stops while nobody waits");
}
