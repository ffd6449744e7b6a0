/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_PAGE_H
#define EPDCTL_PAGE_H

/*
 * A picture, taken apart as a page. Grounds are its even areas, such as the paper and
 * a button's fill. Marks are the text and lines on them. The rest is photographs.
 */

#include "base/palette.h"
#include "picture/mix.h"

/* A pixel that is no further than this from its ground is not drawn on it. */
#define LIKE_GROUND	10
/* Paper is no further than this from white or black. */
#define PAPER_TINT	48
#define DIRECTIONS	4

enum part {
	UNSORTED,
	GROUND,
	FIGURE,		/* not ground, and so a mark, its fringe, or a photograph */
	PHOTO,
	MARK,
};

/* Which of a ground's inks may touch a mark. The last is for all of a ground with light marks. */
enum rim { ANY_INK, LIGHT_INK, DARK_INK, FEW_LIGHT_INKS };

/**
 * struct page - a picture on its way to inks; each array has an entry for each pixel
 * @image: its colours, which the steps change
 * @palette: the panel's
 * @parts: an enum part
 * @grounds: the colour of the nearest ground
 * @depths: for a figure, how many steps away that is, up to 255
 * @rims: an enum rim
 * @queue: room for a list of pixels, for whichever step is running
 * @inks: the result so far; NO_INK where there is none
 * @lightest: of the grounds that reach the picture's edge, the highest luma
 * @darkest: and the lowest
 */
struct page {
	struct image image;
	const struct palette *palette;
	unsigned char *parts;
	struct colour *grounds;
	unsigned char *depths;
	unsigned char *rims;
	int *queue;
	struct picture inks;
	int lightest, darkest;
};

static const struct direction {
	int x, y;
} directions[DIRECTIONS] = { { 1, 0 }, { 0, 1 }, { -1, 0 }, { 0, -1 } };

/* The pixel's index, or that of the nearest one within the picture. */
static inline int index_at(const struct page *page, int x, int y)
{
	return MAX(0, MIN(y, page->image.height - 1)) * page->image.width +
	       MAX(0, MIN(x, page->image.width - 1));
}

/* Right, down, left and up. At the picture's edge, a pixel is its own neighbour. */
static inline void find_neighbours(const struct page *page, int at, int *neighbours)
{
	const int width = page->image.width, x = at % width;

	neighbours[0] = x + 1 < width ? at + 1 : at;
	neighbours[1] = at + width < pixel_count(&page->image) ? at + width : at;
	neighbours[2] = x ? at - 1 : at;
	neighbours[3] = at >= width ? at - width : at;
}

/* The steps, in their order. Each has a file of its own. */
bool find_grounds(struct page *page);
void assume_white_ground(struct page *page);
void extend_grounds(struct page *page);
void find_photos(struct page *page);
void draw_marks(struct page *page);
void clear_paper(struct page *page);
void draw_patterns(struct page *page, struct mixer *mixer);

#endif
