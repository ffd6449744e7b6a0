// SPDX-License-Identifier: GPL-2.0-only
/*
 * Extends the grounds: first into the gaps between letters, and then under all else.
 */

#include "picture/page/page.h"

/* Lists the grounds' pixels that touch an unsorted one, and returns how many. */
static int list_borders(struct page *page)
{
	const int width = page->image.width, count = pixel_count(&page->image);
	const unsigned char *parts = page->parts;
	int listed = 0;

	/* A neighbour that is really in the next row only lists a pixel in vain. */
	for (int at = 0; at < count; at++)
		if (parts[at] == GROUND &&
		    ((at && parts[at - 1] == UNSORTED) ||
		     (at + 1 < count && parts[at + 1] == UNSORTED) ||
		     (at >= width && parts[at - width] == UNSORTED) ||
		     (at + width < count && parts[at + width] == UNSORTED)))
			page->queue[listed++] = at;

	return listed;
}

static void add(struct page *page, int at, enum part part, int from, int *listed)
{
	page->parts[at] = part;
	page->grounds[at] = page->grounds[from];
	page->rims[at] = page->rims[from];
	page->queue[(*listed)++] = at;
}

static bool is_like_ground(const struct page *page, int at, int from)
{
	return page->parts[at] == UNSORTED &&
	       distance(page->image.pixels[at], page->grounds[from]) <= LIKE_GROUND;
}

/* It also steps over a hairline, such as a chart's grid between two bars. */
static void fill_gaps(struct page *page, int *listed)
{
	for (int next = 0; next < *listed; next++) {
		const int from = page->queue[next];
		const int x = from % page->image.width, y = from / page->image.width;

		for (int i = 0; i < DIRECTIONS; i++) {
			const struct direction way = directions[i];
			const int near = index_at(page, x + way.x, y + way.y);
			const int far = index_at(page, x + 2 * way.x, y + 2 * way.y);

			if (is_like_ground(page, near, from))
				add(page, near, GROUND, from, listed);
			else if (page->parts[near] == UNSORTED && page->parts[far] == UNSORTED &&
				 is_same(page->image.pixels[far], page->grounds[from]))
				add(page, far, GROUND, from, listed);
		}
	}
}

static void go_under_figures(struct page *page, int listed)
{
	for (int next = 0; next < listed; next++) {
		const int from = page->queue[next];
		int neighbours[DIRECTIONS];

		find_neighbours(page, from, neighbours);
		for (int i = 0; i < DIRECTIONS; i++) {
			if (page->parts[neighbours[i]] == UNSORTED) {
				add(page, neighbours[i], FIGURE, from, &listed);
				page->depths[neighbours[i]] = MIN(page->depths[from] + 1, WHITE);
			}
		}
	}
}

void extend_grounds(struct page *page)
{
	int listed = list_borders(page);

	fill_gaps(page, &listed);
	go_under_figures(page, listed);
}
