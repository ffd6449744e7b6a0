// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the grounds. Each is a region of calm pixels that is too wide to be a stroke. A
 * photograph has such regions too, but they fade into texture, where a ground ends at an edge.
 */

#include "base/util.h"
#include "picture/page/page.h"

/* A pixel is calm if no neighbour differs more. A browser dithers its gradients by 1. */
#define CALM		2
/* A square of this many calm pixels a side fits into no stroke of ordinary text. */
#define WIDE		12
/* A region of so many pixels, or of this part of a small picture, is no stroke either. */
#define LARGE		4000
#define LARGE_PART	16
/* A label is at least this wide and high, and a long bar this high. */
#define LABEL		10
#define BAR		7
/* Nobody writes in white on a fill that is lighter than this. */
#define PALE		192
/* An edge rises by this much within so many pixels. A fainter one must be calm again by then. */
#define EDGE_CONTRAST	16
#define EDGE_PIXELS	4
/* How far to look, each way, for a gradient or a border to be straight. */
#define BEND_PIXELS	4
#define FRAME_PIXELS	8
/* A stroke stands out by this much, and ends within so many pixels. */
#define STROKE_CONTRAST	48
#define STROKE_PIXELS	17

/**
 * struct region - connected calm pixels, which are listed in the page's queue
 * @count: how many
 * @widest: the one at the corner of the largest square
 * @left: with @top, @right and @bottom, their bounds
 * @specks: how many ways lead out of it, only to cross a little noise
 * @exits: how many others lead out
 * @edges: how many of those meet an edge
 * @frames: how many of those edges are straight, as around a box
 * @strokes: how many others come to rest again soon, beyond an edge or a stroke
 * @darker: how many cross a darker stroke and come back
 * @lighter: and a lighter one
 */
struct region {
	int count, widest;
	int left, top, right, bottom;
	int specks, exits, edges, frames, strokes, darker, lighter;
};

static inline bool is_near(const struct colour *pixel, int offset)
{
	return distance(*pixel, pixel[offset]) <= CALM;
}

/* For each pixel, the side of the largest calm square that has it at its bottom right. */
static unsigned char *measure_calm(const struct image *image)
{
	const int width = image->width, height = image->height;
	unsigned char *squares = allocate(pixel_count(image));

	for (int y = 0; y < height; y++) {
		const int up = y ? -width : 0, down = y + 1 < height ? width : 0;

		for (int x = 0; x < width; x++) {
			const int left = x ? -1 : 0, right = x + 1 < width ? 1 : 0;
			const struct colour *here = &image->pixels[y * width + x];
			unsigned char *square = &squares[y * width + x];

			if (!is_near(here, left) || !is_near(here, right) || !is_near(here, up) ||
			    !is_near(here, down))
				continue;

			*square = 1;
			if (x && y)
				*square += MIN(MIN(square[left], square[up]),
					       MIN(square[left + up], WHITE - 1));
		}
	}

	return squares;
}

static bool is_straight_border(const struct page *page, const unsigned char *squares, int x, int y,
			       struct direction way)
{
	for (int along = -FRAME_PIXELS; along <= FRAME_PIXELS; along += FRAME_PIXELS / 2) {
		const int column = x + along * way.y, row = y + along * way.x;

		if (!squares[index_at(page, column, row)] ||
		    squares[index_at(page, column + way.x, row + way.y)])
			return false;
	}

	return true;
}

/* Walks out of the region, until it is back on that colour or on a calm pixel. */
static void follow_exit(const struct page *page, const unsigned char *squares, int from,
			struct direction way, struct region *region)
{
	const int x = from % page->image.width, y = from / page->image.width;
	const struct colour own = page->image.pixels[from];
	bool is_edge = false, is_back = false, is_calm = false;
	struct colour last = own, furthest = own;
	int since_jump = EDGE_PIXELS, sharpest = 0;

	for (int step = 1; step <= STROKE_PIXELS && !is_back && !is_calm; step++) {
		const int at = index_at(page, x + step * way.x, y + step * way.y);
		const struct colour pixel = page->image.pixels[at];
		const int contrast = distance(own, pixel), peak = distance(own, furthest);

		is_calm = squares[at];
		is_back = peak >= STROKE_CONTRAST && contrast <= LIKE_GROUND;
		sharpest = MAX(sharpest, distance(last, pixel));
		if (step <= EDGE_PIXELS &&
		    (contrast >= EDGE_CONTRAST || (is_calm && sharpest > 2 * CALM)))
			is_edge = true;
		if (contrast > peak)
			furthest = pixel;
		since_jump = distance(last, pixel) >= EDGE_CONTRAST ? 0 : since_jump + 1;
		last = pixel;
	}

	if (!is_edge && distance(own, furthest) <= LIKE_GROUND) {
		region->specks++;
		return;
	}

	region->exits++;
	region->edges += is_edge;
	if (is_edge && !is_back && is_straight_border(page, squares, x, y, way))
		region->frames++;
	else if (is_back || (is_calm && (is_edge || since_jump < EDGE_PIXELS)))
		region->strokes++;
	region->darker += is_back && furthest.luma < own.luma;
	region->lighter += is_back && furthest.luma > own.luma;
}

/* Lists the region's pixels, and makes them figures for now. */
static struct region gather(struct page *page, const unsigned char *squares, int first)
{
	struct region region = { .count = 1, .widest = first, .left = page->image.width };
	int *queue = page->queue;

