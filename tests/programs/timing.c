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
	for (size_t code = 1; code < strlen(keys); code++)
		ioctl(fd, UI_SET_KEYBIT, code);
	if (ioctl(fd, UI_DEV_SETUP, &setup) || ioctl(fd, UI_DEV_CREATE))
		fail("uinput: %m");

	return fd;
}

void press(int keyboard, char key)
{
	const char *found = strchr(keys, key);
	struct input_event events[4] = { 0 };

	if (!found)
		fail("there is no key '%c'", key);

	for (int i = 0; i < 4; i += 2) {
		events[i].type = EV_KEY;
		events[i].code = found - keys;
		events[i].value = !i;
	}
	if (write(keyboard, events, sizeof(events)) < 0)
		fail("uinput: %m");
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

void blink(char **args)
{
	const bool both = !strcmp(args[0], "both"), clock = !strcmp(args[0], "clock");
	const struct drm_mode_rect cursor = square(8, 8, strcmp(args[0], "large") ? 16 : 80);
	long long next = now_us();
	struct frame frame;
	int fd = fbdev_open(&frame);

	for (int i = 0; i < atoi(args[2]); i++) {
		if (!clock) {
			fill(&frame, cursor, i % 2 ? WHITE : BLACK);
			fbdev_write(fd, &frame);
		}
		if (clock || (both && i % 10 == 9)) {
			usleep(20000);
			scribble(&frame, square(48, 48, 16));
			fbdev_write(fd, &frame);
		}
		next += atoi(args[1]) * 1000;
		sleep_until(next);
	}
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
