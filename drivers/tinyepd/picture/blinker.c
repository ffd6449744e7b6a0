// SPDX-License-Identifier: GPL-2.0-only
/*
 * Recognises small changes that keep undoing themselves, as a cursor does, and
 * holds them still so that they cost no refreshes.
 *
 * Each small change is remembered as the bits that it flipped. A later frame
 * that flips exactly those bits, with nothing touching their bytes in any
 * layer, has undone it.
 */

#include <linux/bitops.h>
#include <linux/bsearch.h>
#include <linux/sort.h>

#include "picture/blinker.h"

static bool is_held(const struct tinyepd_blinker *blinker)
{
	return blinker->undos >= TINYEPD_BLINK_UNDOS;
}

static bool is_recent(ktime_t then, ktime_t now)
{
	return ktime_before(now, ktime_add_ms(then, TINYEPD_BLINK_GAP_MS));
}

/* Where a blinker's flips begin. With the list's length as @index, where the free ones do. */
static unsigned int first_flip(const struct tinyepd_blinkers *all, unsigned int index)
{
	unsigned int i, first = 0;

	for (i = 0; i < index; i++)
		first += all->list[i].count;

	return first;
}

static void drop(struct tinyepd_blinkers *all, unsigned int index)
{
	const unsigned int start = first_flip(all, index), end = first_flip(all, index + 1);

	memmove(all->flips + start, all->flips + end,
		(first_flip(all, all->count) - end) * sizeof(*all->flips));
	all->count--;
	memmove(all->list + index, all->list + index + 1,
		(all->count - index) * sizeof(*all->list));
}

/* Drops the oldest blinker, but one that is being held only if there is no other. */
static void make_room(struct tinyepd_blinkers *all, ktime_t now)
{
	unsigned int i;

	for (i = 0; i < all->count; i++) {
		if (!is_held(&all->list[i]) || !is_recent(all->list[i].last, now)) {
			drop(all, i);
			return;
		}
	}
	drop(all, 0);
}

static struct drm_rect byte_at(const struct tinyepd_picture *picture, unsigned int offset)
{
	const unsigned int pitch = tinyepd_pitch(picture->layers);

	offset %= TINYEPD_LAYER_STEP;
	return DRM_RECT_INIT(offset % pitch, offset / pitch, 1, 1);
}

static unsigned int flips_within(const struct tinyepd_flip *flips, unsigned int count,
				 const struct tinyepd_picture *picture,
				 const struct drm_rect *window)
{
	unsigned int i, within = 0;

	for (i = 0; i < count; i++) {
		struct drm_rect byte = byte_at(picture, flips[i].offset);

		within += drm_rect_intersect(&byte, window);
	}

	return within;
}

static int by_offset(const void *a, const void *b)
{
	const struct tinyepd_flip *left = a, *right = b;

	return (int)left->offset - (int)right->offset;
}

/* Leaves one flip for each byte, in order. */
static void tidy(struct tinyepd_change *change)
{
	struct tinyepd_flip *flips = change->flips;
	unsigned int i, kept = 0;

	sort(flips, change->count, sizeof(*flips), by_offset, NULL);
	for (i = 0; i < change->count; i++) {
		if (kept && flips[kept - 1].offset == flips[i].offset)
			flips[kept - 1].bits ^= flips[i].bits;
		else
			flips[kept++] = flips[i];
	}
	change->count = kept;
}

static struct tinyepd_flip *find(const struct tinyepd_flip *flips, unsigned int count,
				 unsigned int offset)
{
	const struct tinyepd_flip key = { .offset = offset };

	return bsearch(&key, flips, count, sizeof(key), by_offset);
}

static u8 bits_at(const struct tinyepd_flip *flips, unsigned int count, unsigned int offset)
{
	const struct tinyepd_flip *flip = find(flips, count, offset);

	return flip ? flip->bits : 0;
}

/*
 * If @change undoes the blinker, takes the blinker's flips out of it, and sets
 * @in_frame. Returns false if @change touches the blinker in any other way.
 *
 * Each of the @depth layers counts, also where the blinker flips nothing. If one
 * of those changed, flipping the others back would make an ink that nobody drew.
 */
