// SPDX-License-Identifier: GPL-2.0-only
/*
 * dither=auto. Text and lines are redrawn in pure inks, which the ordered dither
 * then leaves alone. It is one rule, on the luma in each pixel's window:
 *
 * A pixel is on a stroke if closing and opening the picture give it very different
 * values, and if its window has a flat background, which is rare in a photograph. On
 * a stroke and in its halo, a pixel takes the side of its window's darkest or lightest.
 *
 * Rows pass through the steps one at a time, so only the last few are kept.
 */

#include "picture/lanes.h"
#include "picture/stroke_colour.h"
#include "picture/strokes.h"

#define RADIUS		TINYEPD_STROKE_RADIUS
#define HALO		TINYEPD_STROKE_HALO
#define REACH		TINYEPD_STROKE_REACH
#define SIDE		(2 * RADIUS + 1)

/* Luma goes from 0 to 127 here. Yellow on white has a contrast of 15. */
#define LEAST_CONTRAST	12
/* A background is flat if this many of the window's 49 pixels are its darkest, or its lightest. */
#define LEAST_FLAT	12
/* To keep hairlines, the cut between a window's sides moves this many 256ths to its background. */
#define BOLDER		32

/* From the newest row to the oldest that a step needs. */
#define KEPT_ROWS	(3 * RADIUS + 1)
/* Windows at a row's ends read this far beyond it. What they find there reaches no pixel. */
#define PADDING		8

enum plane {
	LUMA,
	MIXED,		/* flags: the pixel is none of the inks */
	DARKEST,	/* in the pixel's window */
	LIGHTEST,
	STROKE,		/* 0, ON_DARK or ON_LIGHT */
	PLANES
};

#define ON_LIGHT	LANE_FLAG
#define ON_DARK		(LANE_FLAG >> 1)

/* Rows that are needed only during one step. */
enum { COLUMNS, MORE_COLUMNS, SPARE_ROWS };

/* One call of tinyepd_convert_strokes(). */
struct job {
	struct tinyepd_view view;
	const struct tinyepd_tone *tone;
	bool guards_inks;	/* nothing is a stroke where all the pixels are inks */
	__le32 *pixels;		/* one row of the frame */
	u8 *rows;
	size_t pitch;
	int left;		/* the panel's x for a row's first pixel */
	int length;		/* of a row, in pixels */
};

/* The rows of a plane, from the top of a window to its bottom. */
struct band {
	const u8 *rows[SIDE];
};

static size_t pitch_for(unsigned int width)
{
	return round_up(width, LANES) + 2 * REACH + 2 * PADDING;
}

/* The scratch memory has a row of pixels, and then the planes' rows. */
size_t tinyepd_strokes_scratch_size(unsigned int width)
{
	return (sizeof(__le32) + PLANES * KEPT_ROWS + SPARE_ROWS) * pitch_for(width);
}

static u8 *row_of(const struct job *job, enum plane plane, int y)
{
	return job->rows + (plane * KEPT_ROWS + (y + KEPT_ROWS) % KEPT_ROWS) * job->pitch;
}

static u8 *spare_row(const struct job *job, int which)
{
	return job->rows + (PLANES * KEPT_ROWS + which) * job->pitch;
}

static __always_inline struct band band_of(const struct job *job, enum plane plane, int y)
{
	struct band band;
	int i;

	for (i = 0; i < SIDE; i++)
		band.rows[i] = row_of(job, plane, y - RADIUS + i);

	return band;
}

static __always_inline unsigned long extreme(unsigned long a, unsigned long b, enum plane which)
{
	return which == LIGHTEST ? lanes_max(a, b) : lanes_min(a, b);
}

static __always_inline bool rows_are_equal(const struct band *band, int x)
{
	int i;

#pragma GCC unroll 8
	for (i = 1; i < SIDE; i++)
		if (lanes_load(band->rows[i] + x) != lanes_load(band->rows[0] + x))
			return false;

	return true;
}

/* The two halves of a window's darkest or lightest: down each column, and then across them. */
static __always_inline void filter_down(const struct job *job, enum plane from, int y, u8 *to,
					enum plane which)
{
	const struct band band = band_of(job, from, y);
	const int length = job->length;
	int x, i;

	for (x = 0; x < length; x += LANES) {
		unsigned long lanes = lanes_load(band.rows[0] + x);

		/* Most of a page is flat, and needs no arithmetic. */
		if (!rows_are_equal(&band, x)) {
#pragma GCC unroll 8
			for (i = 1; i < SIDE; i++)
				lanes = extreme(lanes, lanes_load(band.rows[i] + x), which);
		}
		lanes_store(to + x, lanes);
	}
}

