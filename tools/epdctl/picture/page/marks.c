// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws text and lines in solid ink, since dithering would break them up. A pixel is
 * judged by the few around it alone, so a changed digit changes nothing further away.
 */

#include "base/util.h"
#include "picture/inks.h"
#include "picture/page/page.h"

/* A mark stands out from its ground by this much, and a thin one from both its sides. */
#define VISIBLE		40
/* How far to look for the full strength of a stroke. */
#define NEARBY		2
/* Of what is fainter, such as a shadow, only the crest is drawn, and a table's rules are dotted. */
#define FAINT		64
#define STRAIGHT	12
#define RIM		2
/* How far to look for a mark's hue. A browser's coloured fringes cancel within that. */
#define HUE_ACROSS	4
#define HUE_DOWN	2
#define COLOURED	80
/* A yellow that is this much darker than its ground is meant to be read, and yellow ink is not. */
#define LEGIBLE		60

struct job {
	struct page *page;
	unsigned char *contrasts;	/* of each figure's pixel, against its ground */
	bool has_greys;
};

static bool is_between(int level, int one, int other)
{
	return level >= MIN(one, other) - LIKE_GROUND && level <= MAX(one, other) + LIKE_GROUND;
}

static bool is_blend(struct colour pixel, struct colour one, struct colour other)
{
	return is_between(pixel.red, one.red, other.red) &&
	       is_between(pixel.green, one.green, other.green) &&
	       is_between(pixel.blue, one.blue, other.blue) &&
	       chroma_of(pixel) <= MAX(chroma_of(one), chroma_of(other)) + COLOURED;
}

/* Where two grounds meet, the smoothed edge is no mark. It goes to the one that it is more like. */
static bool join_edge(struct page *page, int x, int y)
{
	const int at = index_at(page, x, y);
	const struct colour pixel = page->image.pixels[at], own = page->grounds[at];

	for (int i = 0; i < DIRECTIONS * NEARBY; i++) {
		const struct direction way = directions[i % DIRECTIONS];
		const int steps = 1 + i / DIRECTIONS;
		const int beside = index_at(page, x + steps * way.x, y + steps * way.y);
		const struct colour other = page->grounds[beside];

		if (page->parts[beside] == GROUND && distance(own, other) > LIKE_GROUND &&
		    is_blend(pixel, own, other)) {
			page->image.pixels[at] = distance(pixel, own) <= distance(pixel, other) ?
						 own : other;
			return true;
		}
	}

	return false;
}

/* Mostly a matter of lightness, but yellow on white counts too. */
static int contrast_of(struct colour a, struct colour b)
{
	const int lighter = luma(abs(a.red - b.red), abs(a.green - b.green), abs(a.blue - b.blue));

	return MAX(lighter, distance(a, b) / 3);
}

static int contrast_at(const struct job *job, int x, int y)
{
	return job->contrasts[index_at(job->page, x, y)];
}

static int strongest_near(const struct job *job, int x, int y)
{
	const struct page *page = job->page;
	const int left = MAX(x - NEARBY, 0), right = MIN(x + NEARBY, page->image.width - 1);
	int strongest = index_at(page, x, y);

	for (int row = y - NEARBY; row <= y + NEARBY; row++) {
		const int start = index_at(page, 0, row);

		for (int at = start + left; at <= start + right; at++)
			if (job->contrasts[at] > job->contrasts[strongest])
				strongest = at;
	}

	return strongest;
}

/* Across one direction: 1 in the middle of a thin line, -1 in that of a thin gap, or 0. */
static int ridge_at(const struct job *job, int x, int y, struct direction way, int height)
{
	const int here = contrast_at(job, x, y);
	const int before = contrast_at(job, x - way.x, y - way.y);
	const int after = contrast_at(job, x + way.x, y + way.y);
	const int earlier = contrast_at(job, x - 2 * way.x, y - 2 * way.y);
	const int beyond = contrast_at(job, x + 2 * way.x, y + 2 * way.y);

	if (here > before && here >= after &&
	    here - MAX(MIN(before, earlier), MIN(after, beyond)) >= height)
		return 1;
	if (here < before && here <= after &&
	    MIN(MAX(before, earlier), MAX(after, beyond)) - here >= height)
		return -1;

	return 0;
}

