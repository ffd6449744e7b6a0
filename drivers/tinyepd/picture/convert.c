// SPDX-License-Identifier: GPL-2.0-only
/*
 * Framebuffer pixels to a bitmap: luma, threshold or dither, invert, rotate.
 */

#include <linux/hash.h>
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

/* One column of bytes in the bitmap, and the pixels that it comes from. */
struct column {
	const u8 *pixel;	/* for bit @first of the top byte */
	long right;		/* bytes to the pixel that is to its right on the glass */
	long down;		/* bytes to the pixel that is below it on the glass */
	int x, y1, y2;
	int first, count;	/* the bits to convert, counted from the left */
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

static __always_inline u32 read_pixel(const u8 *pixel, unsigned int cpp)
{
	u32 value;

	if (cpp == 4)
		return get_unaligned_le32(pixel);

	/* Each channel's top bits repeat below it, so that white stays white. */
	value = get_unaligned_le16(pixel);
	value = (value & 0xf800) << 8 | (value & 0x07e0) << 5 | (value & 0x001f) << 3;
	return value | (value >> 5 & 0x070007) | (value >> 6 & 0x000300);
}

/*
 * Red and blue are weighed by one multiplication. Its cross terms either overflow
 * out of the word, or stay in the low 16 bits, where they cannot affect the top byte.
 */
static __always_inline u32 luma(u32 rgb)
{
	return (rgb & 0xff00ff) * (LUMA_BLUE << 16 | LUMA_RED) + (rgb & 0xff00) * (LUMA_GREEN << 8);
}

/* Inlined with constants for @cpp and @whole, which is where the speed comes from. */
static __always_inline void convert_column(struct tinyepd_bitmap *bitmap, const struct column *col,
					   const struct tinyepd_tone *tone,
					   struct tinyepd_change *change, unsigned int cpp,
					   bool whole)
{
	const int first = whole ? 0 : col->first, count = whole ? BITS_PER_BYTE : col->count;
	const int shift = BITS_PER_BYTE - first - count;
	const unsigned int mask = (BIT(count) - 1) << shift, pitch = tinyepd_pitch(bitmap);
	const long right = col->right, down = col->down;
	const unsigned int invert = tone->invert;
	struct drm_rect changed = { .x1 = col->x, .x2 = col->x + 1 };
	u8 *out = tinyepd_at(bitmap, col->x, col->y1);
	const u8 *row = col->pixel;
	u32 signature = 0;
	int i, y;

	for (y = col->y1; y < col->y2; y++, row += down, out += pitch) {
		const u32 *white_from = &tone->white_from[y & (TINYEPD_DITHER_SIZE - 1)][first];
		unsigned int bits = 0, flipped;

#pragma GCC unroll 8
		for (i = 0; i < count; i++)
			bits += bits + (luma(read_pixel(row + i * right, cpp)) >= white_from[i]);

		flipped = (bits << shift ^ invert ^ *out) & mask;
		if (!flipped)
			continue;

		*out ^= flipped;
		/* A sum, so that the order and the shape of the clips do not matter. */
		signature += flipped * ror32(__hash_32(out - bitmap->bits + 1), 15);
		if (!changed.y2)
			changed.y1 = y;
		changed.y2 = y + 1;
	}

	change->signature += signature;
	if (changed.y2)
		tinyepd_cover(&change->window, &changed);
}

/* Finds where the glass's top left pixel is in @source, and the steps from there. */
static const u8 *orient(const struct tinyepd_source *source, int width, int height,
			struct column *col)
{
	const long cpp = source->cpp, pitch = source->pitch;
	const u8 *origin = source->pixels;

	switch (source->rotation) {
	case 90:
		col->right = pitch;
		col->down = -cpp;
		return origin + (width - 1) * cpp;
	case 180:
		col->right = -cpp;
		col->down = -pitch;
		return origin + (width - 1) * cpp + (height - 1) * pitch;
	case 270:
		col->right = -pitch;
		col->down = cpp;
		return origin + (height - 1) * pitch;
	default:
		col->right = cpp;
		col->down = pitch;
		return origin;
	}
}

/**
 * tinyepd_convert - convert one rectangle of a frame
 * @bitmap: the picture to draw on; no pixel outside @clip changes
 * @source: the frame
 * @clip: in the frame's coordinates; what lies outside the frame is ignored
 * @tone: from tinyepd_tone_init()
 * @change: zeroed before a frame's first rectangle, and added to by each
 */
void tinyepd_convert(struct tinyepd_bitmap *bitmap, const struct tinyepd_source *source,
		     const struct drm_rect *clip, const struct tinyepd_tone *tone,
		     struct tinyepd_change *change)
{
	const bool turned = source->rotation % 180;
	const int width = turned ? bitmap->height : bitmap->width;
	const int height = turned ? bitmap->width : bitmap->height;
	struct drm_rect rect = DRM_RECT_INIT(0, 0, width, height);
	struct column col;
	const u8 *origin;
	int x;

	if (!drm_rect_intersect(&rect, clip))
		return;

	drm_rect_rotate(&rect, width, height, DRM_MODE_ROTATE_0 << source->rotation / 90);
	origin = orient(source, width, height, &col);
	col.y1 = rect.y1;
	col.y2 = rect.y2;

	for (x = rect.x1; x < rect.x2; x += col.count) {
		col.x = x / BITS_PER_BYTE;
		col.first = x % BITS_PER_BYTE;
		col.count = min(BITS_PER_BYTE - col.first, rect.x2 - x);
		col.pixel = origin + x * col.right + rect.y1 * col.down;

		if (col.count < BITS_PER_BYTE)
			convert_column(bitmap, &col, tone, change, source->cpp, false);
		else if (source->cpp == 4)
			convert_column(bitmap, &col, tone, change, 4, true);
		else
			convert_column(bitmap, &col, tone, change, 2, true);
	}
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