static __always_inline unsigned long filter_across(const u8 *columns, enum plane which)
{
	unsigned long lanes = lanes_load(columns - RADIUS);
	int i;

	/* On a 64-bit machine, these two words have every column between them. */
	if (sizeof(lanes) > SIDE && lanes == lanes_load(columns + RADIUS) && lanes_are_equal(lanes))
		return lanes;

#pragma GCC unroll 8
	for (i = 1; i < SIDE; i++)
		lanes = extreme(lanes, lanes_load(columns - RADIUS + i), which);

	return lanes;
}

/* Gives each pixel every bit that @band has within a halo's width of it. */
static unsigned long spread(const struct band *band, int x)
{
	unsigned long flags = 0;
	int dx, dy;

	for (dy = -HALO; dy <= HALO; dy++)
#pragma GCC unroll 8
		for (dx = -HALO; dx <= HALO; dx++)
			flags |= lanes_load(band->rows[RADIUS + dy] + x + dx);

	return flags;
}

/* Of the flagged pixels, marks those that have a flat background as ON_DARK or ON_LIGHT. */
static unsigned long find_background(const struct band *luma, int x, unsigned long flags,
				     unsigned long darkest, unsigned long lightest)
{
	unsigned long darks = 0, lights = 0, on_light;
	int dx, dy;

	for (dy = 0; dy < SIDE; dy++) {
#pragma GCC unroll 8
		for (dx = -RADIUS; dx <= RADIUS; dx++) {
			const unsigned long lanes = lanes_load(luma->rows[dy] + x + dx);

			darks += lanes_ones(lanes_at_least(darkest, lanes));
			lights += lanes_ones(lanes_at_least(lanes, lightest));
		}
	}

	flags &= lanes_at_least(lanes_max(darks, lights), REPEAT_BYTE(LEAST_FLAT));
	on_light = lanes_at_least(lights, darks);

	return (flags & on_light) | (flags & ~on_light) >> 1;
}

/* Copies a row of the frame, as XRGB8888. */
static void copy_row(const struct job *job, int y)
{
	const struct tinyepd_view view = job->view;
	const int end = job->left + job->length, last_x = min(end - 1, view.last_x);
	__le32 *to = job->pixels;
	const u8 *from;
	int x;

	for (x = job->left; x < 0; x++)
		*to++ = cpu_to_le32(tinyepd_view_rgb(&view, x, y));
	for (from = tinyepd_view_at(&view, x, y); x <= last_x; x++, from += view.right)
		*to++ = cpu_to_le32(tinyepd_rgb_at(from, view.cpp));
	for (; x < end; x++)
		*to++ = cpu_to_le32(tinyepd_view_rgb(&view, x, y));
}

static void read_row(const struct job *job, int y)
{
	u8 *luma = row_of(job, LUMA, y), *mixed = row_of(job, MIXED, y);
	const struct tinyepd_palette *palette = job->tone->palette;
	const bool guards_inks = job->guards_inks;
	const __le32 *pixels = job->pixels;
	const int length = job->length;
	u8 last_luma = 0, last_mixed = 0;
	u32 last_rgb = 0;
	int x;

	copy_row(job, y);
	for (x = 0; x < length; x++) {
		const u32 rgb = le32_to_cpu(pixels[x]);

		if (rgb != last_rgb) {
			last_rgb = rgb;
			last_luma = tinyepd_luma(rgb) >> (TINYEPD_LUMA_SHIFT + 1);
			if (guards_inks)
				last_mixed = tinyepd_is_ink(palette, rgb) ? 0 : LANE_FLAG;
		}
		luma[x] = last_luma;
		mixed[x] = last_mixed;
	}
}

static __always_inline void find_extreme(const struct job *job, int y, enum plane which)
{
	u8 *columns = spare_row(job, COLUMNS), *row = row_of(job, which, y);
	const int length = job->length;
	int x;

	filter_down(job, LUMA, y, columns, which);
	for (x = 0; x < length; x += LANES)
		lanes_store(row + x, filter_across(columns + x, which));
}

/*
 * Closing, the darkest of the lightest, fills in thin dark shapes. Opening does so for
 * light ones. Both keep the edge of a large shape, so a bar or a dot keeps its tone.
 */
static void find_strokes(const struct job *job, int y)
{
	const struct band luma = band_of(job, LUMA, y), mixed = band_of(job, MIXED, y);
	const u8 *darks = row_of(job, DARKEST, y), *lights = row_of(job, LIGHTEST, y);
	u8 *opening = spare_row(job, COLUMNS), *closing = spare_row(job, MORE_COLUMNS);
	u8 *strokes = row_of(job, STROKE, y);
	int x;

	filter_down(job, LIGHTEST, y, closing, DARKEST);
	filter_down(job, DARKEST, y, opening, LIGHTEST);

	for (x = 0; x < job->length; x += LANES) {
		const unsigned long dark = lanes_load(darks + x), light = lanes_load(lights + x);
		const unsigned long least = lanes_max(lanes_half(light - dark),
						      REPEAT_BYTE(LEAST_CONTRAST));
		unsigned long flags = lanes_at_least(light - dark, least);

		if (flags)
			flags = lanes_at_least(lanes_excess(filter_across(closing + x, DARKEST),
							    filter_across(opening + x, LIGHTEST)),
					       least);
		if (flags && job->guards_inks)
			flags &= spread(&mixed, x);
		if (flags)
			flags = find_background(&luma, x, flags, dark, light);
		lanes_store(strokes + x, flags);
	}
}

