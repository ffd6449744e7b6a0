// SPDX-License-Identifier: GPL-2.0-only
/*
 * From colours to inks, in the way that --dither asks for.
 */

#include "base/util.h"
#include "picture/diffuse.h"
#include "picture/dither.h"
#include "picture/inks.h"
#include "picture/page/page.h"

/* Compression leaves no more chroma than this in a grey. */
#define GREY_TINT	4

/* Black or white, unless the colour's mix has more of a coloured ink than of that. */
static unsigned char nearest_ink(const struct palette *palette, struct mixer *mixer,
				 struct colour colour)
{
	unsigned int best = colour.luma >= MIDDLE ? WHITE_SHARE : BLACK_SHARE;
	struct mix mix;

	if (!mixer)
		return nearest_grey(colour.luma, spacing_of(palette));

	mix = mix_for(mixer, colour);
	for (unsigned int i = FIRST_COLOUR; i < palette->count; i++)
		if (mix.shares[i] > mix.shares[best])
			best = i;

	return palette->inks[best];
}

static void draw_nearest(struct page *page, struct mixer *mixer)
{
	for (int at = 0; at < pixel_count(&page->image); at++)
		page->inks.pixels[at] = nearest_ink(page->palette, mixer, page->image.pixels[at]);
}

/* Gives inks to all but the photographs. */
static void draw_page(struct page *page, struct mixer *mixer, bool was_two_tone)
{
	const int count = pixel_count(&page->image);

	page->grounds = allocate(count * sizeof(*page->grounds));
	page->depths = allocate(count);
	page->rims = allocate(count);
	page->queue = allocate(count * sizeof(*page->queue));

	if (find_grounds(page)) {
		extend_grounds(page);
	} else if (was_two_tone) {
		assume_white_ground(page);
	} else {
		memset(page->parts, PHOTO, count);
		return;
	}
	find_photos(page);
	draw_marks(page);
	clear_paper(page);
	draw_patterns(page, mixer);
}

static bool has_coloured_photo(const struct page *page)
{
	for (int at = 0; at < pixel_count(&page->image); at++)
		if (page->inks.pixels[at] == NO_INK &&
		    chroma_of(page->image.pixels[at]) > GREY_TINT)
			return true;

	return false;
}

/* A black and white photograph gets no coloured ink, which on real glass would tint it. */
static void draw_photos(struct page *page, double saturation)
{
	const struct colour *pixels = page->image.pixels;
	const int count = pixel_count(&page->image);
	unsigned char *inks = page->inks.pixels;
	struct picture greys;

	if (page->palette->has_colour && has_coloured_photo(page)) {
		diffuse_colours(&page->image, page->palette,
				mixer_new(page->palette, MIX_SMOOTH, saturation), &page->inks);
		return;
	}

	greys = white_picture((struct size){ page->inks.width, page->inks.height });
	for (int at = 0; at < count; at++)
		if (inks[at] == NO_INK)
			greys.pixels[at] = pixels[at].luma;
	diffuse_greys(&greys, page->palette);
	for (int at = 0; at < count; at++)
		if (inks[at] == NO_INK)
			inks[at] = greys.pixels[at];
}

/* It changes the image's pixels. */
struct picture dither(const struct scaled *scaled, const struct palette *palette,
		      const struct style *style)
{
	const struct size size = { scaled->image.width, scaled->image.height };
	struct mixer *mixer = NULL;
	struct page page = {
		.image = scaled->image,
		.palette = palette,
		.parts = allocate(size.width * size.height),
		.inks = white_picture(size),
	};

	if (palette->has_colour)
		mixer = mixer_new(palette, MIX_NEUTRAL, style->saturation);
	if (style->dither == DITHER_NONE) {
		draw_nearest(&page, mixer);
		return page.inks;
	}

	memset(page.inks.pixels, NO_INK, size.width * size.height);
	if (style->dither == DITHER_AUTO)
		draw_page(&page, mixer, scaled->was_two_tone);
	if (memchr(page.inks.pixels, NO_INK, size.width * size.height))
		draw_photos(&page, style->saturation);

	return page.inks;
}
