// SPDX-License-Identifier: GPL-2.0-only
/*
 * The console's drawing. Only these hooks know both colours of a glyph, so only
 * they can change them as picture/console.c says.
 */

#include <linux/console.h>

#include "kms/fbdev.h"

/* fbdev looks each colour up in this list, so a longer one gives us pure black and white. */
void tinyepd_console_init(struct tinyepd_fbdev *fbdev, struct fb_info *info)
{
	memcpy(fbdev->colours, info->pseudo_palette, TINYEPD_CONSOLE_BLACK * sizeof(u32));
	fbdev->colours[TINYEPD_CONSOLE_WHITE] = info->var.bits_per_pixel == 16 ? 0xffff : 0xffffff;
	info->pseudo_palette = fbdev->colours;
}

static struct tinyepd_console console_of(struct fb_info *info)
{
	const struct tinyepd_kms *kms = tinyepd_kms_of(info);
	struct tinyepd_console console = {
		.colours = kms->fbdev->colours,
		.cpp = info->var.bits_per_pixel / BITS_PER_BYTE,
		.palette = tinyepd_engine_palette(kms->engine),
		.threshold = READ_ONCE(kms->engine->settings[TINYEPD_THRESHOLD]),
	};

	if (atomic_read(&kms->greys_coming))
		console.palette = &tinyepd_four_greys;

	return console;
}

void tinyepd_console_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	const struct tinyepd_console console = console_of(info);
	struct fb_fillrect copy = *rect;

	if (rect->color < TINYEPD_CONSOLE_BLACK)
		copy.color = tinyepd_background_colour(&console, rect->color);
	sys_fillrect(info, &copy);
	tinyepd_fbdev_note_drawing(info, rect->dx, rect->dy, rect->width, rect->height);
}

void tinyepd_console_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	sys_copyarea(info, area);
	tinyepd_fbdev_note_drawing(info, area->dx, area->dy, area->width, area->height);
}

void tinyepd_console_imageblit(struct fb_info *info, const struct fb_image *image)
{
	const struct tinyepd_console console = console_of(info);
	struct fb_image copy = *image;

	if (image->depth == 1 && max(image->fg_color, image->bg_color) < TINYEPD_CONSOLE_BLACK) {
		copy.fg_color = tinyepd_text_colour(&console, image->fg_color, image->bg_color);
		copy.bg_color = tinyepd_background_colour(&console, image->bg_color);
	}
	sys_imageblit(info, &copy);
	tinyepd_fbdev_note_drawing(info, image->dx, image->dy, image->width, image->height);
}

/* Has a console that is on the panel draw its text again, in the colours that now apply. */
void tinyepd_fbdev_redraw_console(struct tinyepd_kms *kms)
{
	struct tinyepd_fbdev *fbdev = tinyepd_fbdev_enter(kms);
	struct fb_info *info;

	if (!fbdev)
		return;

	info = tinyepd_fb_info(fbdev->helper);
	console_lock();
	if (info->state == FBINFO_STATE_RUNNING)
		fb_set_suspend(info, 0);
	console_unlock();

	tinyepd_fbdev_flush(kms);
	tinyepd_fbdev_exit(fbdev);
}
