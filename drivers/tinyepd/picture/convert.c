// SPDX-License-Identifier: GPL-2.0-only
/*
 * Framebuffer pixels to a bitmap: luma, threshold or dither, invert, rotate.
 */

#ifdef TINYEPD_HAVE_ASM_UNALIGNED_H	/* moved in 6.12 */
#include <asm/unaligned.h>
#else
#include <linux/unaligned.h>
#endif

#include <drm/drm_blend.h>

#include "picture/convert.h"

/* ITU-R BT.601, in 256ths */
#define LUMA_RED	77
#define LUMA_GREEN	150
#define LUMA_BLUE	29
/* luma() leaves its result in the top byte. */
#define LUMA_SHIFT	24

/* One call of tinyepd_convert(). */
struct job {
	struct tinyepd_bitmap *bitmap;
	const struct tinyepd_tone *tone;
	struct tinyepd_change *change;
	unsigned int cpp;
	const u8 *origin;	/* the frame's pixel for the top left of the glass */
	long right;		/* bytes to the pixel that is to its right on the glass */
	long down;		/* bytes to the pixel that is below it on the glass */
};

/* Bytes of the bitmap whose pixels follow each other along the frame's rows. */
struct run {
	int x, y;		/* the first byte */
	int dx, dy;		/* the step to the next: one of them is 0, the other 1 or -1 */
	int length;
	int first, count;	/* the bits to convert in each byte, counted from the left */
};

/* The Bayer matrix, 0 to 63: the bits of x ^ y and y, interleaved and reversed. */
static int bayer(unsigned int x, unsigned int y)
{
	int bit, value = 0;

	for (bit = 0; bit < 3; bit++)
		value = value << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);

	return value;
}

void tinyepd_tone_init(struct tinyepd_tone *tone, u8 threshold, bool dither, bool invert)
{
	int x, y;

	for (y = 0; y < TINYEPD_DITHER_SIZE; y++) {
		for (x = 0; x < TINYEPD_DITHER_SIZE; x++) {
			int level = threshold;

			/* The limits keep the pattern out of pure black and pure white. */
			if (dither)
				level = clamp(level - 128 + 4 * bayer(x, y) + 2, 1, 255);
			tone->white_from[y][x] = (u32)level << LUMA_SHIFT;
		}
	}
	tone->invert = invert ? 0xff : 0x00;
}

/* Each channel's top bits repeat below it, so that white stays white. */
static __always_inline u32 from_rgb565(u32 value)
{
	value = (value & 0xf800) << 8 | (value & 0x07e0) << 5 | (value & 0x001f) << 3;
	return value | (value >> 5 & 0x070007) | (value >> 6 & 0x000300);
}

static __always_inline u32 read_pixel(const u8 *pixel, unsigned int cpp)
{
	if (cpp == 4)
		return get_unaligned_le32(pixel);

	return from_rgb565(get_unaligned_le16(pixel));
}

/*
 * Red and blue are weighed by one multiplication. Its cross terms either overflow
 * out of the word, or stay in the low 16 bits, where they cannot affect the top byte.
 */
