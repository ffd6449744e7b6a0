// SPDX-License-Identifier: GPL-2.0-only
/*
 * Times the conversion of a whole frame of noise, rotated, against the kernel's
 * own helper, which does not rotate. The results are module parameters.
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

static unsigned long driver_ns, helper_ns;
module_param(driver_ns, ulong, 0444);
module_param(helper_ns, ulong, 0444);

static void measure(void *pixels, u8 *bits)
{
	static struct drm_device drm;
	struct drm_framebuffer fb = {
		.dev = &drm,
		.format = drm_format_info(DRM_FORMAT_XRGB8888),
		.pitches = { 4 * height },
	};
	struct drm_format_conv_state state = DRM_FORMAT_CONV_STATE_INIT;
	const struct tinyepd_source source = { pixels, 4 * height, 4, 90 };
	const struct drm_rect frame = DRM_RECT_INIT(0, 0, height, width);
	struct iosys_map from = IOSYS_MAP_INIT_VADDR(pixels), to = IOSYS_MAP_INIT_VADDR(bits);
	struct tinyepd_bitmap bitmap = { bits, width, height };
	struct tinyepd_change change = { };
	struct tinyepd_tone tone;
	u64 start, between;
	int round;

	tinyepd_tone_init(&tone, 128, false, false);
	for (round = 0; round < ROUNDS; round++) {
		start = ktime_get_ns();
		drm_fb_xrgb8888_to_mono(&to, NULL, &from, &fb, &frame, &state);
		between = ktime_get_ns();
		tinyepd_convert(&bitmap, &source, &frame, &tone, &change);
		driver_ns += (ktime_get_ns() - between) / ROUNDS;
		helper_ns += (between - start) / ROUNDS;
	}
	drm_format_conv_state_release(&state);
}

static int __init conversion_init(void)
{
	const size_t count = width * height;
	void *memory = vzalloc(5 * count);

	if (!memory)
		return -ENOMEM;

	get_random_bytes(memory, 4 * count);
	measure(memory, memory + 4 * count);
	vfree(memory);

	return 0;
}
module_init(conversion_init);

MODULE_DESCRIPTION("Benchmark of tinyepd's conversion");
MODULE_LICENSE("GPL");
