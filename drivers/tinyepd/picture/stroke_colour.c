// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ink of a stroke or of its halo, on a panel with colours.
 *
 * No one pixel has a thin stroke's colour: smoothing blends it with the background,
 * and for an LCD it adds fringes. But the window's mean lies between the two colours,
 * and the fringes cancel in it. So from either colour, the mean points to the other.
 */

#include "picture/stroke_colour.h"
#include "picture/strokes.h"

#define RADIUS		TINYEPD_STROKE_RADIUS
#define PIXELS		((2 * RADIUS + 1) * (2 * RADIUS + 1))
#define CHANNELS	3
/* 1.0, in fixed point */
#define ONE		0x10000

struct window {
	u32 darkest, lightest;
	int sums[CHANNELS];
};

static int channel_of(u32 rgb, int channel)
{
	return rgb >> channel * BITS_PER_BYTE & 0xff;
}

static struct window window_at(const struct tinyepd_view *view, int x, int y)
{
	struct window window = { .darkest = 0xffffff, .lightest = 0x000000 };
	int dx, dy, i;

	for (dy = -RADIUS; dy <= RADIUS; dy++) {
		for (dx = -RADIUS; dx <= RADIUS; dx++) {
			const u32 rgb = tinyepd_view_rgb(view, x + dx, y + dy);

			if (tinyepd_luma(rgb) < tinyepd_luma(window.darkest))
				window.darkest = rgb;
			if (tinyepd_luma(rgb) > tinyepd_luma(window.lightest))
				window.lightest = rgb;
			for (i = 0; i < CHANNELS; i++)
				window.sums[i] += channel_of(rgb, i);
		}
	}

	return window;
}

/* Goes from @start through the mean, until a channel is empty or full. */
static u32 opposite_of(u32 start, const struct window *window)
{
	int steps[CHANNELS], scale = U8_MAX * ONE, i;
	u32 rgb = 0;

	for (i = 0; i < CHANNELS; i++) {
		const int value = channel_of(start, i);

		steps[i] = window->sums[i] - PIXELS * value;
		if (steps[i] > 0)
			scale = min(scale, (U8_MAX - value) * ONE / steps[i]);
		else if (steps[i] < 0)
			scale = min(scale, value * ONE / -steps[i]);
	}
	for (i = 0; i < CHANNELS; i++)
		rgb |= (channel_of(start, i) + steps[i] * scale / ONE) << i * BITS_PER_BYTE;

	return rgb;
}

/* Returns the pure colour of the ink for the light or the dark side of the pixel's window. */
u32 tinyepd_stroke_colour(const struct tinyepd_view *view, int x, int y,
			  const struct tinyepd_tone *tone, bool is_light)
{
	const struct window window = window_at(view, x, y);
	enum tinyepd_ink dark = tone->cells[tinyepd_cell(opposite_of(window.lightest, &window))];
	enum tinyepd_ink light = tone->cells[tinyepd_cell(opposite_of(window.darkest, &window))];

	/* Yellow cannot be read on white, nor one colour on another. */
	if (dark == TINYEPD_YELLOW)
		dark = TINYEPD_BLACK;
	if (light == TINYEPD_NEUTRAL || dark != TINYEPD_BLACK)
		light = TINYEPD_WHITE;

	return tinyepd_ink_rgb(tone->palette, is_light ? light : dark);
}
