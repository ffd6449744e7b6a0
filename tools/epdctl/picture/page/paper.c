// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes the paper plain white or black. A few dots all over it would only look like dirt.
 * The paper is the lightest or darkest ground at the picture's edge, so fills stay visible.
 */

#include "picture/page/page.h"

/* A ground that is this near to the paper cannot be told from it. */
#define LIKE_PAPER	18
/* On a colour panel, paper has no more chroma than this. */
#define PAPER_CHROMA	32

void clear_paper(struct page *page)
{
	const int light = page->lightest >= WHITE - PAPER_TINT ? page->lightest : WHITE;
	const int dark = page->darkest <= PAPER_TINT ? page->darkest : BLACK;
	const int count = pixel_count(&page->image);

	/* A blank picture is meant to have its tone. */
	if (page->lightest < page->darkest)
		return;

	for (int at = 0; at < count; at++) {
		struct colour *pixel = &page->image.pixels[at];

		if (page->parts[at] == PHOTO || chroma_of(*pixel) > PAPER_CHROMA)
			continue;

		if (pixel->luma >= light - LIKE_PAPER)
			*pixel = colour_of(WHITE, WHITE, WHITE);
		else if (pixel->luma <= dark + LIKE_PAPER)
			*pixel = colour_of(BLACK, BLACK, BLACK);
	}
}
