// SPDX-License-Identifier: GPL-2.0-only
/*
 * Two bitmaps in, a few windows out, merged wherever that saves bytes on the bus.
 */

#include <linux/bitops.h>
#include <linux/limits.h>

#include "picture/damage.h"

/* Changed bytes at most this far apart are taken for one shape. */
#define NEAR	2

/* The bytes that one window around both would add. Windows that overlap must merge. */
static int merge_cost(const struct drm_rect *a, const struct drm_rect *b)
{
	struct drm_rect both = *a;

	if (a->x1 < b->x2 && b->x1 < a->x2 && a->y1 < b->y2 && b->y1 < a->y2)
		return INT_MIN;

	tinyepd_cover(&both, b);
	return tinyepd_area(&both) - tinyepd_area(a) - tinyepd_area(b) - TINYEPD_WINDOW_COST;
}

/* Merges the cheapest pair of windows, unless it costs more than @limit. */
static bool merge_cheapest(struct tinyepd_damage *damage, int limit)
{
	struct drm_rect *windows = damage->windows, *keep = NULL, *drop = NULL;
	unsigned int i, j;

	for (i = 0; i < damage->count; i++) {
		for (j = i + 1; j < damage->count; j++) {
			int cost = merge_cost(&windows[i], &windows[j]);

			if (cost <= limit) {
				limit = cost;
				keep = &windows[i];
				drop = &windows[j];
			}
		}
	}
	if (!keep)
		return false;

	tinyepd_cover(keep, drop);
	*drop = windows[--damage->count];
	return true;
}

static void add_run(struct tinyepd_damage *damage, const struct drm_rect *run)
{
	unsigned int i;

	for (i = 0; i < damage->count; i++) {
		struct drm_rect *window = &damage->windows[i];

		if (window->y2 >= run->y1 && run->x1 <= window->x2 + NEAR &&
		    window->x1 <= run->x2 + NEAR) {
			tinyepd_cover(window, run);
			return;
		}
	}

	damage->windows[damage->count++] = *run;
	if (damage->count > TINYEPD_MAX_WINDOWS)
		merge_cheapest(damage, INT_MAX);
}

static void scan_row(struct tinyepd_damage *damage, const u8 *old, const u8 *new,
		     const struct drm_rect *within, int y)
{
	struct drm_rect run = { .y1 = y, .y2 = y + 1 };
	int x;

	if (!memcmp(old + within->x1, new + within->x1, drm_rect_width(within)))
		return;

	for (x = within->x1; x < within->x2; x++) {
		if (old[x] == new[x])
			continue;

		if (run.x2 && x > run.x2 + NEAR) {
			add_run(damage, &run);
			run.x2 = 0;
		}
		if (!run.x2)
			run.x1 = x;
		/* Where much has changed, the bytes between two that are near need no look. */
		while (x + NEAR + 1 < within->x2 && old[x + NEAR + 1] != new[x + NEAR + 1])
			x += NEAR + 1;
		run.x2 = x + 1;
	}
	add_run(damage, &run);
}

static void widen(int *start, int *end, int limit)
{
	*end = min(max(*end, *start + TINYEPD_WINDOW_MIN), limit);
	*start = max(min(*start, *end - TINYEPD_WINDOW_MIN), 0);
}

/* The bitmaps must be equal outside the window @within, which is all that is read. */
void tinyepd_damage_find(struct tinyepd_damage *damage, const struct tinyepd_bitmap *old,
			 const struct tinyepd_bitmap *new, const struct drm_rect *within)
{
	unsigned int i;
	int y;

	damage->count = 0;
	for (y = within->y1; y < within->y2; y++)
		scan_row(damage, tinyepd_at(old, 0, y), tinyepd_at(new, 0, y), within, y);

	for (i = 0; i < damage->count; i++) {
		widen(&damage->windows[i].x1, &damage->windows[i].x2, tinyepd_pitch(new));
		widen(&damage->windows[i].y1, &damage->windows[i].y2, new->height);
	}

	while (merge_cheapest(damage, 0))
		;
}

static unsigned int count_differences(const struct tinyepd_bitmap *old,
				      const struct tinyepd_bitmap *new,
				      const struct drm_rect *window)
{
	unsigned int pixels = 0;
	int x, y;

	for (y = window->y1; y < window->y2; y++) {
		const u8 *before = tinyepd_at(old, 0, y), *after = tinyepd_at(new, 0, y);

		for (x = window->x1; x < window->x2; x++)
			pixels += hweight8(before[x] ^ after[x]);
	}

	return pixels;
}

/* Whether the bitmaps that @damage was found for differ in more than half of their pixels. */
bool tinyepd_damage_is_most(const struct tinyepd_damage *damage, const struct tinyepd_bitmap *old,
			    const struct tinyepd_bitmap *new)
{
	const unsigned int half = new->width * new->height / 2;
	unsigned int i, bytes = 0, pixels = 0;

	for (i = 0; i < damage->count; i++)
		bytes += tinyepd_area(&damage->windows[i]);
	if (bytes * BITS_PER_BYTE <= half)
		return false;

	for (i = 0; i < damage->count; i++)
		pixels += count_differences(old, new, &damage->windows[i]);

	return pixels > half;
}