/* Half of the stroke's strength decides, but lines and gaps thinner than a pixel are kept. */
static bool is_inked(const struct job *job, int x, int y, int strongest)
{
	const int here = contrast_at(job, x, y), height = MAX(strongest / 6, VISIBLE / 2);
	const int ridges = ridge_at(job, x, y, directions[0], height) +
			   ridge_at(job, x, y, directions[1], height);

	if (ridges > 0)
		return here >= strongest / 3;
	if (ridges < 0)
		return here >= strongest * 3 / 4;

	return 2 * here > strongest && strongest >= FAINT;
}

static bool is_straight(const struct job *job, int x, int y, struct direction way)
{
	const int here = contrast_at(job, x, y);

	for (int step = 1; step <= STRAIGHT; step++)
		if (abs(contrast_at(job, x + step * way.x, y + step * way.y) - here) > 1)
			return false;

	return true;
}

static bool is_rule(const struct job *job, int x, int y)
{
	for (int i = 0; i < DIRECTIONS; i++)
		if (is_straight(job, x, y, directions[i]) &&
		    ridge_at(job, x, y, directions[(i + 1) % 2], LIKE_GROUND) > 0)
			return true;

	return false;
}

/* Smoothing blends a mark with its ground. This undoes that, as far as any colour goes. */
static struct colour at_full_strength(struct colour ground, const int *change)
{
	const int levels[] = { ground.red, ground.green, ground.blue };
	const int largest = MAX(abs(change[0]), MAX(abs(change[1]), abs(change[2])));
	float times = WHITE;

	for (int i = 0; i < RGB_CHANNELS; i++)
		if (abs(change[i]) > largest / 2)
			times = MIN(times, (float)(change[i] > 0 ? WHITE - levels[i] : levels[i]) /
					   abs(change[i]));

	return colour_of(clamp_level(levels[0] + times * change[0]),
			 clamp_level(levels[1] + times * change[1]),
			 clamp_level(levels[2] + times * change[2]));
}

static struct colour colour_around(const struct job *job, int x, int y, int across, int down)
{
	const struct page *page = job->page;
	int change[RGB_CHANNELS] = { 0 };

	for (int row = y - down; row <= y + down; row++) {
		for (int column = x - across; column <= x + across; column++) {
			const int at = index_at(page, column, row);

			if (!job->contrasts[at])
				continue;
			change[0] += page->image.pixels[at].red - page->grounds[at].red;
			change[1] += page->image.pixels[at].green - page->grounds[at].green;
			change[2] += page->image.pixels[at].blue - page->grounds[at].blue;
		}
	}

	return at_full_strength(page->grounds[index_at(page, x, y)], change);
}

/* A coloured ink, if one has the mark's hue and can be read there; or NO_INK. */
static unsigned char coloured_ink(const struct job *job, int x, int y, int strongest, bool is_light)
{
	const struct page *page = job->page;
	struct colour colour = colour_around(job, x, y, 0, 0);
	unsigned char ink;

	if (chroma_of(colour) < COLOURED / 2 ||
	    chroma_of(page->image.pixels[strongest]) < COLOURED / 4)
		return NO_INK;

	colour = colour_around(job, x, y, HUE_ACROSS, HUE_DOWN);
	if (chroma_of(colour) < COLOURED)
		return NO_INK;

	ink = ink_meant(page->palette, page->image.pixels[strongest]);
	if (is_colour(ink))
		return ink;

	ink = ink_of_hue(page->palette, colour, true);
	if (is_light)
		return is_light_ink(ink) ? ink : NO_INK;
	if (ink == YELLOW && page->grounds[strongest].luma - colour.luma >= LEGIBLE)
		return ink_of_hue(page->palette, colour, false);

	return ink;
}

/* With greys, a mark keeps its smooth edges, but is made two steps stronger than its ground. */
static unsigned char grey_ink(const struct job *job, int at, int strongest, bool is_light)
{
	const struct page *page = job->page;
	const int flip = is_light ? WHITE : BLACK;	/* which makes it dark on light */
	const int ground = (page->grounds[at].luma ^ flip) > LIGHT ? WHITE : LIGHT;
	int mark = page->image.pixels[strongest].luma ^ flip;

	if (mark % DARK || mark >= ground)
		mark = MIN(mark / DARK * DARK, ground - 2 * DARK);

	mark = ground - (ground - mark) * job->contrasts[at] / job->contrasts[strongest];
	mark = nearest_grey(mark, DARK);

	return mark == ground ? NO_INK : mark ^ flip;
}

