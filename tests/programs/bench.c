// SPDX-License-Identifier: GPL-2.0-only
/*
 * The benchmark's clients. Each prints lines of "result NAME VALUE".
 */

#include <glob.h>
#include <limits.h>
#include <spawn.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <sys/wait.h>
#include <time.h>

#include "epdtest.h"

#define KEYS		100
#define KEY_US		100000
/* 40 words a minute, of five keys each */
#define WRITER_KEY_US	300000
#define CURSOR_ROWS	2
#define CPU_ROUNDS	20
#define DEEP_SLEEP_S	310
#define DIGIT_LEFT	48
#define DIGIT_TOP	120
#define DIGIT_WIDTH	16
#define DIGIT_HEIGHT	24

/* Where the peers' recordings have it, or higher if the panel is too short for that. */
static struct drm_mode_rect digit_of(const struct frame *frame)
{
	int top = DIGIT_TOP;

	if (top + DIGIT_HEIGHT > frame->height)
		top = frame->height - DIGIT_HEIGHT;

	return (struct drm_mode_rect){ DIGIT_LEFT, top, DIGIT_LEFT + DIGIT_WIDTH,
				       top + DIGIT_HEIGHT };
}

/* The emulator's counters and the time, as a step begins. */
struct step {
	const char *name;
	long long bytes, refreshes, flashes, start;
};

static struct step begin_step(const char *name, int pause)
{
	struct step step = { .name = name };

	sleep(pause);
	step.bytes = emu_get("bytes");
	step.refreshes = emu_get("refreshes");
	step.flashes = emu_get("flashes");
	emu("note mark %s", name);
	step.start = now_us();

	return step;
}

/* No sync, which would hurry the driver: this is what an unmodified program gets. */
static void end_step(const struct step *step)
{
	do
		usleep(100000);
	while (!strcmp(get_control("state"), "updating"));

	printf("result %s_bytes %lld\n", step->name, emu_get("bytes") - step->bytes);
	printf("result %s_refreshes %lld\n", step->name, emu_get("refreshes") - step->refreshes);
	printf("result %s_flashes %lld\n", step->name, emu_get("flashes") - step->flashes);
	if (emu_get("refreshes") > step->refreshes) {
		printf("result %s_ms %.2f\n", step->name,
		       (emu_get("shown_us") - step->start) / 1e3);
		printf("result %s_waveform_ms %.2f\n", step->name, emu_get("waveform_us") / 1e3);
	}
}

static void write_step(const char *name, int pause, int fd, const struct frame *frame)
{
	const struct step step = begin_step(name, pause);

	fbdev_write(fd, frame);
	end_step(&step);
	expect_frame(frame);
}

static void invert(struct frame *frame, struct drm_mode_rect rect)
{
	for (int y = rect.y1; y < rect.y2; y++)
		for (int i = 4 * rect.x1; i < 4 * rect.x2; i++)
			frame->pixels[y * frame->pitch + i] ^= 0xff;
}

/* The host has drawn it, at the frame's size. */
static void load_frame(struct frame *frame, const char *path)
{
	FILE *file = fopen(path, "r");

	for (int y = 0; y < frame->height; y++)
		if (!file || !fread(frame->pixels + y * frame->pitch, 4 * frame->width, 1, file))
			fail("cannot read %s", path);
	fclose(file);
}

/* The digit on whatever the frame has now, which is first shown by itself. */
static void digit_step(const char *name, int fd, struct frame *frame)
{
	scribble(frame, digit_of(frame));
	write_step("backdrop", 1, fd, frame);
	invert(frame, digit_of(frame));
	write_step(name, 1, fd, frame);
}

void workload(char **args)
{
	struct frame frame;
	int fd = fbdev_open(&frame);

	load_frame(&frame, "/bench/dashboard");
	write_step("cold", 0, fd, &frame);
	digit_step("digit", fd, &frame);
	invert(&frame, square(0, 0, 16));
	invert(&frame, square(frame.width - 16, frame.height - 16, 16));
	write_step("corners", 1, fd, &frame);
	invert(&frame, whole(&frame));
	write_step("page", 1, fd, &frame);
	write_step("same", 1, fd, &frame);
	invert(&frame, digit_of(&frame));
	write_step("minute", 60, fd, &frame);
	invert(&frame, digit_of(&frame));
	write_step("asleep", DEEP_SLEEP_S, fd, &frame);

	fill(&frame, whole(&frame), WHITE);
	digit_step("blank-digit", fd, &frame);
	scribble(&frame, whole(&frame));
	digit_step("noise-digit", fd, &frame);
}

