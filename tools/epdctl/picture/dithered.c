// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pictures that are in inks already. A second dithering could only spoil them.
 */

#include "picture/dithered.h"
#include "picture/inks.h"

/* Dithering leaves thousands of pixels that are unlike their neighbours. Flat art has few. */
#define LONE_PIXELS	100
/* No palette that is in use gives black or white more of a tint than these. */
#define BLACK_TINT	30
#define WHITE_TINT	48

/* Waveshare's library calls these GRAY4 to GRAY1. */
static const uint32_t waveshare_greys[] = { 0x000000, 0x808080, 0xc0c0c0, 0xffffff };

/* The colour that stands for each of a palette's inks. */
struct key {
	struct colour colours[MAX_INKS];
	unsigned char inks[MAX_INKS];
	unsigned int count;
};

static unsigned int place_in(const struct key *key, struct colour colour)
{
	unsigned int place = 0;

	while (place < key->count && !is_same(key->colours[place], colour))
		place++;

	return place;
}

/* Fails at the first colour that the key lacks. */
static bool translate(const struct image *image, const struct key *key, struct picture *inks)
{
	const struct colour *pixels = image->pixels;
	const int count = pixel_count(image);
	unsigned char *out = inks->pixels;
	struct colour last = key->colours[0];
	unsigned char ink = key->inks[0];

	for (int at = 0; at < count; at++) {
		if (!is_same(pixels[at], last)) {
			const unsigned int place = place_in(key, pixels[at]);

			if (place == key->count)
				return false;
			last = pixels[at];
			ink = key->inks[place];
		}
		out[at] = ink;
	}

	return true;
}

static bool take_known(const struct image *image, const struct palette *palette,
		       const uint32_t *rgbs, struct picture *inks)
{
	struct key key = { .count = palette->count };

	for (unsigned int i = 0; i < palette->count; i++) {
		key.colours[i] = colour_of_rgb(rgbs[i]);
		key.inks[i] = palette->inks[i];
	}

	return translate(image, &key, inks);
}

/* Each of these two returns whether it has filled @inks, which has the image's size. */
bool take_pure_inks(const struct image *image, const struct palette *palette, struct picture *inks)
{
	uint32_t pure[MAX_INKS];

	for (unsigned int i = 0; i < palette->count; i++)
		pure[i] = pure_rgb(palette->inks[i]);

	return take_known(image, palette, pure, inks);
}

static unsigned char guess_ink(const struct palette *palette, struct colour colour)
{
	const bool is_light = colour.luma >= MIDDLE;

	if (!palette->has_colour)
		return nearest_grey(colour.luma, spacing_of(palette));
	if (chroma_of(colour) <= (is_light ? WHITE_TINT : BLACK_TINT))
		return is_light ? WHITE : BLACK;

	return ink_of_hue(palette, colour, true);
}

/* Fails unless each of the image's colours is like an ink of its own. */
static bool guess_key(const struct image *image, const struct palette *palette, struct key *key)
{
	for (int at = 0; at < pixel_count(image); at++) {
		unsigned char ink;

		if (place_in(key, image->pixels[at]) < key->count)
			continue;

		ink = guess_ink(palette, image->pixels[at]);
		if (ink == NO_INK || memchr(key->inks, ink, key->count))
			return false;
		key->colours[key->count] = image->pixels[at];
		key->inks[key->count++] = ink;
	}

	return true;
}

static bool is_dithered(const struct image *image)
{
	const int width = image->width;
	int lone = 0;

	for (int at = width; at < pixel_count(image) - width; at++) {
		const struct colour *here = &image->pixels[at];

		if (!is_same(*here, here[-1]) && !is_same(*here, here[1]) &&
		    !is_same(*here, here[-width]) && !is_same(*here, here[width]))
			lone++;
	}

	return lone >= LONE_PIXELS;
}

/* The inks as our preview draws them, or as another tool takes them to look. */
bool take_foreign_inks(const struct image *image, const struct palette *palette,
		       struct picture *inks)
{
	struct key key = { 0 };

	if (take_known(image, palette, palette->looks, inks))
		return true;
	if (has_ink(palette, DARK) && take_known(image, palette, waveshare_greys, inks))
		return true;

	return guess_key(image, palette, &key) && is_dithered(image) &&
	       translate(image, &key, inks);
}
