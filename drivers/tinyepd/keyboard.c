// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tells the engine when a key is pressed, and never which. The VT hears every
 * keyboard, also while a compositor has the display, so no device is opened.
 */

#include <linux/keyboard.h>
#include <linux/notifier.h>

#include "tinyepd.h"

static int on_key(struct notifier_block *notifier, unsigned long stage, void *data)
{
	struct tinyepd *epd = container_of(notifier, struct tinyepd, key_notifier);
	const struct keyboard_notifier_param *key = data;

	if (stage == KBD_KEYCODE && key->down)
		tinyepd_engine_note_key(epd->engine);

	return NOTIFY_DONE;
}

/* Undone by tinyepd_keyboard_exit(). */
int tinyepd_keyboard_init(struct tinyepd *epd)
{
	epd->key_notifier.notifier_call = on_key;
	return register_keyboard_notifier(&epd->key_notifier);
}

void tinyepd_keyboard_exit(struct tinyepd *epd)
{
	unregister_keyboard_notifier(&epd->key_notifier);
}