/* The commit has no damage clips, so the whole frame is converted. */
void commit_digit(char **args)
{
	struct kms kms;
	struct frame frame = kms_start(&kms);
	struct step step;

	sync_glass();
	load_frame(&frame, "/bench/dashboard");
	scribble(&frame, digit_of(&frame));
	kms_commit(&kms, &frame, NULL, 0, 0);
	sync_glass();

	invert(&frame, digit_of(&frame));
	step = begin_step("commit", 1);
	kms_commit(&kms, &frame, NULL, 0, 0);
	end_step(&step);
	expect_frame(&frame);
}

/* The host has drawn the dashboard again, and the pixels that differ are one digit. */
void smoothed_digit(char **args)
{
	struct drm_mode_rect clip = { INT_MAX, INT_MAX, 0, 0 };
	struct kms kms;
	struct frame before = kms_start(&kms);
	struct frame after = kms_buffer(&kms, before.width, before.height, DRM_FORMAT_XRGB8888, 0);
	struct step step;

	sync_glass();
	load_frame(&before, "/bench/dashboard");
	load_frame(&after, "/bench/next-dashboard");
	kms_commit(&kms, &before, NULL, 0, 0);
	sync_glass();

	for (int i = 0; i < before.pitch * before.height; i++) {
		const int x = i % before.pitch / 4, y = i / before.pitch;

		if (before.pixels[i] != after.pixels[i])
			clip = (struct drm_mode_rect){ MIN(clip.x1, x), MIN(clip.y1, y),
						       MAX(clip.x2, x + 1), y + 1 };
		before.pixels[i] = after.pixels[i];
	}
	step = begin_step("smoothed", 1);
	kms_commit(&kms, &before, &clip, 1, 0);
	end_step(&step);
}

/* A commit without clips converts the whole frame, and does little else. */
void conversion_times(char **args)
{
	struct kms kms;
	struct frame frame = kms_start(&kms);
	glob_t files;

	if (glob("/bench/frames/*", 0, NULL, &files))
		fail("there are no frames");

	for (size_t i = 0; i < files.gl_pathc; i++) {
		long long start;

		sync_glass();
		load_frame(&frame, files.gl_pathv[i]);
		kms.delay_ms = 1000;
		start = now_us();
		kms_commit(&kms, &frame, NULL, 0, 0);
		printf("result %s_ms %.2f\n", basename(files.gl_pathv[i]),
		       (now_us() - start) / 1e3);
	}
}

static void show_step(const char *name, int pause, char *file)
{
	char *device = basename(getenv("EPD"));
	char *const words[] = { "epdctl", "-d", device, "show", file, NULL };
	const struct step step = begin_step(name, pause);
	int status;
	pid_t child;

	if (posix_spawnp(&child, words[0], NULL, NULL, words, environ) ||
	    waitpid(child, &status, 0) < 0 || status)
		fail("epdctl show %s failed", file);
	end_step(&step);
}

/* The host has made the pictures, which differ in the digit alone. */
void show_digit(char **args)
{
	show_step("show-cold", 0, "/bench/0.png");
	show_step("show-first", 1, "/bench/1.png");
	show_step("show", 1, "/bench/2.png");
	show_step("show-minute", 60, "/bench/3.png");
}

/* Whether the letter in the console's cell number @cell is on the glass, which is not rotated. */
static bool cell_shown(const struct bitmap *glass, const struct frame *frame,
		       const struct winsize *console, int cell)
{
	const int width = frame->width / console->ws_col, height = frame->height / console->ws_row;
	const int left = cell % console->ws_col * width, top = cell / console->ws_col * height;
	bool blank = true;

	for (int y = top; y < top + height - CURSOR_ROWS; y++) {
		for (int x = left; x < left + width; x++) {
			const bool lit = frame->pixels[y * frame->pitch + 4 * x];

			if (ink_at(glass, x, y) != (lit ? INK_WHITE : INK_BLACK))
				return false;
			blank &= !lit;
		}
	}
	if (blank)
		fail("key %d is not on the console", cell);

	return true;
}

