// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pictures in full colour.
 */

#include "base/util.h"
#include "picture/image.h"

static struct image new_image(unsigned int width, unsigned int height)
{
	return (struct image){ width, height, allocate(width * height * sizeof(struct colour)) };
}

/* One plane of grey, or those of red, green and blue. */
struct image image_of_planes(const struct picture *planes, unsigned int count)
{
	const struct image image = new_image(planes->width, planes->height);
	const unsigned char *first = planes->pixels;

	if (count == 1) {
		for (int at = 0; at < pixel_count(&image); at++)
			memset(&image.pixels[at], first[at], sizeof(struct colour));
		return image;
	}

	for (int at = 0; at < pixel_count(&image); at++)
		image.pixels[at] = colour_of(first[at], planes[1].pixels[at], planes[2].pixels[at]);

	return image;
}

struct image plain_image(struct size size, struct colour colour)
{
	const struct image image = new_image(size.width, size.height);

	for (int at = 0; at < pixel_count(&image); at++)
		image.pixels[at] = colour;

	return image;
}