/* Where light begins between a window's darkest and lightest, in 256ths. */
static int cut_for(const struct tinyepd_tone *tone, u8 backgrounds)
{
	int cut = tone->threshold;

	if (backgrounds & ON_LIGHT)
		cut += BOLDER;
	if (backgrounds & ON_DARK)
		cut -= BOLDER;

	return clamp(cut, 1, 255);
}

/* Gives the pixels of the strokes and their halos their inks' colours. */
static void redraw_strokes(const struct job *job, int y)
{
	const u8 *darks = row_of(job, DARKEST, y), *lights = row_of(job, LIGHTEST, y);
	const struct band strokes = band_of(job, STROKE, y);
	const struct tinyepd_tone *tone = job->tone;
	const u8 *luma = row_of(job, LUMA, y);
	int start, x;

	for (start = REACH; start < job->length - REACH; start += LANES) {
		u8 backgrounds[LANES];

		if (lanes_load(lights + start) == lanes_load(darks + start))
			continue;

		lanes_store(backgrounds, spread(&strokes, start));
		if (!lanes_load(backgrounds))
			continue;

		for (x = start; x < start + LANES; x++) {
			const int contrast = lights[x] - darks[x];
			bool is_light;
			u32 rgb;

			if (!backgrounds[x - start] || contrast < LEAST_CONTRAST)
				continue;

			is_light = (luma[x] - darks[x]) * 256 >=
				   contrast * cut_for(tone, backgrounds[x - start]);
			rgb = is_light ? 0xffffff : 0x000000;
			if (tone->palette->has_colour)
				rgb = tinyepd_stroke_colour(&job->view, job->left + x, y, tone,
							    is_light);
			job->pixels[x] = cpu_to_le32(rgb);
		}
	}
}

/**
 * tinyepd_convert_strokes - as tinyepd_convert(), but text and lines are solid
 * @picture: to draw on; no pixel outside tinyepd_strokes_grow() of @clip changes
 * @source: the frame, which must be whole, as pixels around @clip are read too
 * @clip: where the frame has changed
 * @tone: for TINYEPD_DITHER_AUTO
 * @change: is added to
 * @scratch: tinyepd_strokes_scratch_size() bytes for the picture's width, zeroed once
 */
void tinyepd_convert_strokes(struct tinyepd_picture *picture, const struct tinyepd_source *source,
			     const struct drm_rect *clip, const struct tinyepd_tone *tone,
			     struct tinyepd_change *change, void *scratch)
{
	const struct drm_rect grown = tinyepd_strokes_grow(clip);
	const struct tinyepd_bitmap *panel = picture->layers;
	/* With a pitch of 0, the one row of pixels stands for whichever row is converted. */
	const struct tinyepd_source redrawn = { (__le32 *)scratch + REACH, 0, sizeof(__le32) };
	struct job job = { .view = tinyepd_view_of(source, panel), .tone = tone };
	struct drm_rect rect;
	int y;

	if (!drm_rect_visible(clip) || !tinyepd_clip_on_panel(&rect, &grown, source, panel))
		return;

	/* Pure black and white always keep their sides. Other inks might not. */
	job.guards_inks = tone->palette != &tinyepd_black_and_white;
	job.pitch = pitch_for(panel->width);
	job.left = rect.x1 - REACH;
	job.pixels = (__le32 *)scratch + rect.x1;
	job.rows = scratch + job.pitch * sizeof(__le32) + PADDING;
	job.length = round_up(drm_rect_width(&rect), LANES) + 2 * REACH;

	/* Each step runs as many rows behind the one before as it looks down. */
	for (y = rect.y1 - REACH; y < rect.y2 + REACH; y++) {
		const struct drm_rect row = DRM_RECT_INIT(rect.x1, y - REACH, drm_rect_width(&rect),
							  1);

		read_row(&job, y);
		if (y - RADIUS >= rect.y1 - HALO - RADIUS) {
			find_extreme(&job, y - RADIUS, DARKEST);
			find_extreme(&job, y - RADIUS, LIGHTEST);
		}
		if (y - 2 * RADIUS >= rect.y1 - HALO)
			find_strokes(&job, y - 2 * RADIUS);
		if (row.y1 >= rect.y1) {
			copy_row(&job, row.y1);
			redraw_strokes(&job, row.y1);
			tinyepd_convert(picture, &redrawn, &row, tone, change);
		}
	}
}
