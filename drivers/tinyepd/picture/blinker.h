/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PICTURE_BLINKER_H
#define TINYEPD_PICTURE_BLINKER_H

#include <linux/ktime.h>

#include "picture/change.h"

/* The slowest cursors blink once a second. */
#define TINYEPD_BLINK_GAP_MS	1200
/* The largest console font's cursor has this many. A pixel counts in each layer that flips. */
#define TINYEPD_BLINK_PIXELS	2048
/* A change is held once it has been undone and made again. */
#define TINYEPD_BLINK_UNDOS	2
#define TINYEPD_MAX_BLINKERS	8

/**
 * struct tinyepd_blinker - a small change that may be undone, again and again
 * @count: its number of flips
 * @undos: how often in a row it has come again, in a frame with nothing new
 * @out_of_rest: the wanted picture does not have it in the state that it is to rest in
 * @resting: it is held, and the glass has been given it in that state
 * @in_frame: it is part of the frame that is being looked at
 * @last: when it last came
 */
struct tinyepd_blinker {
	u16 count;
	u8 undos;
	bool out_of_rest;
	bool resting;
	bool in_frame;
	ktime_t last;
};

/**
 * struct tinyepd_blinkers - the recent small changes; starts zeroed
 * @list: the changes, no two of which share a byte of the picture, in any layer
 * @count: the length of @list
 * @flips: those of the first change, then those of the second, and so on
 * @last_new: around the last frame that had something new
 * @last_new_at: when that frame came
 */
struct tinyepd_blinkers {
	struct tinyepd_blinker list[TINYEPD_MAX_BLINKERS];
	unsigned int count;
	struct tinyepd_flip flips[TINYEPD_MAX_FLIPS];
	struct drm_rect last_new;
	ktime_t last_new_at;
};

bool tinyepd_blinkers_absorb(struct tinyepd_blinkers *all, struct tinyepd_change *change,
			     const struct tinyepd_picture *wanted, ktime_t now);
void tinyepd_blinkers_hold(struct tinyepd_blinkers *all, struct tinyepd_picture *picture,
			   struct drm_rect *altered, ktime_t now);
void tinyepd_blinkers_release(const struct tinyepd_blinkers *all, struct tinyepd_picture *picture);
void tinyepd_blinkers_let_through(struct tinyepd_blinkers *all);
ktime_t tinyepd_blinkers_due(const struct tinyepd_blinkers *all);

static inline void tinyepd_blinkers_forget(struct tinyepd_blinkers *all)
{
	all->count = 0;
}

#endif