static __always_inline u32 luma(u32 rgb)
{
	return (rgb & 0xff00ff) * (LUMA_BLUE << 16 | LUMA_RED) + (rgb & 0xff00) * (LUMA_GREEN << 8);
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

/* Inlined with constants for @cpp and @whole, which is where the speed comes from. */
static __always_inline void convert_bytes(const struct job *job, const struct run *run,
					  unsigned int cpp, bool whole)
{
	const int first = whole ? 0 : run->first, count = whole ? BITS_PER_BYTE : run->count;
	const int shift = BITS_PER_BYTE - first - count, length = run->length, dy = run->dy;
	const unsigned int mask = (BIT(count) - 1) << shift, invert = job->tone->invert;
	const long right = job->right, step = run->dx * BITS_PER_BYTE * right + dy * job->down;
	const long out_step = run->dx + dy * (long)tinyepd_pitch(job->bitmap);
	const u8 *pixel = job->origin + (run->x * BITS_PER_BYTE + first) * right +
			  run->y * job->down;
	u8 *out = tinyepd_at(job->bitmap, run->x, run->y);
	struct tinyepd_change *change = job->change;
	const struct tinyepd_tone *tone = job->tone;
	int i, n, y = run->y, from = 0, to = 0;
	unsigned int flips = change->count;

	for (n = 0; n < length; n++, y += dy, pixel += step, out += out_step) {
		const u32 *white_from = &tone->white_from[y & (TINYEPD_DITHER_SIZE - 1)][first];
		unsigned int bits = 0, flipped;

#pragma GCC unroll 8
		for (i = 0; i < count; i++)
			bits += bits + (luma(read_pixel(pixel + i * right, cpp)) >= white_from[i]);

		flipped = (bits << shift ^ invert ^ *out) & mask;
		if (!flipped)
			continue;

		*out ^= flipped;
		if (flips < TINYEPD_MAX_FLIPS) {
			change->flips[flips].offset = out - job->bitmap->bits;
			change->flips[flips].bits = flipped;
		}
		if (flips++ == change->count)
			from = n;
		to = n;
	}

	if (flips != change->count)
		cover_run(job, run, from, to);
	change->count = flips;
}

static void convert_run(const struct job *job, const struct run *run)
{
	if (run->count < BITS_PER_BYTE)
		convert_bytes(job, run, job->cpp, false);
	else if (job->cpp == 4)
		convert_bytes(job, run, 4, true);
	else
		convert_bytes(job, run, 2, true);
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
 * @bitmap: the picture to draw on; no pixel outside @clip changes
 * @source: the frame
 * @clip: in the frame's coordinates; what lies outside the frame is ignored
 * @tone: from tinyepd_tone_init()
 * @change: cleared before a frame's first rectangle, and added to by each
 *
 * The frame is read from the top down and from left to right in every rotation,
 * so that each of its cache lines is fetched once.
 */
void tinyepd_convert(struct tinyepd_bitmap *bitmap, const struct tinyepd_source *source,
		     const struct drm_rect *clip, const struct tinyepd_tone *tone,
		     struct tinyepd_change *change)
{
	const bool turned = source->rotation % 180;
	const int width = turned ? bitmap->height : bitmap->width;
	const int height = turned ? bitmap->width : bitmap->height;
	struct drm_rect rect = DRM_RECT_INIT(0, 0, width, height);
	struct job job = { .bitmap = bitmap, .tone = tone, .change = change, .cpp = source->cpp };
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

static u8 palette_luma(const u32 *palette, unsigned int index, unsigned int cpp)
{
	const u32 rgb = cpp == 4 ? palette[index] : from_rgb565(palette[index]);

	return luma(rgb) >> LUMA_SHIFT;
}

/**
 * tinyepd_legible - choose a colour for text that does not vanish in its background
 * @palette: the colours, as pixels
 * @size: their number
 * @cpp: the bytes of a pixel
 * @text: the colour that the text should have
 * @background: the colour behind it
 * @threshold: the luma from which a pixel is white
 *
 * Return: @text, unless that differs from @background but gets the same ink.
 * Then, the palette's darkest or lightest colour.
 */
unsigned int tinyepd_legible(const u32 *palette, unsigned int size, unsigned int cpp,
			     unsigned int text, unsigned int background, u8 threshold)
{
	const bool on_white = palette_luma(palette, background, cpp) >= threshold;
	unsigned int i, darkest = text, lightest = text;

	/* Text in the very colour of its background is hidden on purpose. */
	if (palette[text] == palette[background])
		return text;
	if ((palette_luma(palette, text, cpp) >= threshold) != on_white)
		return text;

	for (i = 0; i < size; i++) {
		if (palette_luma(palette, i, cpp) < palette_luma(palette, darkest, cpp))
			darkest = i;
		if (palette_luma(palette, i, cpp) > palette_luma(palette, lightest, cpp))
			lightest = i;
	}

	return on_white ? darkest : lightest;
}

void tinyepd_invert(struct tinyepd_bitmap *bitmap)
{
	const unsigned int pitch = tinyepd_pitch(bitmap);
	const u8 padding = BIT(pitch * BITS_PER_BYTE - bitmap->width) - 1;
	unsigned int x, y;

	for (y = 0; y < bitmap->height; y++) {
		u8 *row = tinyepd_at(bitmap, 0, y);

		for (x = 0; x < pitch; x++)
			row[x] = ~row[x];
		row[pitch - 1] |= padding;
	}
}
