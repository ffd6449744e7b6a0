// SPDX-License-Identifier: GPL-2.0-only
/*
 * Recognises a small change that keeps undoing itself, as a cursor does.
 */

#include "picture/blinker.h"

/* The largest console font's cursor fits into this. */
#define MAX_PIXELS	2048
#define REPEATS		2

/* A change with the signature of the one before it has undone that one. */
bool tinyepd_is_blink(struct tinyepd_blinker *blinker, const struct tinyepd_change *change,
		      ktime_t now)
{
	bool known;

	if (change->signature == blinker->signature &&
	    ktime_ms_delta(now, blinker->last_change) < TINYEPD_BLINK_GAP_MS)
		blinker->repeats++;
	else
		blinker->repeats = 0;
	blinker->signature = change->signature;
	blinker->last_change = now;

	if (tinyepd_area(&change->window) * BITS_PER_BYTE > MAX_PIXELS)
		return false;

	/* A cursor stays recognised while a clock ticks beside it. */
	known = blinker->found && change->signature == blinker->found_signature &&
		ktime_ms_delta(now, blinker->last_blink) < TINYEPD_BLINK_GAP_MS;
	if (!known && blinker->repeats < REPEATS)
		return false;

	blinker->found = true;
	blinker->found_signature = change->signature;
	blinker->last_blink = now;
	return true;
}
