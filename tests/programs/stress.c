// SPDX-License-Identifier: GPL-2.0-only
/*
 * Clients that are hostile, but within the rules.
 */

#include <limits.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "epdtest.h"

#define MANY_CLIPS	20000
#define SYNC_TRIES	4

void hostile_clips(char **args)
{
	static const struct drm_mode_rect useless[] = {
		{ 0, 0, 0, 0 }, { 9, 9, 3, 3 }, { -50, -50, -1, -1 }, { 5000, 0, 6000, 10 },
		{ INT_MAX, INT_MAX, INT_MIN, INT_MIN }, { INT_MIN, INT_MIN, INT_MAX, INT_MAX },
	};
	static struct drm_mode_rect clips[MANY_CLIPS];
	static struct bitmap before;
	struct kms kms;
	struct frame frame = kms_start(&kms), larger;

	/* Only the top left of this buffer is on display. */
	larger = kms_buffer(&kms, frame.width + 50, frame.height + 50, DRM_FORMAT_XRGB8888, 0);
	frame.fb = larger.fb;
	frame.pitch = larger.pitch;
	frame.pixels = larger.pixels;
	kms_commit(&kms, &frame, NULL, 0, 0);
	render(&before, &frame, whole(&frame));

	scribble(&larger, whole(&larger));
	/* DRM refuses some of these itself. The others must do nothing. */
	for (size_t i = 0; i < sizeof(useless) / sizeof(*useless); i++) {
		int ret = kms_try(&kms, &frame, &useless[i], 1, 0, true);

		if (ret && ret != -EINVAL)
			fail("clip %zu: %s", i, strerror(-ret));
	}
	clips[0] = square(frame.width, 0, 50);
	clips[1] = square(0, frame.height, 50);
	kms_commit(&kms, &frame, clips, 2, 0);
	sync_glass();
	expect_bitmap(&before);

	clips[0] = square(0, 0, 1000000);
	kms_commit(&kms, &frame, clips, 1, 0);
	sync_glass();
	expect_frame(&frame);

	for (int tiny = 0; tiny < 2; tiny++) {
		for (int i = 0; i < MANY_CLIPS; i++) {
			clips[i] = square(below(frame.width), below(frame.height), 1);
			scribble(&frame, clips[i]);
			if (!tiny)
				clips[i] = whole(&frame);
		}
		kms_commit(&kms, &frame, clips, MANY_CLIPS, 0);
		sync_glass();
		expect_frame(&frame);
	}
}

void hammer(char **args)
{
	struct kms kms;
	struct frame frame = kms_start(&kms);

	for (;;) {
		struct drm_mode_rect clip = random_rect(&frame);

		scribble(&frame, clip);
		/* A redraw for a new setting is a commit too, and may be in the way. */
		if (!kms_try(&kms, &frame, &clip, 1,
			     DRM_MODE_PAGE_FLIP_EVENT | DRM_MODE_ATOMIC_NONBLOCK, true))
			kms_wait_flip(&kms);
		kms_commit(&kms, &frame, &clip, 1, 0);
		usleep(below(3000));
	}
}

/* Prints "holding" once it does. Each flip that is accepted must still bring its event. */
void hold(char **args)
{
	const struct timespec pause = { .tv_nsec = 20000000 };
	struct frame copy, frame;
	int fbdev = fbdev_open(&copy);
	__u8 *mapped = mmap(NULL, copy.pitch, PROT_READ | PROT_WRITE, MAP_SHARED, fbdev, 0);
	struct kms kms;
	sigset_t stop;

	sigemptyset(&stop);
	sigaddset(&stop, SIGTERM);
	sigprocmask(SIG_BLOCK, &stop, NULL);
	frame = kms_start(&kms);
	mapped[0]++;
	puts("holding");

	while (sigtimedwait(&stop, NULL, &pause) < 0) {
		mapped[0]++;
		frame.pixels[3]++;
		if (!kms_try(&kms, &frame, NULL, 0,
			     DRM_MODE_PAGE_FLIP_EVENT | DRM_MODE_ATOMIC_NONBLOCK, true))
			kms_wait_flip(&kms);
	}
}

/* The fence is on the sw_sync timeline in standard input, and signals when that is closed. */
void stuck_commit(char **args)
{
	/* From drivers/dma-buf/sw_sync.c, which has no header. */
	struct {
		__u32 value;
		char name[32];
		__s32 fence;
	} wanted = { .value = 1 };
	struct kms kms;
	struct frame frame = kms_start(&kms);

	if (ioctl(STDIN_FILENO, _IOWR('W', 0, wanted), &wanted))
		fail("making a fence: %m");

	kms.fence = wanted.fence;
	close(STDIN_FILENO);
	scribble(&frame, whole(&frame));
	kms_commit(&kms, &frame, NULL, 0,
		   strcmp(args[0], "blocking") ? DRM_MODE_ATOMIC_NONBLOCK : 0);
	pause();
}

