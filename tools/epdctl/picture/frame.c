// SPDX-License-Identifier: GPL-2.0-only
/*
 * --margin and --background: what is around the picture.
 */

#include "picture/dither.h"
#include "picture/frame.h"
#include "picture/inks.h"

struct size room_within(struct size frame, const struct margins *margins)
{
	const unsigned int across = margins->left + margins->right;
	const unsigned int down = margins->top + margins->bottom;

	if (across >= frame.width || down >= frame.height)
		die(EXIT_USAGE, "--margin leaves nothing of the panel's %u x %u pixels",
		    frame.width, frame.height);

	return (struct size){ frame.width - across, frame.height - down };
}

static struct picture background(struct size frame, const struct palette *palette, uint32_t rgb)
{
	const struct style plain = { .saturation = USUAL_SATURATION };
	struct colour colour = colour_of_rgb(rgb);
	struct scaled scaled = { 0 };

	if (rgb == pure_rgb(WHITE))
		return white_picture(frame);

	if (!palette->has_colour)
		colour = colour_of(colour.luma, colour.luma, colour.luma);
	scaled.image = plain_image(frame, colour);
	return dither(&scaled, palette, &plain);
}

/* The picture goes in the middle of its room. Where it has no ink, the background shows. */
struct picture put_in_frame(const struct picture *picture, struct size frame,
			    const struct palette *palette, const struct style *style)
{
	const struct size room = room_within(frame, &style->margins);
	const unsigned int left = style->margins.left + (room.width - picture->width) / 2;
	const unsigned int top = style->margins.top + (room.height - picture->height) / 2;
	const unsigned int width = picture->width;
	struct picture result;

	if (width == frame.width && picture->height == frame.height &&
	    !memchr(picture->pixels, NO_INK, width * picture->height))
		return *picture;

	result = background(frame, palette, style->background);
	for (unsigned int y = 0; y < picture->height; y++) {
		const unsigned char *from = picture->pixels + y * width;
		unsigned char *to = result.pixels + (top + y) * frame.width + left;

		for (unsigned int x = 0; x < width; x++)
			if (from[x] != NO_INK)
				to[x] = from[x];
	}

	return result;
}