/* The console must be clear, and echoing. */
void typing(char **args)
{
	static struct bitmap glass;
	long long start = now_us(), shown = 0, total = 0;
	int keyboard = keyboard_open(), typed = 0, arrived = 0;
	struct winsize console;
	struct frame frame;

	if (ioctl(open("/dev/tty1", O_RDONLY | O_NOCTTY), TIOCGWINSZ, &console))
		fail("/dev/tty1: %m");

	while (arrived < KEYS) {
		if (now_us() > start + 3 * KEYS * KEY_US)
			fail("only %d keys arrived", arrived);
		if (typed < KEYS && now_us() >= start + typed * KEY_US)
			press(keyboard, 'a' + typed++ % 26);

		sleep_until(start + ((now_us() - start) / (KEY_US / 4) + 1) * (KEY_US / 4));
		if (emu_get("shown_us") == shown)
			continue;

		/* The next refresh may be under way, but it only moves later cells. */
		shown = emu_get("shown_us");
		read_glass(&glass);
		close(fbdev_open(&frame));
		while (arrived < typed && cell_shown(&glass, &frame, &console, arrived))
			total += shown - (start + arrived++ * KEY_US);
		free(frame.pixels);
	}
	printf("result typing_waveforms %.3f\n", (double)total / KEYS / emu_get("waveform_us"));
}

/* Waits, and returns whether the panel is flashing then. */
static bool is_flashing_after(long long us)
{
	static long long flashes, last_flash;
	const long long end = now_us() + us;

	/* Often enough that no other refresh can follow a flash unseen. */
	while (now_us() < end) {
		sleep_until(MIN(end, now_us() + WRITER_KEY_US));
		if (emu_get("flashes") != flashes)
			last_flash = emu_get("refreshes");
		flashes = emu_get("flashes");
	}

	return emu_get("refreshing") && emu_get("refreshes") == last_flash;
}

/* Sentences of 6 to 14 words, and rests of 1 to 12 s. The console must be echoing. */
void writer(char **args)
{
	const long long end = now_us() + atoi(args[0]) * 1000000LL, flashes = emu_get("flashes");
	int keyboard = keyboard_open(), keys = 0, blind = 0;

	while (now_us() < end) {
		for (int left = 5 * (6 + below(9)); left; left--, keys++) {
			blind += is_flashing_after(WRITER_KEY_US);
			press(keyboard, left % 5 == 1 ? ' ' : 'a' + below(26));
		}
		is_flashing_after(1000 * (1000 + below(11001)) - WRITER_KEY_US);
	}
	printf("result writer_keys %d\nresult writer_blind %d\nresult writer_flashes %lld\n", keys,
	       blind, emu_get("flashes") - flashes);
}

/* What all kernel workers have run, but for their time in the emulator. */
static long long workers_ns(void)
{
	long long total = -emu_get("cpu_ns");
	char path[64], text[64];
	glob_t tasks;

	glob("/proc/[0-9]*", 0, NULL, &tasks);
	for (size_t i = 0; i < tasks.gl_pathc; i++) {
		snprintf(path, sizeof(path), "%s/comm", tasks.gl_pathv[i]);
		if (read_file(path, text, 8) != 8 || memcmp(text, "kworker/", 8))
			continue;
		snprintf(path, sizeof(path), "%s/schedstat", tasks.gl_pathv[i]);
		text[read_file(path, text, sizeof(text) - 1)] = '\0';
		total += atoll(text);
	}
	globfree(&tasks);

	return total;
}

static long long own_ns(void)
{
	struct timespec spent;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &spent);
	return spent.tv_sec * 1000000000LL + spent.tv_nsec;
}

static void time_updates(const char *name, struct kms *kms, struct frame *frame,
			 struct drm_mode_rect rect, int clips)
{
	long long total;

	sync_glass();
	total = -workers_ns();
	for (int i = 0; i < CPU_ROUNDS; i++) {
		scribble(frame, rect);
		total -= own_ns();
		kms_commit(kms, frame, &rect, clips, 0);
		total += own_ns();
		sleep(1);
	}
	printf("result cpu_%s_us %.1f\n", name, (total + workers_ns()) / 1e3 / CPU_ROUNDS);
}

void cpu_time(char **args)
{
	struct kms kms;
	struct frame frame = kms_start(&kms);

	time_updates("small", &kms, &frame, digit_of(&frame), 1);
	time_updates("whole", &kms, &frame, whole(&frame), 0);
}
