// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fills the grounds with Bayer's pattern. It is fixed to the picture, so it is even, and
 * stays as it is when the text on it changes.
 */

#include "picture/inks.h"
#include "picture/page/page.h"

#define SIDE		8
#define RANKS		(SIDE * SIDE)
/* An ink with no more than this share does not speak for a mix, and is not used for its rims. */
#define SPECKS		0.1f

/* From dark to light, so that the inks that meet in a pattern are as alike as they can be. */
static const unsigned char by_lightness[] = { BLACK, RED, BLUE, GREEN, ORANGE, YELLOW, WHITE };

/* A colour's inks, by the rank of a pixel in the pattern, and those for its rims. */
struct pattern {
	struct colour colour;
	unsigned char inks[RANKS];
	unsigned char light, dark;
};

static void rank_pixels(unsigned char ranks[SIDE][SIDE])
{
	for (int y = 0; y < SIDE; y++) {
		for (int x = 0; x < SIDE; x++) {
			ranks[y][x] = 0;
			for (int bit = 1; bit < SIDE; bit *= 2)
				ranks[y][x] = 4 * ranks[y][x] + 2 * !!((x ^ y) & bit) + !!(y & bit);
		}
	}
}

static unsigned char grey_at(int grey, int spacing, int rank, enum rim rim)
{
	const int below = grey / spacing * spacing, above = MIN(below + spacing, WHITE);

	if (grey == below)
		return grey;
	/* White dots make a fill lighter than it is, and would drown white text. */
	if (rim == FEW_LIGHT_INKS && spacing == WHITE)
		grey = grey * grey / WHITE;
	if (rim == LIGHT_INK)
		return MAX(above, nearest_grey(MIDDLE, spacing));
	if (rim == DARK_INK)
		return MIN(below, nearest_grey(MIDDLE - 1, spacing));

	return 2 * RANKS * (above - grey) > (2 * rank + 1) * spacing ? below : above;
}

static void mix_pattern(const struct palette *palette, const struct mix *mix,
			struct pattern *pattern)
{
	float covered = 0, most_light = SPECKS, most_dark = SPECKS;
	int rank = 0;

	memset(pattern->inks, WHITE, RANKS);
	pattern->light = WHITE;
	pattern->dark = BLACK;
	for (size_t i = 0; i < sizeof(by_lightness); i++) {
		const unsigned char ink = by_lightness[i];
		const unsigned char *place = memchr(palette->inks, ink, palette->count);
		const float share = place ? mix->shares[place - palette->inks] : 0;

		for (covered += share; rank < RANKS && covered > (rank + 0.5f) / RANKS; rank++)
			pattern->inks[rank] = ink;

		if (is_light_ink(ink) && share > most_light) {
			most_light = share;
			pattern->light = ink;
		} else if (!is_light_ink(ink) && share > most_dark) {
			most_dark = share;
			pattern->dark = ink;
		}
	}
}

static void choose_pattern(const struct palette *palette, struct mixer *mixer, struct colour colour,
			   struct pattern *pattern)
{
	const unsigned char pure = ink_meant(palette, colour);
	struct mix mix;

	pattern->colour = colour;
	if (is_colour(pure)) {
		memset(pattern->inks, pure, RANKS);
		pattern->light = pure;
		pattern->dark = pure;
		return;
	}

	mix = mix_for(mixer, colour);
	mix_pattern(palette, &mix, pattern);
}

static unsigned char ink_at(const struct pattern *pattern, int rank, enum rim rim)
{
	const unsigned char ink = pattern->inks[rank];

	if (rim == LIGHT_INK && !is_light_ink(ink))
		return pattern->light;
	if (rim == DARK_INK && is_light_ink(ink))
		return pattern->dark;

	return ink;
}

/* Without a @mixer, there are only greys. They are the same on every kind of panel. */
void draw_patterns(struct page *page, struct mixer *mixer)
{
	const int spacing = spacing_of(page->palette), width = page->image.width;
	struct pattern pattern = { 0 };
	unsigned char ranks[SIDE][SIDE];

	rank_pixels(ranks);
	for (int y = 0; y < page->image.height; y++) {
		for (int x = 0; x < width; x++) {
			const int at = y * width + x, rank = ranks[y % SIDE][x % SIDE];
			const struct colour colour = page->image.pixels[at];
			unsigned char *ink = &page->inks.pixels[at];

			if (page->parts[at] == PHOTO || *ink != NO_INK)
				continue;

			if (!mixer || !chroma_of(colour)) {
				*ink = grey_at(colour.luma, spacing, rank, page->rims[at]);
				continue;
			}
			if (!is_same(colour, pattern.colour))
				choose_pattern(page->palette, mixer, colour, &pattern);
			*ink = ink_at(&pattern, rank, page->rims[at]);
		}
	}
}
