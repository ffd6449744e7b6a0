// SPDX-License-Identifier: GPL-2.0-only
/*
 * Times the conversion of a whole frame of noise in each rotation, against the
 * kernel's own helper, which does not rotate. The results are module parameters.
 */

#include <linux/iosys-map.h>
#include <linux/module.h>
#include <linux/random.h>
#include <linux/vmalloc.h>

#include <drm/drm_device.h>
#include <drm/drm_format_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>

#include "picture/convert.h"

#define ROUNDS	10

static unsigned int width, height;
module_param(width, uint, 0);
module_param(height, uint, 0);

/* The number of inks of the colour palette to time as well, or 0. */
static unsigned int inks;
module_param(inks, uint, 0);

static unsigned long driver_ns[4], greys_ns[4], nearest_ns[4], pattern_ns[4], helper_ns;
module_param_array(nearest_ns, ulong, NULL, 0444);
module_param_array(pattern_ns, ulong, NULL, 0444);
module_param_array(greys_ns, ulong, NULL, 0444);
module_param_array(driver_ns, ulong, NULL, 0444);
module_param(helper_ns, ulong, 0444);

static void time_helper(void *pixels, u8 *bits)
{
	static struct drm_device drm;
	struct drm_framebuffer fb = {
		.dev = &drm,
		.format = drm_format_info(DRM_FORMAT_XRGB8888),
		.pitches = { 4 * width },
	};
	struct drm_format_conv_state state = DRM_FORMAT_CONV_STATE_INIT;
	const struct drm_rect frame = DRM_RECT_INIT(0, 0, width, height);
	struct iosys_map from = IOSYS_MAP_INIT_VADDR(pixels), to = IOSYS_MAP_INIT_VADDR(bits);
	u64 start = ktime_get_ns();
	int round;

	for (round = 0; round < ROUNDS; round++)
		drm_fb_xrgb8888_to_mono(&to, NULL, &from, &fb, &frame, &state);
	helper_ns = (ktime_get_ns() - start) / ROUNDS;
	drm_format_conv_state_release(&state);
}

/* Each round starts from the opposite of the last one's picture, so that every byte changes. */
static unsigned long time_driver(void *pixels, u8 *bits, int turns,
				 const struct tinyepd_palette *palette, enum tinyepd_dither dither)
{
	const int across = turns % 2 ? height : width, down = turns % 2 ? width : height;
	const struct tinyepd_source source = { pixels, 4 * across, 4, 90 * turns };
	const struct drm_rect frame = DRM_RECT_INIT(0, 0, across, down);
	struct tinyepd_picture picture = { .depth = palette->depth };
	static struct tinyepd_change change;
	static struct tinyepd_tone tone;
	unsigned long ns = 0;
	int round, i;
	u64 start;

	for (i = 0; i < palette->depth; i++)
		picture.layers[i] = (struct tinyepd_bitmap){ bits + i * width * height / 4, width,
							     height };

	for (round = 0; round < ROUNDS; round++) {
		tinyepd_tone_init(&tone, palette, 128, dither, false);
		for (i = 0; i < width * height; i++)
			bits[i] = ~bits[i];
		tinyepd_change_clear(&change);
		start = ktime_get_ns();
		tinyepd_convert(&picture, &source, &frame, &tone, &change);
		ns += (ktime_get_ns() - start) / ROUNDS;
	}

	return ns;
}

static int __init conversion_init(void)
{
	static const struct tinyepd_palette *const colours[TINYEPD_INKS + 1] = {
		[3] = &tinyepd_with_red, [4] = &tinyepd_four_colours,
		[6] = &tinyepd_six_colours, [7] = &tinyepd_seven_colours,
	};
	const size_t count = width * height;
	void *memory;
	int turns;

	if (inks > TINYEPD_INKS)
		return -EINVAL;

	memory = vzalloc(5 * count);
	if (!memory)
		return -ENOMEM;

	get_random_bytes(memory, 4 * count);
	time_helper(memory, memory + 4 * count);
	for (turns = 0; turns < 4; turns++) {
		u8 *bits = memory + 4 * count;

		driver_ns[turns] = time_driver(memory, bits, turns, &tinyepd_black_and_white,
					       TINYEPD_DITHER_NONE);
		greys_ns[turns] = time_driver(memory, bits, turns, &tinyepd_four_greys,
					      TINYEPD_DITHER_NONE);
		if (colours[inks]) {
			nearest_ns[turns] = time_driver(memory, bits, turns, colours[inks],
							TINYEPD_DITHER_NONE);
			pattern_ns[turns] = time_driver(memory, bits, turns, colours[inks],
							TINYEPD_DITHER_ORDERED);
		}
	}
	vfree(memory);

	return 0;
}
module_init(conversion_init);

MODULE_DESCRIPTION("Benchmark of tinyepd's conversion");
MODULE_LICENSE("GPL");
