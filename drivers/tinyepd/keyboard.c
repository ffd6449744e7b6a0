// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tells the engine when a key is pressed, and never which. The VT hears every
 * keyboard, also while a compositor has the display, so no device is opened.
 */

#include <linux/device.h>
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

static void stop_listening(void *notifier)
{
	unregister_keyboard_notifier(notifier);
}

int tinyepd_keyboard_init(struct tinyepd *epd, struct device *dev)
{
	int ret;

	epd->key_notifier.notifier_call = on_key;
	ret = register_keyboard_notifier(&epd->key_notifier);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, stop_listening, &epd->key_notifier);
}
