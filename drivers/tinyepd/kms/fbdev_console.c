// SPDX-License-Identifier: GPL-2.0-only
/*
 * The console's drawing. Only these hooks know both colours of a glyph.
 */

#include "kms/fbdev.h"

#define PALETTE_SIZE	16

void tinyepd_console_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	sys_fillrect(info, rect);
	tinyepd_fbdev_note_drawing(info, rect->dx, rect->dy, rect->width, rect->height);
}

void tinyepd_console_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	sys_copyarea(info, area);
	tinyepd_fbdev_note_drawing(info, area->dx, area->dy, area->width, area->height);
}

/* The colour to draw a glyph in, as an index into the palette. */
static u32 legible_colour(struct fb_info *info, const struct fb_image *glyph)
{
	const struct tinyepd_engine *engine = tinyepd_kms_of(info)->engine;

	if (glyph->fg_color >= PALETTE_SIZE || glyph->bg_color >= PALETTE_SIZE)
		return glyph->fg_color;

	return tinyepd_legible(info->pseudo_palette, PALETTE_SIZE, info->var.bits_per_pixel / 8,
			       glyph->fg_color, glyph->bg_color, tinyepd_engine_palette(engine),
			       READ_ONCE(engine->settings[TINYEPD_THRESHOLD]));
}

void tinyepd_console_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct fb_image copy = *image;

	if (image->depth == 1)
		copy.fg_color = legible_colour(info, image);
	sys_imageblit(info, &copy);
	tinyepd_fbdev_note_drawing(info, image->dx, image->dy, image->width, image->height);
}