static bool match(struct tinyepd_blinkers *all, unsigned int index, struct tinyepd_change *change,
		  unsigned int depth, ktime_t now)
{
	const struct tinyepd_flip *flips = all->flips + first_flip(all, index);
	struct tinyepd_blinker *blinker = &all->list[index];
	bool touched = false, same = true;
	unsigned int i, layer;

	for (i = 0; i < blinker->count; i++) {
		for (layer = 0; layer < depth; layer++) {
			const unsigned int offset = layer * TINYEPD_LAYER_STEP +
						    flips[i].offset % TINYEPD_LAYER_STEP;
			const u8 theirs = bits_at(change->flips, change->count, offset);

			if (theirs)
				touched = true;
			if (same && theirs != bits_at(flips, blinker->count, offset))
				same = false;
		}
	}

	blinker->in_frame = same && is_recent(blinker->last, now);
	if (!blinker->in_frame)
		return !touched;

	for (i = 0; i < blinker->count; i++)
		find(change->flips, change->count, flips[i].offset)->bits = 0;

	return true;
}

/* Closes the gaps that match() has left. Returns the number of pixels in what remains. */
static unsigned int compact(struct tinyepd_change *change)
{
	unsigned int i, kept = 0, pixels = 0;

	for (i = 0; i < change->count; i++) {
		pixels += hweight8(change->flips[i].bits);
		if (change->flips[i].bits)
			change->flips[kept++] = change->flips[i];
	}
	change->count = kept;

	return pixels;
}

/* Whether @change has left its pixels more like those above and below them than they were. */
static bool made_smoother(struct tinyepd_change *change, const struct tinyepd_picture *picture)
{
	const int pitch = tinyepd_pitch(picture->layers);
	int step, edges_lost = 0;
	unsigned int i;

	for (i = 0; i < change->count; i++) {
		const struct tinyepd_flip *flip = &change->flips[i];

		for (step = -pitch; step <= pitch; step += 2 * pitch) {
			const int offset = flip->offset + step;
			u8 alone, differ;

			if (offset < 0 ||
			    offset % TINYEPD_LAYER_STEP >= tinyepd_size(picture->layers))
				continue;

			/* Where both pixels flipped, the edge between them is as it was. */
			alone = flip->bits & ~bits_at(change->flips, change->count, offset);
			differ = *tinyepd_byte(picture, flip->offset) ^
				 *tinyepd_byte(picture, offset);
			edges_lost += hweight8(alone & ~differ) - hweight8(alone & differ);
		}
	}

	return edges_lost > 0;
}

static void remember(struct tinyepd_blinkers *all, struct tinyepd_change *change,
		     const struct tinyepd_picture *wanted, ktime_t now)
{
	struct tinyepd_blinker *blinker;

	while (all->count == TINYEPD_MAX_BLINKERS ||
	       first_flip(all, all->count) + change->count > TINYEPD_MAX_FLIPS)
		make_room(all, now);

	memcpy(all->flips + first_flip(all, all->count), change->flips,
	       change->count * sizeof(*change->flips));
	blinker = &all->list[all->count++];
	memset(blinker, 0, sizeof(*blinker));
	blinker->count = change->count;
	blinker->last = now;

	/*
	 * A blinker rests as its first change left it, which differs from the picture
	 * before. But a cursor or a warning can arrive as part of a larger frame. The
	 * first change that we see then erases it, so it is to rest the other way.
	 */
	if (is_recent(all->last_new_at, now) &&
	    flips_within(change->flips, change->count, wanted, &all->last_new) == change->count)
		blinker->out_of_rest = made_smoother(change, wanted);
}

static void drop_within(struct tinyepd_blinkers *all, const struct tinyepd_picture *picture,
			const struct drm_rect *window)
{
	int i;

	for (i = all->count - 1; i >= 0; i--)
		if (flips_within(all->flips + first_flip(all, i), all->list[i].count,
				 picture, window))
			drop(all, i);
}

