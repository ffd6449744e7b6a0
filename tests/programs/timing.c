// SPDX-License-Identifier: GPL-2.0-only
/*
 * Clients that keep a rhythm: a keyboard, an animation, a cursor and a clock.
 */

#include <linux/uinput.h>
#include <poll.h>
#include <sys/ioctl.h>

#include "epdtest.h"

#define KEY_US		100000
#define PATIENCE_MS	310000

/* By key code, on a US keyboard. */
static const char keys[] = "??1234567890-=\b\tqwertyuiop[]\n?asdfghjkl;'`?\\zxcvbnm,./??? ";

int keyboard_open(void)
{
	struct uinput_setup setup = { .id.bustype = BUS_VIRTUAL, .name = "epdtest" };
	int fd = open("/dev/uinput", O_WRONLY);

	ioctl(fd, UI_SET_EVBIT, EV_KEY);
	for (int code = 1; code <= KEY_F10; code++)
		ioctl(fd, UI_SET_KEYBIT, code);
	if (ioctl(fd, UI_DEV_SETUP, &setup) || ioctl(fd, UI_DEV_CREATE))
		fail("uinput: %m");
	/* A compositor must have time to open it. */
	if (getenv("WLR_RENDERER"))
		sleep(1);

	return fd;
}

static void move_key(int keyboard, int code, bool down)
{
	const struct input_event events[2] = { { .type = EV_KEY, .code = code, .value = down } };

	if (write(keyboard, events, sizeof(events)) < 0)
		fail("uinput: %m");
}

void press(int keyboard, char key)
{
	const char *found = strchr(keys, key);

	if (!found)
		fail("there is no key '%c'", key);

	move_key(keyboard, found - keys, true);
	move_key(keyboard, found - keys, false);
}

void press_function_key(char **args)
{
	const int keyboard = keyboard_open(), code = KEY_F1 + atoi(args[1]) - 1;

	for (int down = 1; down >= 0; down--) {
		if (!strcmp(args[0], "ctrl-alt")) {
			move_key(keyboard, KEY_LEFTCTRL, down);
			move_key(keyboard, KEY_LEFTALT, down);
		}
		move_key(keyboard, code, down);
		usleep(KEY_US);
	}
}

void plug_in_keyboard(char **args)
{
	keyboard_open();
	pause();
}

void type_text(char **args)
{
	int keyboard = keyboard_open();

	for (const char *key = args[0]; *key; key++) {
		press(keyboard, *key);
		usleep(KEY_US);
	}
	press(keyboard, '\n');
}

/* An animation as fast as it may go: paced by flip events, or asking for none. */
void flips(char **args)
{
	const bool paced = !strcmp(args[0], "paced");
	struct kms kms;
	struct frame frame = kms_start(&kms);
	const long long end = now_us() + atoi(args[1]) * 1000000LL;
	struct drm_mode_rect clip = square(8, 8, 16);
	int count;

	for (count = 0; now_us() < end; count++) {
		scribble(&frame, clip);
		kms_commit(&kms, &frame, &clip, 1,
			   paced ? DRM_MODE_PAGE_FLIP_EVENT | DRM_MODE_ATOMIC_NONBLOCK : 0);
		if (paced)
			kms_wait_flip(&kms);
		else
			usleep(10000);
	}
	printf("%d\n", count);
}

static void toggle(int fd, struct frame *frame, struct drm_mode_rect rect, int step, bool commit)
{
	fill(frame, rect, step % 2 ? WHITE : BLACK);
	if (commit)
		fbdev_write(fd, frame);
}

/* One step of blink(), on a white picture. */
static void blink_step(int fd, int keyboard, struct frame *frame, const char *kind, int i)
{
	const struct drm_mode_rect cursor = square(8, 8, 16), other = square(72, 80, 16);
	const struct drm_mode_rect digit = square(48, 48, 16);

	if (!strcmp(kind, "cursor")) {
		toggle(fd, frame, cursor, i, true);
	} else if (!strcmp(kind, "keyed")) {
		press(keyboard, '\t');
		usleep(KEY_US);
		toggle(fd, frame, cursor, i, true);
	} else if (!strcmp(kind, "large")) {
		toggle(fd, frame, square(8, 8, 80), i, true);
	} else if (!strcmp(kind, "arriving")) {
		/* The cursor first appears as part of a large change. */
		if (!i)
			scribble(frame, square(32, 0, 90));
		toggle(fd, frame, cursor, i, true);
	} else if (!strcmp(kind, "together") || !strcmp(kind, "apart")) {
		toggle(fd, frame, cursor, i, kind[0] == 'a');
		usleep(100000);
		toggle(fd, frame, other, i, true);
	} else if (!strcmp(kind, "uneven")) {
		toggle(fd, frame, cursor, i, false);
		toggle(fd, frame, other, i / 2, true);
	} else if (!strcmp(kind, "bar")) {
		/* It grows from its centre, so each step flips as many pixels as the last. */
		toggle(fd, frame, (struct drm_mode_rect){ 60 - i, 24, 62 + i, 32 }, 0, true);
	} else if (!strcmp(kind, "clock")) {
		scribble(frame, digit);
		fbdev_write(fd, frame);
	} else if (!strcmp(kind, "both")) {
		toggle(fd, frame, cursor, i, true);
		usleep(20000);
		if (i % 10 == 9)
			blink_step(fd, keyboard, frame, "clock", i);
	} else {
		fail("cannot blink %s", kind);
	}
}

void blink(char **args)
{
	const int keyboard = strcmp(args[0], "keyed") ? -1 : keyboard_open();
	long long next = now_us();
	struct frame frame;
	int fd = fbdev_open(&frame);

	for (int i = 0; i < atoi(args[2]); i++) {
		blink_step(fd, keyboard, &frame, args[0], i);
		next += atoi(args[1]) * 1000;
		sleep_until(next);
	}
}

/* The glass must not be rotated. */
void find_warning(char **args)
{
	static struct bitmap glass;

	read_glass(&glass);
	puts(ink_at(&glass, 16, 16) == INK_BLACK ? "visible" : "gone");
}

/* The state as it is; after that, each time that poll() reports a change. */
static const char *next_state(void)
{
	static struct pollfd wait = { .events = POLLPRI };
	static char state[32];
	int len;

	if (!wait.fd)
		wait.fd = open(epd_path("state"), O_RDONLY);
	else if (poll(&wait, 1, PATIENCE_MS) != 1)
		fail("the state stays %s", state);

	len = pread(wait.fd, state, sizeof(state), 0);
	if (len <= 0)
		fail("state: %m");
	state[len - 1] = '\0';

	return state;
}

void watch_state(char **args)
{
	for (int left = atoi(args[0]); left >= 0; left--)
		printf("%s%c", next_state(), left ? ' ' : '\n');
}

void await_state(char **args)
{
	/* Longer than any back-off and refresh, so that a failing test ends. */
	alarm(1000);
	while (strcmp(next_state(), args[0]))
		;
}

void dots(char **args)
{
	for (int left = atoi(args[0]); left; left--) {
		draw_fbdev((char *[]){ "dot" });
		sync_glass();
	}
}
