// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tells photographs from marks. A mark is thin, so its ground is near, or shows through it.
 */

#include "picture/page/page.h"

/* No stroke that is too narrow for a ground has a pixel deeper than this. */
#define DEEP		9
/* A photograph goes on wherever it is deeper than a line, and this much further, to its corners. */
#define LINE		2
#define REACH		16
/* Shading goes on for this many pixels each way, and changes by no more than this at each. */
#define SHADE_PIXELS	2
#define SHADE_STEP	12
/* What stands out less may be a shadow. */
#define SHADE_CONTRAST	64

static bool is_deeper(const struct page *page, int at, int depth)
{
	return page->parts[at] == FIGURE && page->depths[at] > depth;
}

/* Makes a photograph of the thick figure around @first. Returns the queue's new length. */
static int gather(struct page *page, int first, int listed)
{
	int next = listed;

	page->queue[listed++] = first;
	page->parts[first] = PHOTO;
	for (; next < listed; next++) {
		int neighbours[DIRECTIONS];

		find_neighbours(page, page->queue[next], neighbours);
		for (int i = 0; i < DIRECTIONS; i++) {
			if (is_deeper(page, neighbours[i], LINE)) {
				page->parts[neighbours[i]] = PHOTO;
				page->queue[listed++] = neighbours[i];
			}
		}
	}

	return listed;
}

/* In dense text or a code, the ground shows near each pixel, though it is cut off from the rest. */
static bool shows_ground(const struct page *page, int middle)
{
	const int x = middle % page->image.width, y = middle / page->image.width;

	for (int down = -DEEP; down <= DEEP; down++) {
		for (int across = -DEEP; across <= DEEP; across++) {
			const int at = index_at(page, x + across, y + down);

			if (distance(page->image.pixels[at], page->grounds[at]) <= LIKE_GROUND)
				return true;
		}
	}

	return false;
}

/* A mark has one colour. A small piece of a gradient, as between two trees, has not. */
static bool is_shaded(const struct page *page, int middle, struct direction way)
{
	const int x = middle % page->image.width, y = middle / page->image.width;
	const struct colour *pixels = page->image.pixels;
	int rise = 0;

	if (distance(pixels[middle], page->grounds[middle]) < SHADE_CONTRAST)
		return false;

	for (int down = -SHADE_PIXELS; down <= SHADE_PIXELS; down++) {
		for (int across = -SHADE_PIXELS; across <= SHADE_PIXELS; across++) {
			const int from = index_at(page, x + across, y + down);
			const int to = index_at(page, x + across + way.x, y + down + way.y);
			const int step = pixels[to].luma - pixels[from].luma;

			if (!step || abs(step) > SHADE_STEP || step * rise < 0)
				return false;
			rise = step;
		}
	}

	return true;
}

static bool is_photo(const struct page *page, int at)
{
	if (!is_deeper(page, at, LINE))
		return false;
	if (is_shaded(page, at, directions[0]) || is_shaded(page, at, directions[1]))
		return true;

	return is_deeper(page, at, DEEP) && !shows_ground(page, at);
}

/* A photograph also takes back what a ground has taken of it for being nearly its colour. */
static bool may_be_photo(const struct page *page, int at)
{
	return page->parts[at] == FIGURE ||
	       (page->parts[at] == GROUND && !is_same(page->image.pixels[at], page->grounds[at]));
}

static void reach_out(struct page *page, int listed)
{
	int next = 0;

	for (int step = 0; step < REACH; step++) {
		for (const int end = listed; next < end; next++) {
			int neighbours[DIRECTIONS];

			find_neighbours(page, page->queue[next], neighbours);
			for (int i = 0; i < DIRECTIONS; i++) {
				if (may_be_photo(page, neighbours[i])) {
					page->parts[neighbours[i]] = PHOTO;
					page->queue[listed++] = neighbours[i];
				}
			}
		}
	}
}

void find_photos(struct page *page)
{
	const int count = pixel_count(&page->image);
	int listed = 0;

	for (int at = 0; at < count; at++)
		if (is_photo(page, at))
			listed = gather(page, at, listed);

	reach_out(page, listed);
}