/* Records that the blinkers in this frame have come again. Returns whether all are resting. */
static bool count_blinks(struct tinyepd_blinkers *all, bool with_new_pixels, bool answers_key,
			 ktime_t now)
{
	bool all_resting = true;
	unsigned int i;

	for (i = 0; i < all->count; i++) {
		struct tinyepd_blinker *blinker = &all->list[i];

		if (!blinker->in_frame)
			continue;

		blinker->out_of_rest = !blinker->out_of_rest;
		blinker->last = now;

		if (answers_key) {
			/* A highlight goes back and forth too, between two buttons. */
			blinker->undos = 0;
			blinker->resting = false;
		} else if (!is_held(blinker)) {
			/* So does one segment of a counting digit, but never by itself. */
			blinker->undos = with_new_pixels ? 0 : blinker->undos + 1;
		}
		all_resting &= blinker->resting;
	}

	return all_resting;
}

/**
 * tinyepd_blinkers_absorb - look at a frame's change
 * @all: the recent changes
 * @change: what the frame did; its flips are used up
 * @wanted: the picture after it
 * @now: the time
 *
 * Return: true if it only moved blinkers that are being held, and so needs no refresh.
 */
bool tinyepd_blinkers_absorb(struct tinyepd_blinkers *all, struct tinyepd_change *change,
			     const struct tinyepd_picture *wanted, ktime_t now)
{
	unsigned int new_pixels;
	bool all_resting;
	int i;

	if (change->count > TINYEPD_MAX_FLIPS) {
		drop_within(all, wanted, &change->window);
	} else {
		tidy(change);
		for (i = all->count - 1; i >= 0; i--)
			if (!match(all, i, change, wanted->depth, now))
				drop(all, i);

		new_pixels = compact(change);
		all_resting = count_blinks(all, new_pixels, change->answers_key, now);
		if (!new_pixels)
			return all_resting;

		if (new_pixels <= TINYEPD_BLINK_PIXELS)
			remember(all, change, wanted, now);
	}

	all->last_new = change->window;
	all->last_new_at = now;
	return false;
}

static void flip_to_rest(const struct tinyepd_blinkers *all, struct tinyepd_picture *picture,
			 struct drm_rect *altered)
{
	unsigned int i, n;

	for (i = 0; i < all->count; i++) {
		const struct tinyepd_flip *flips = all->flips + first_flip(all, i);

		if (!all->list[i].resting || !all->list[i].out_of_rest)
			continue;

		for (n = 0; n < all->list[i].count; n++) {
			const struct drm_rect byte = byte_at(picture, flips[n].offset);

			*tinyepd_byte(picture, flips[n].offset) ^= flips[n].bits;
			tinyepd_cover(altered, &byte);
		}
	}
}

/**
 * tinyepd_blinkers_hold - put each held blinker into its resting state
 * @all: the recent changes, of which those that have stopped are dropped
 * @picture: the wanted picture, which is about to be copied for the glass
 * @altered: grows to cover the bytes of @picture that are changed
 * @now: the time
 */
void tinyepd_blinkers_hold(struct tinyepd_blinkers *all, struct tinyepd_picture *picture,
			   struct drm_rect *altered, ktime_t now)
{
	int i;

	for (i = all->count - 1; i >= 0; i--) {
		if (is_recent(all->list[i].last, now))
			all->list[i].resting = is_held(&all->list[i]);
		else
			drop(all, i);
	}
	flip_to_rest(all, picture, altered);
}

/* Undoes what tinyepd_blinkers_hold() has just done to @picture. */
void tinyepd_blinkers_release(const struct tinyepd_blinkers *all, struct tinyepd_picture *picture)
{
	struct drm_rect altered = { };

	flip_to_rest(all, picture, &altered);
}

/* The glass is to get the wanted picture just as it is, this once. */
void tinyepd_blinkers_let_through(struct tinyepd_blinkers *all)
{
	unsigned int i;

	for (i = 0; i < all->count; i++)
		all->list[i].resting = is_held(&all->list[i]) && !all->list[i].out_of_rest;
}

/* When holding stops hiding a change, if no more blinks come; KTIME_MAX if it hides none. */
ktime_t tinyepd_blinkers_due(const struct tinyepd_blinkers *all)
{
	ktime_t due = KTIME_MAX;
	unsigned int i;

	for (i = 0; i < all->count; i++)
		if (all->list[i].resting && all->list[i].out_of_rest)
			due = min(due, ktime_add_ms(all->list[i].last, TINYEPD_BLINK_GAP_MS));

	return due;
}