	queue[0] = first;
	page->parts[first] = FIGURE;
	region.top = first / page->image.width;
	for (int next = 0; next < region.count; next++) {
		const int at = queue[next], x = at % page->image.width;
		int neighbours[DIRECTIONS];

		region.left = MIN(region.left, x);
		region.right = MAX(region.right, x);
		region.bottom = MAX(region.bottom, at / page->image.width);
		if (squares[at] > squares[region.widest])
			region.widest = at;

		find_neighbours(page, at, neighbours);
		for (int i = 0; i < DIRECTIONS; i++) {
			if (!squares[neighbours[i]]) {
				follow_exit(page, squares, at, directions[i], &region);
			} else if (page->parts[neighbours[i]] == UNSORTED) {
				page->parts[neighbours[i]] = FIGURE;
				queue[region.count++] = neighbours[i];
			}
		}
	}

	return region;
}

/* The middle of its largest square. */
static struct colour colour_of_region(const struct page *page, const unsigned char *squares,
				      const struct region *region)
{
	return page->image.pixels[region->widest -
				  squares[region->widest] / 2 * (page->image.width + 1)];
}

static bool is_flat(const struct page *page, const struct region *region, struct colour colour)
{
	int others = 0;

	for (int i = 0; i < region->count; i++)
		others += !is_same(page->image.pixels[page->queue[i]], colour);

	return others <= region->count / 5;
}

static int bend_at(const struct colour *last, int stride)
{
	return abs(last[0].luma - 2 * last[-stride].luma + last[-2 * stride].luma);
}

/*
 * A drawn gradient is straight to within its rounding, which a sky seldom is. It must also
 * have something on it. A frame says nothing, as a photograph in a page has one too.
 */
static bool is_gradient(const struct page *page, const unsigned char *squares,
			const struct region *region)
{
	const int width = page->image.width;
	int tried = 0, bent = 0;

	if (2 * region->strokes <= region->exits + region->specks - region->frames)
		return false;

	for (int i = 0; i < region->count; i++) {
		const int at = page->queue[i];

		if (squares[at] <= 2 * BEND_PIXELS)
			continue;
		tried++;
		bent += bend_at(&page->image.pixels[at], BEND_PIXELS) > 1 ||
			bend_at(&page->image.pixels[at], BEND_PIXELS * width) > 1;
	}

	return tried >= WIDE * WIDE && 5 * bent < tried;
}

/* A page with shadows on it borders on almost no texture, and a scan's paper is full of writing. */
static bool is_uneven_paper(const struct region *region, struct colour colour)
{
	return colour.luma >= WHITE - PAPER_TINT &&
	       (8 * (region->strokes + region->frames) > 7 * region->exits ||
		2 * region->darker > region->exits);
}

/* A badge or a progress bar: too thin to be wide, but unlike any letter. */
static bool is_label(const struct page *page, const struct region *region, struct colour colour)
{
	const int width = region->right - region->left + 1;
	const int height = region->bottom - region->top + 1;
	const int x = page->queue[0] % page->image.width, y = region->top - EDGE_PIXELS;
	const struct colour around = page->image.pixels[index_at(page, x, y)];

	if (height >= BAR && width >= 3 * MAX(height, WIDE) && 3 * region->count >= width * height)
		return true;

	/* A letter's holes have the colour that is around it. */
	return width >= LABEL && height >= LABEL &&
	       (around.luma > colour.luma ? region->darker : region->lighter) >= LABEL;
}

static bool is_ground(const struct page *page, const unsigned char *squares,
		      const struct region *region)
{
	const struct colour colour = colour_of_region(page, squares, region);
	const bool is_large = region->count >= MIN(LARGE, pixel_count(&page->image) / LARGE_PART);
	const bool is_wide = is_large || squares[region->widest] >= WIDE;

	if (!is_flat(page, region, colour))
		return (is_wide && is_gradient(page, squares, region)) ||
		       (is_large && is_uneven_paper(region, colour));
	if (is_large)
		return true;

	return (is_wide || is_label(page, region, colour)) &&
	       4 * region->edges >= 3 * (region->exits + region->specks);
}

static void accept(struct page *page, const struct region *region, struct colour colour)
{
	const bool has_light_marks = colour.luma < PALE &&
				     region->lighter > MAX(region->darker, LABEL);

	for (int i = 0; i < region->count; i++) {
		const int at = page->queue[i];

		page->rims[at] = has_light_marks ? FEW_LIGHT_INKS : ANY_INK;
		page->parts[at] = GROUND;
		page->grounds[at] = page->image.pixels[at];
	}

	if (region->exits && (!region->left || !region->top ||
			      region->right == page->image.width - 1 ||
			      region->bottom == page->image.height - 1)) {
		page->lightest = MAX(page->lightest, colour.luma);
		page->darkest = MIN(page->darkest, colour.luma);
	}
}

/* Returns whether there is any. All other pixels are left unsorted. */
bool find_grounds(struct page *page)
{
	unsigned char *squares = measure_calm(&page->image);
	const int count = pixel_count(&page->image);
	bool found = false;

	page->lightest = BLACK;
	page->darkest = WHITE;
	for (int at = 0; at < count; at++) {
		struct region region;

		if (!squares[at] || page->parts[at] != UNSORTED)
			continue;

		region = gather(page, squares, at);
		if (is_ground(page, squares, &region)) {
			accept(page, &region, colour_of_region(page, squares, &region));
			found = true;
		}
	}

	for (int at = 0; at < count; at++)
		if (page->parts[at] == FIGURE)
			page->parts[at] = UNSORTED;
	free(squares);

	return found;
}

/* For black on white that leaves no room for a ground, such as a QR code without its border. */
void assume_white_ground(struct page *page)
{
	for (int at = 0; at < pixel_count(&page->image); at++) {
		page->parts[at] = FIGURE;
		page->grounds[at] = colour_of(WHITE, WHITE, WHITE);
		page->depths[at] = WHITE;
	}
}
