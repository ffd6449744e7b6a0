/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PICTURE_BLINKER_H
#define TINYEPD_PICTURE_BLINKER_H

#include <linux/ktime.h>

#include "picture/convert.h"

/* The slowest cursors blink once a second. */
#define TINYEPD_BLINK_GAP_MS	1200

/**
 * struct tinyepd_blinker - the recent changes, for recognising a cursor; starts zeroed
 * @signature: of the last change
 * @repeats: how often in a row that signature has come again
 * @last_change: when the last change came
 * @found: a blinker has been recognised
 * @found_signature: its signature
 * @last_blink: when it last blinked
 */
struct tinyepd_blinker {
	u32 signature;
	u32 repeats;
	ktime_t last_change;
	bool found;
	u32 found_signature;
	ktime_t last_blink;
};

bool tinyepd_is_blink(struct tinyepd_blinker *blinker, const struct tinyepd_change *change,
		      ktime_t now);

#endif
