// SPDX-License-Identifier: GPL-2.0-only
/*
 * Framebuffer pixels to a picture: each pixel's ink, inverted and rotated.
 */

#include "picture/convert.h"
#include "picture/octet.h"

/* One call of tinyepd_convert(). */
struct job {
	struct tinyepd_picture *picture;
	const struct tinyepd_tone *tone;
	struct tinyepd_change *change;
	struct tinyepd_view view;
};

/* Bytes of a layer whose pixels follow each other along the frame's rows. */
struct run {
	int x, y;		/* the first byte */
	int dx, dy;		/* the step to the next: one of them is 0, the other 1 or -1 */
	int length;
	int first, count;	/* the bits to convert in each byte, counted from the left */
};

/* How far a run has got. It is a copy of what the job has, so that it can stay in registers. */
struct progress {
	u8 *bits[TINYEPD_MAX_DEPTH];
	long offset;			/* of the next byte, in each layer */
	struct tinyepd_flip *flips;
	unsigned int count;		/* of @flips */
	long first_changed, last_changed;	/* offsets; the first is -1 if there is none */
};

/* Grows the change's window to cover a run's bytes from offset @from to offset @to. */
static void cover_bytes(const struct job *job, unsigned int from, unsigned int to)
{
	const unsigned int pitch = tinyepd_pitch(job->picture->layers);
	const unsigned int low = min(from, to), high = max(from, to);
	const struct drm_rect changed = {
		low % pitch, low / pitch, high % pitch + 1, high / pitch + 1
	};

	tinyepd_cover(&job->change->window, &changed);
}

/* The layers to write: a constant, but for colour. */
static __always_inline int depth_of(const struct job *job, enum tinyepd_method method)
{
	if (method == TINYEPD_BY_THRESHOLD)
		return 1;
	if (method == TINYEPD_BY_GREYS)
		return 2;

	return min_t(int, job->picture->depth, TINYEPD_MAX_DEPTH);
}

/* Gives the pixels in @mask their inks, and notes which bits that flips. */
static __always_inline void store(struct progress *at, u32 bytes, unsigned int mask, int depth)
{
	int i;

#pragma GCC unroll 3
	for (i = 0; i < depth; i++, bytes >>= BITS_PER_BYTE) {
		const unsigned int flipped = (bytes ^ at->bits[i][at->offset]) & mask;

		if (likely(!flipped))
			continue;

		at->bits[i][at->offset] ^= flipped;
		if (at->count < TINYEPD_MAX_FLIPS) {
			at->flips[at->count].offset = i * TINYEPD_LAYER_STEP + at->offset;
			at->flips[at->count].bits = flipped;
		}
		at->count++;
		if (at->first_changed < 0)
			at->first_changed = at->offset;
		at->last_changed = at->offset;
	}
}

/*
 * Inlined with constants for @method, @cpp, @whole and @along, which is where the
 * speed comes from. @along is the run's dx if its pixels are side by side, or else 0.
 */
static __always_inline void convert_bytes(const struct job *job, const struct run *run,
					  enum tinyepd_method method, unsigned int cpp, bool whole,
					  int along)
{
	const int first = whole ? 0 : run->first, count = whole ? BITS_PER_BYTE : run->count;
	const unsigned int mask = (BIT(count) - 1) << (BITS_PER_BYTE - first - count);
	const int dx = along ?: run->dx, dy = along ? 0 : run->dy, depth = depth_of(job, method);
	const long right = along ? along * (long)cpp : job->view.right;
	const long step = dx * BITS_PER_BYTE * right + dy * job->view.down;
	const struct tinyepd_bitmap *layers = job->picture->layers;
	const long pitch = tinyepd_pitch(layers), offset_step = dx + dy * pitch;
	const struct tinyepd_tone *tone = job->tone;
	/* Down a column, a dither gives one colour other inks in each row. */
	const bool remembers = !dy || !tone->dithered;
	const bool strides = along && method == TINYEPD_BY_THRESHOLD;
	struct tinyepd_flat flat = tinyepd_flat_white(tone, cpp);
	struct tinyepd_octet octet = {
		job->view.origin + run->x * BITS_PER_BYTE * right + run->y * job->view.down,
		right, cpp, along, run->y
	};
	struct progress at = {
		.bits = { layers[0].bits, layers[1].bits, layers[2].bits },
		.offset = run->y * pitch + run->x,
		.flips = job->change->flips,
		.count = job->change->count,
		.first_changed = -1,
	};
	int left, part;

	for (left = run->length; left; left -= part) {
		long stop;

		/* In black and white, most of a row is passed over a stride at a time. */
		part = strides ? min(left, TINYEPD_STRIDE) : left;
		stop = at.offset + part * offset_step;
		if (strides && part == TINYEPD_STRIDE &&
		    tinyepd_stride_is_done(&octet, &flat, at.bits[0] + at.offset)) {
			octet.pixel += TINYEPD_STRIDE * step;
			at.offset = stop;
			continue;
		}

		for (; at.offset != stop; at.offset += offset_step) {
			u32 bytes;

			if (whole)
				bytes = tinyepd_octet_inks(&octet, tone, method, &flat, remembers);
			else
				bytes = tinyepd_inks(&octet, tone, method, first, count);
			store(&at, bytes, mask, depth);
			octet.pixel += step;
			octet.y += dy;
		}
	}

	if (at.first_changed >= 0)
		cover_bytes(job, at.first_changed, at.last_changed);
	job->change->count = at.count;
}

