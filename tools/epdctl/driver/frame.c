// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the driver makes of a client's frame. The Makefile builds its own code for this.
 */

#include <picture/strokes.h>

#include "driver/frame.h"

static const struct tinyepd_palette *drivers_palette(const struct palette *palette)
{
	static const struct tinyepd_palette *const all[] = {
		&tinyepd_black_and_white, &tinyepd_four_greys, &tinyepd_with_red,
		&tinyepd_with_yellow, &tinyepd_four_colours, &tinyepd_six_colours,
		&tinyepd_seven_colours,
	};

	for (size_t i = 0; i < COUNT(all); i++) {
		bool same = all[i]->count == palette->count;

		for (unsigned int ink = 0; same && ink < palette->count; ink++)
			same = all[i]->inks[ink].rgb == pure_rgb(palette->inks[ink]);
		if (same)
			return all[i];
	}

	die(EXIT_FAILED, "the driver has no such inks: %s", ink_names(palette));
}

static enum tinyepd_dither dither_named(const char *name)
{
	if (!strcmp(name, "auto"))
		return TINYEPD_DITHER_AUTO;
	if (!strcmp(name, "ordered"))
		return TINYEPD_DITHER_ORDERED;

	return TINYEPD_DITHER_NONE;
}

/* The place in @palette of a pixel's ink. */
static unsigned int ink_at(const struct tinyepd_picture *picture,
			   const struct tinyepd_palette *palette, int x, int y)
{
	unsigned int ink = 0, place = 0;

	for (unsigned int i = 0; i < picture->depth; i++)
		if (*tinyepd_at(&picture->layers[i], x / CHAR_BIT, y) & 0x80 >> x % CHAR_BIT)
			ink |= BIT(i);
	while (palette->inks[place].ink != ink)
		place++;

	return place;
}

/* @pixels are XRGB8888. The result is the same way up as they are. */
struct picture convert_as_driver(const uint32_t *pixels, struct size size,
				 const struct palette *palette, const struct conversion *settings)
{
	const enum orientation turn = settings->rotation % 180 ? TURN_LEFT : UPRIGHT;
	const struct size panel = oriented_size(size, turn);
	const struct tinyepd_source source = { pixels, 4 * size.width, 4, settings->rotation };
	const struct drm_rect whole = DRM_RECT_INIT(0, 0, size.width, size.height);
	const enum tinyepd_dither dither = dither_named(settings->dither);
	const struct tinyepd_palette *inks = drivers_palette(palette);
	struct tinyepd_picture converted = { .depth = inks->depth };
	struct picture result = white_picture(size);
	struct tinyepd_change change = { 0 };
	struct tinyepd_tone tone;
	struct tinyepd_view view;

	for (unsigned int i = 0; i < converted.depth; i++) {
		converted.layers[i] = (struct tinyepd_bitmap){ NULL, panel.width, panel.height };
		converted.layers[i].bits = allocate(tinyepd_size(converted.layers));
	}

	tinyepd_tone_init(&tone, inks, settings->threshold, dither, settings->invert);
	if (dither == TINYEPD_DITHER_AUTO)
		tinyepd_convert_strokes(&converted, &source, &whole, &tone, &change,
					allocate(tinyepd_strokes_scratch_size(panel.width)));
	else
		tinyepd_convert(&converted, &source, &whole, &tone, &change);

	view = tinyepd_view_of(&source, converted.layers);
	for (int y = 0; y <= view.last_y; y++) {
		for (int x = 0; x <= view.last_x; x++) {
			const u8 *pixel = view.origin + x * view.right + y * view.down;

			result.pixels[(const uint32_t *)pixel - pixels] =
				palette->inks[ink_at(&converted, inks, x, y)];
		}
	}

	return result;
}
