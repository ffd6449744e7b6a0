// SPDX-License-Identifier: GPL-2.0-only
/*
 * Framebuffer pixels to a picture: each pixel's ink, inverted and rotated.
 */

#ifdef TINYEPD_HAVE_ASM_UNALIGNED_H	/* moved in 6.12 */
#include <asm/unaligned.h>
#else
#include <linux/unaligned.h>
#endif

#include <drm/drm_blend.h>

#include "picture/convert.h"

/* One call of tinyepd_convert(). */
struct job {
	struct tinyepd_picture *picture;
	const struct tinyepd_tone *tone;
	struct tinyepd_change *change;
	unsigned int cpp;
	const u8 *origin;	/* the frame's pixel for the top left of the glass */
	long right;		/* bytes to the pixel that is to its right on the glass */
	long down;		/* bytes to the pixel that is below it on the glass */
};

/* Bytes of a layer whose pixels follow each other along the frame's rows. */
struct run {
	int x, y;		/* the first byte */
	int dx, dy;		/* the step to the next: one of them is 0, the other 1 or -1 */
	int length;
	int first, count;	/* the bits to convert in each byte, counted from the left */
};

static __always_inline u32 read_pixel(const u8 *pixel, unsigned int cpp)
{
	if (cpp == 4)
		return get_unaligned_le32(pixel);

	return tinyepd_from_rgb565(get_unaligned_le16(pixel));
}

/* Moves each of an ink's three bits to the bottom of a byte of its own. */
static __always_inline u32 spread(enum tinyepd_ink ink, enum tinyepd_method method)
{
	if (method == TINYEPD_BY_THRESHOLD)
		return ink;

	return ink * (BIT(0) | BIT(7) | BIT(14)) & 0x010101;
}

/* Grows the change's window to cover the run's bytes number @from to @to. */
static void cover_run(const struct job *job, const struct run *run, int from, int to)
{
	const int x1 = run->x + from * run->dx, x2 = run->x + to * run->dx;
	const int y1 = run->y + from * run->dy, y2 = run->y + to * run->dy;
	const struct drm_rect changed = {
		min(x1, x2), min(y1, y2), max(x1, x2) + 1, max(y1, y2) + 1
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

/* The pixels that may be inverted: all but the coloured ones. @bytes has one for each layer. */
static __always_inline u32 colourless(u32 bytes, enum tinyepd_method method)
{
	if (method == TINYEPD_BY_THRESHOLD || method == TINYEPD_BY_GREYS)
		return U32_MAX;

	return ~(bytes >> BITS_PER_BYTE | bytes >> 2 * BITS_PER_BYTE);
}

/* Inlined with constants for @method, @cpp and @whole, which is where the speed comes from. */
static __always_inline void convert_bytes(const struct job *job, const struct run *run,
					  enum tinyepd_method method, unsigned int cpp, bool whole)
{
	const int first = whole ? 0 : run->first, count = whole ? BITS_PER_BYTE : run->count;
	const int shift = BITS_PER_BYTE - first - count, length = run->length, dy = run->dy;
	const unsigned int mask = (BIT(count) - 1) << shift, invert = job->tone->invert;
	const long right = job->right, step = run->dx * BITS_PER_BYTE * right + dy * job->down;
	const struct tinyepd_bitmap *layers = job->picture->layers;
	const long pitch = tinyepd_pitch(layers), offset_step = run->dx + dy * pitch;
	const u8 *pixel = job->origin + (run->x * BITS_PER_BYTE + first) * right +
			  run->y * job->down;
	u8 *const bits[TINYEPD_MAX_DEPTH] = { layers[0].bits, layers[1].bits, layers[2].bits };
	struct tinyepd_change *change = job->change;
	const struct tinyepd_tone *tone = job->tone;
	int i, n, y = run->y, from = length, to = 0;
	long offset = run->y * pitch + run->x;
	const int depth = depth_of(job, method);
	unsigned int flips = change->count;

	for (n = 0; n < length; n++, y += dy, pixel += step, offset += offset_step) {
		const u32 *levels = &tone->levels[y & (TINYEPD_DITHER_SIZE - 1)][first];
		u32 bytes = 0;	/* one for each layer */

#pragma GCC unroll 8
		for (i = 0; i < count; i++) {
			const u32 rgb = read_pixel(pixel + i * right, cpp);

			bytes += bytes + spread(tinyepd_ink_for(tone, method, rgb, levels[i]),
						method);
		}
		bytes <<= shift;
		bytes ^= invert & colourless(bytes, method);

#pragma GCC unroll 3
		for (i = 0; i < depth; i++, bytes >>= BITS_PER_BYTE) {
			const unsigned int flipped = (bytes ^ bits[i][offset]) & mask;

			if (!flipped)
				continue;

			bits[i][offset] ^= flipped;
			if (flips < TINYEPD_MAX_FLIPS) {
				change->flips[flips].offset = i * TINYEPD_LAYER_STEP + offset;
				change->flips[flips].bits = flipped;
			}
			flips++;
			from = min(from, n);
			to = n;
		}
	}

	if (from <= to)
		cover_run(job, run, from, to);
	change->count = flips;
}

static __always_inline void convert_by(const struct job *job, const struct run *run,
				       enum tinyepd_method method)
{
	if (run->count < BITS_PER_BYTE)
		convert_bytes(job, run, method, job->cpp, false);
	else if (job->cpp == 4)
		convert_bytes(job, run, method, 4, true);
	else
		convert_bytes(job, run, method, 2, true);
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

/* Finds where the glass's top left pixel is in @source, and the steps from there. */
static void orient(struct job *job, const struct tinyepd_source *source, int width, int height)
{
	const long cpp = source->cpp, pitch = source->pitch;

	job->origin = source->pixels;
	switch (source->rotation) {
	case 90:
		job->origin += (width - 1) * cpp;
		job->right = pitch;
		job->down = -cpp;
		break;
	case 180:
		job->origin += (width - 1) * cpp + (height - 1) * pitch;
		job->right = -cpp;
		job->down = -pitch;
		break;
	case 270:
		job->origin += (height - 1) * pitch;
		job->right = -pitch;
		job->down = cpp;
		break;
	default:
		job->right = cpp;
		job->down = pitch;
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
	const struct tinyepd_bitmap *bitmap = picture->layers;
	const bool turned = source->rotation % 180;
	const int width = turned ? bitmap->height : bitmap->width;
	const int height = turned ? bitmap->width : bitmap->height;
	struct drm_rect rect = DRM_RECT_INIT(0, 0, width, height);
	struct job job = { .picture = picture, .tone = tone, .change = change, .cpp = source->cpp };
	const int step = source->rotation < 180 ? 1 : -1;

	if (!drm_rect_intersect(&rect, clip))
		return;

	drm_rect_rotate(&rect, width, height, DRM_MODE_ROTATE_0 << source->rotation / 90);
	orient(&job, source, width, height);
	if (turned)
		convert_bands(&job, &rect, step);
	else
		convert_rows(&job, &rect, step);
}