static __always_inline void convert_by(const struct job *job, const struct run *run,
				       enum tinyepd_method method)
{
	if (run->count < BITS_PER_BYTE)
		convert_bytes(job, run, method, job->view.cpp, false, 0);
	else if (job->view.cpp == 2)
		convert_bytes(job, run, method, 2, true, 0);
	else if (run->dx > 0)
		convert_bytes(job, run, method, 4, true, 1);
	else if (run->dx < 0)
		convert_bytes(job, run, method, 4, true, -1);
	else
		convert_bytes(job, run, method, 4, true, 0);
}

/* A function for each method, so that black and white does not pay for the others' registers. */
static noinline void convert_by_threshold(const struct job *job, const struct run *run)
{
	convert_by(job, run, TINYEPD_BY_THRESHOLD);
}

static noinline void convert_by_greys(const struct job *job, const struct run *run)
{
	convert_by(job, run, TINYEPD_BY_GREYS);
}

static noinline void convert_by_nearest(const struct job *job, const struct run *run)
{
	convert_by(job, run, TINYEPD_BY_NEAREST);
}

static noinline void convert_by_pattern(const struct job *job, const struct run *run)
{
	convert_by(job, run, TINYEPD_BY_PATTERN);
}

static __always_inline void convert_run(const struct job *job, const struct run *run)
{
	if (job->tone->method == TINYEPD_BY_THRESHOLD)
		convert_by_threshold(job, run);
	else if (job->tone->method == TINYEPD_BY_GREYS)
		convert_by_greys(job, run);
	else if (job->tone->method == TINYEPD_BY_NEAREST)
		convert_by_nearest(job, run);
	else
		convert_by_pattern(job, run);
}

/* Starts a run at byte @x, with those of its bits that are inside @rect. */
static void start_run(struct run *run, const struct drm_rect *rect, int x)
{
	const int left = x * BITS_PER_BYTE;

	run->x = x;
	run->first = max(rect->x1 - left, 0);
	run->count = min(rect->x2 - left, BITS_PER_BYTE) - run->first;
}

/* For 0 and 180 degrees: a row of the frame is a row of the glass. @step is 1 or -1. */
static void convert_rows(const struct job *job, const struct drm_rect *rect, int step)
{
	const int left = rect->x1 / BITS_PER_BYTE, right = (rect->x2 - 1) / BITS_PER_BYTE;
	const int start = step > 0 ? left : right, end = step > 0 ? right : left;
	struct run runs[3] = { };
	int count = 0, x, i, y;

	/* A row is up to three runs: part of a byte, whole bytes, and part of a byte. */
	for (x = start; x != end + step; x += step) {
		struct run run = { .dx = step, .length = 1 };

		start_run(&run, rect, x);
		if (count && run.count == BITS_PER_BYTE && runs[count - 1].count == BITS_PER_BYTE)
			runs[count - 1].length++;
		else
			runs[count++] = run;
	}

	for (y = 0; y < drm_rect_height(rect); y++) {
		for (i = 0; i < count; i++) {
			runs[i].y = step > 0 ? rect->y1 + y : rect->y2 - 1 - y;
			convert_run(job, &runs[i]);
		}
	}
}

/* For 90 and 270 degrees: eight rows of the frame, read side by side, are a column of bytes. */
static void convert_bands(const struct job *job, const struct drm_rect *rect, int step)
{
	const int left = rect->x1 / BITS_PER_BYTE, right = (rect->x2 - 1) / BITS_PER_BYTE;
	const int start = step > 0 ? left : right, end = step > 0 ? right : left;
	struct run run = {
		.y = step > 0 ? rect->y2 - 1 : rect->y1,
		.dy = -step,
		.length = drm_rect_height(rect),
	};
	int x;

	for (x = start; x != end + step; x += step) {
		start_run(&run, rect, x);
		convert_run(job, &run);
	}
}

/**
 * tinyepd_convert - convert one rectangle of a frame
 * @picture: to draw on, with the layers that @tone needs; no pixel outside @clip changes
 * @source: the frame
 * @clip: in the frame's coordinates; what lies outside the frame is ignored
 * @tone: from tinyepd_tone_init()
 * @change: cleared before a frame's first rectangle, and added to by each
 *
 * The frame is read from the top down and from left to right in every rotation,
 * so that each of its cache lines is fetched once.
 */
void tinyepd_convert(struct tinyepd_picture *picture, const struct tinyepd_source *source,
		     const struct drm_rect *clip, const struct tinyepd_tone *tone,
		     struct tinyepd_change *change)
{
	const struct job job = { picture, tone, change, tinyepd_view_of(source, picture->layers) };
	const int step = source->rotation < 180 ? 1 : -1;
	struct drm_rect rect;

	if (!tinyepd_clip_on_panel(&rect, clip, source, picture->layers))
		return;

	if (source->rotation % 180)
		convert_bands(&job, &rect, step);
	else
		convert_rows(&job, &rect, step);
}