static void change_setting(void)
{
	static const char *const changes[][2] = {
		{ "threshold", "128" }, { "threshold", "40" }, { "invert", "0" }, { "invert", "1" },
		{ "dither", "none" }, { "dither", "ordered" }, { "dither", "auto" },
		{ "waveform", "auto" },
		{ "waveform", "auto" }, { "waveform", "partial" }, { "waveform", "fast" },
		{ "clean_after", "3" }, { "clean_after", "30" }, { "min_interval_ms", "0" },
		{ "min_interval_ms", "700" }, { "clean_interval_s", "100" },
		{ "clean_interval_s", "0" }, { "refresh", "fast" }, { "refresh", "full" },
		{ "hold_cursor", "0" }, { "hold_cursor", "1" },
		{ "greys", "0" }, { "greys", "0" }, { "greys", "1" },
		{ "burst", "0" }, { "burst", "3" },
		{ "ignore_black", "0" }, { "ignore_black", "1" },
	};
	const char *const *change = changes[below(sizeof(changes) / sizeof(*changes))];
	const int error = set_control(change[0], change[1]);

	if (error && error != EOPNOTSUPP)
		fail("%s refuses %s", change[0], change[1]);
}

/* Returns the rules that the fault may break. */
static const char *inject_fault(void)
{
	switch (below(6)) {
	case 0:
		emu("fail %d", 1 + below(60));
		return "";
	case 1:
		emu("fail-late %d", 1 + below(60));
		return "";
	case 2:
		emu("cut %d", 1 + below(40));
		return "";
	case 3:
		/* The refresh might be a slow one, so the booster stays on until the time-out. */
		emu("busy sticks");
		return "booster";
	case 4:
		emu("slow %d", 2 + below(2));
		return "";
	default:
		/* This wipes what a refresh that is being prepared relies on. */
		emu("brown-out");
		set_control("refresh", "full");
		return "ram setup booster window burn_in";
	}
}

static void check_rules(const char *excused)
{
	char *status = strdup(emu_status()), rule[32];
	int count;

	for (char *line = strtok(status, "\n"); line; line = strtok(NULL, "\n"))
		if (sscanf(line, "broken_%31s %d", rule, &count) == 2 && count &&
		    !strstr(excused, rule))
			fail("the rule '%s' was broken, and no fault excuses it", rule);
	free(status);
}

/* Only a fault excuses a failed sync or a broken rule, and then not for long. */
static void recover(const char *excused)
{
	usleep(below(3000000));
	emu("fail 0");
	emu("cut 0");
	emu("slow 1");
	emu("busy normal");
	for (int tries = SYNC_TRIES; tries && set_control("sync", "1"); tries--)
		;

	sync_glass();
	check_rules(excused);
	emu("forgive");
}

/* dither=auto has no reference here. The whole frame must give what its damage gave. */
static void check_picture(const struct frame *frame)
{
	static struct bitmap glass;

	sync_glass();
	if (strcmp(get_control("dither"), "auto")) {
		expect_frame(frame);
		return;
	}

	read_glass(&glass);
	set_control("dither", "ordered");
	sync_glass();
	expect_frame(frame);
	set_control("dither", "auto");
	sync_glass();
	expect_bitmap(&glass);
}

void soak(char **args)
{
	/* Around the booster's timer, the cleaning's, and deep sleep's. */
	const int pauses[] = { 2, 5, atoi(get_control("power/autosuspend_delay_ms")) / 1000 };
	const int commits = atoi(args[0]), keyboard = keyboard_open();
	struct kms kms;
	struct frame frame = kms_start(&kms);
	const char *excused = NULL;	/* while a fault is at work */
	int checks = 0, faults = 0;

	for (int i = 1; i <= commits; i++) {
		struct drm_mode_rect clip = random_rect(&frame);
		int dice = below(1000);

		/* Thin fills are strokes. */
		if (below(2))
			scribble(&frame, clip);
		else
			fill(&frame, clip, random());
		/* Someone types for a while, and then goes away. */
		if (i % 300 < 100)
			press(keyboard, 'a');
		if (!below(200))
			kms.refresh = below(3);
		if (!below(10))
			kms.delay_ms = below(3000);
		kms_commit(&kms, &frame, &clip, 1, 0);

		if (dice < 60) {
			usleep(below(400000));
		} else if (dice < 63) {
			sleep(pauses[below(3)]);
			usleep(below(1000000));
		} else if (dice < 65) {
			if (kms_try(&kms, &frame, NULL, 0, 0, false))
				fail("cannot switch the display off");
			usleep(below(2000000));
			kms_commit(&kms, &frame, NULL, 0, 0);
		} else if (dice < 75) {
			change_setting();
		} else if (dice < 83 && !excused) {
			check_rules("");
			excused = inject_fault();
			faults++;
		}

		if (dice >= 980 || i == commits) {
			if (excused)
				recover(excused);
			excused = NULL;
			check_picture(&frame);
			checks++;
		}
	}
	printf("%d commits, %d faults, %d pictures checked\n", commits, faults, checks);
}

/* Prints "bound" or "refused", and how many allocations were still to pass. */
void bind_failing(char **args)
{
	int bind = open("/sys/bus/spi/drivers/tinyepd/bind", O_WRONLY);
	int nth = open("/proc/self/fail-nth", O_RDWR);
	const char *device = basename(getenv("EPD"));
	char left[16] = "";
	bool bound;

	if (bind < 0 || write(nth, args[0], strlen(args[0])) < 0)
		fail("cannot inject failures: %m");
	bound = write(bind, device, strlen(device)) > 0;
	if (pread(nth, left, sizeof(left) - 1, 0) < 0 || write(nth, "0", 1) < 0)
		fail("fail-nth: %m");
	printf("%s %s", bound ? "bound" : "refused", left);
}