/* A line between two grounds, as in a comic, is clear enough. A rim would be a halo. */
static bool is_outline(const struct job *job, int x, int y)
{
	const struct page *page = job->page;
	const struct colour own = page->grounds[index_at(page, x, y)];

	for (int i = 0; i < DIRECTIONS; i++) {
		for (int step = 1; step <= RIM + 1; step++) {
			const int at = index_at(page, x + step * directions[i].x,
						y + step * directions[i].y);

			if (distance(page->grounds[at], own) > VISIBLE)
				return true;
			if (!job->contrasts[at])
				break;
		}
	}

	return false;
}

/* Keeps the ground's pattern away from a mark. */
static void add_rim(const struct job *job, int x, int y, bool is_light)
{
	struct page *page = job->page;
	const struct colour ground = page->grounds[index_at(page, x, y)];
	const int room = is_light ? WHITE - ground.luma : ground.luma;
	const enum rim rim = is_light ? DARK_INK : LIGHT_INK;
	/* Where both kinds meet, as in text with a halo, the one more like the ground wins. */
	const enum rim winner = ground.luma >= MIDDLE ? LIGHT_INK : DARK_INK;

	/* Black and white have no pattern. On a pale fill, only the black rim would be seen. */
	if (room == WHITE || room < FAINT || is_outline(job, x, y))
		return;

	for (int down = -RIM; down <= RIM; down++) {
		for (int across = -RIM; across <= RIM; across++) {
			const int at = index_at(page, x + across, y + down);

			if (page->rims[at] != winner && abs(across) + abs(down) < 2 * RIM &&
			    distance(page->grounds[at], ground) <= LIKE_GROUND)
				page->rims[at] = rim;
		}
	}
}

static bool is_lighter(struct colour mark, struct colour ground)
{
	if (abs(mark.luma - ground.luma) <= LIKE_GROUND)
		return ground.luma < MIDDLE;

	return mark.luma > ground.luma;
}

/* NO_INK if the pixel is only the mark's fringe. */
static unsigned char choose_ink(const struct job *job, int x, int y, int strongest, bool is_light)
{
	const struct page *page = job->page;
	const int at = index_at(page, x, y);
	unsigned char ink = ink_meant(page->palette, page->image.pixels[at]);

	/* Part of the picture may be dithered already. */
	if (ink != NO_INK && is_same(page->image.pixels[at], colour_of_rgb(pure_rgb(ink))))
		return ink;
	if (job->has_greys)
		return grey_ink(job, at, strongest, is_light);
	if (!is_inked(job, x, y, job->contrasts[strongest]))
		return NO_INK;

	ink = page->palette->has_colour ? coloured_ink(job, x, y, strongest, is_light) : NO_INK;
	if (ink == NO_INK)
		return is_light ? WHITE : BLACK;

	return ink;
}

static void draw_pixel(const struct job *job, int x, int y)
{
	struct page *page = job->page;
	const int at = index_at(page, x, y), strongest = strongest_near(job, x, y);
	const bool is_light = is_lighter(page->image.pixels[at], page->grounds[at]);
	unsigned char ink = is_light ? WHITE : BLACK;

	if (job->contrasts[strongest] < FAINT && is_rule(job, x, y))
		ink = (x + y) % 2 ? NO_INK : ink;
	else if (job->contrasts[strongest] >= VISIBLE)
		ink = choose_ink(job, x, y, strongest, is_light);
	else
		return;

	page->parts[at] = MARK;
	page->inks.pixels[at] = ink;
	if (ink != NO_INK)
		add_rim(job, x, y, is_light);
}

void draw_marks(struct page *page)
{
	const int width = page->image.width, count = pixel_count(&page->image);
	const struct job job = { page, allocate(count), has_ink(page->palette, DARK) };
	int listed = 0;

	for (int at = 0; at < count; at++) {
		if (page->parts[at] != FIGURE || join_edge(page, at % width, at / width))
			continue;

		job.contrasts[at] = contrast_of(page->image.pixels[at], page->grounds[at]);
		if (job.contrasts[at] > LIKE_GROUND)
			page->queue[listed++] = at;
	}

	for (int i = 0; i < listed; i++)
		draw_pixel(&job, page->queue[i] % width, page->queue[i] / width);

	/* What a mark does not ink, it leaves to its ground. */
	for (int i = 0; i < listed; i++)
		if (page->parts[page->queue[i]] == MARK)
			page->image.pixels[page->queue[i]] = page->grounds[page->queue[i]];
	free(job.contrasts);
}
