/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_KUNIT_HELPERS_H
#define TINYEPD_KUNIT_HELPERS_H

#include <kunit/test.h>
#include <linux/prandom.h>

#include "picture/picture.h"

static const struct tinyepd_palette *const palettes[] __maybe_unused = {
	&tinyepd_black_and_white, &tinyepd_four_greys, &tinyepd_with_red, &tinyepd_with_yellow,
	&tinyepd_four_colours, &tinyepd_six_colours, &tinyepd_seven_colours,
};

static inline int below(struct rnd_state *random, int limit)
{
	return prandom_u32_state(random) % limit;
}

/* Of the exact size, so that KASAN sees any step beyond it. */
static inline void *memory(struct kunit *test, size_t size)
{
	void *block = kunit_kzalloc(test, size, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, block);
	return block;
}

static inline struct tinyepd_bitmap white_bitmap(struct kunit *test, int width, int height)
{
	struct tinyepd_bitmap bitmap = { NULL, width, height };

	bitmap.bits = memset(memory(test, tinyepd_size(&bitmap)), 0xff, tinyepd_size(&bitmap));
	return bitmap;
}

static inline struct tinyepd_picture picture_of(struct tinyepd_bitmap bitmap)
{
	return (struct tinyepd_picture){ { bitmap }, 1 };
}

/* Every bit is random, so with three layers it may have the number that is no ink. */
static inline struct tinyepd_picture random_picture(struct kunit *test, struct rnd_state *random,
						    int width, int height, int depth)
{
	struct tinyepd_picture picture = { .depth = depth };
	int i;

	for (i = 0; i < depth; i++) {
		picture.layers[i] = white_bitmap(test, width, height);
		prandom_bytes_state(random, picture.layers[i].bits, tinyepd_size(picture.layers));
	}

	return picture;
}

static inline struct tinyepd_picture copy_of(struct kunit *test, const struct tinyepd_picture *from)
{
	const size_t size = tinyepd_size(from->layers);
	struct tinyepd_picture copy = *from;
	int i;

	for (i = 0; i < from->depth; i++)
		copy.layers[i].bits = memcpy(memory(test, size), from->layers[i].bits, size);

	return copy;
}

static inline bool same_picture(const struct tinyepd_picture *a, const struct tinyepd_picture *b)
{
	int i;

	for (i = 0; i < a->depth; i++)
		if (memcmp(a->layers[i].bits, b->layers[i].bits, tinyepd_size(a->layers)))
			return false;

	return true;
}

static inline int ink_at(const struct tinyepd_picture *picture, int x, int y)
{
	int i, ink = 0;

	for (i = 0; i < picture->depth; i++)
		ink |= (*tinyepd_at(&picture->layers[i], x / 8, y) >> (7 - x % 8) & 1) << i;

	return ink;
}

static inline void set_ink(struct tinyepd_picture *picture, int x, int y, int ink)
{
	const int wrong = ink_at(picture, x, y) ^ ink;
	int i;

	for (i = 0; i < picture->depth; i++)
		*tinyepd_at(&picture->layers[i], x / 8, y) ^= (wrong >> i & 1) << (7 - x % 8);
}

static inline bool contains(const struct drm_rect *rect, int x, int y)
{
	return x >= rect->x1 && x < rect->x2 && y >= rect->y1 && y < rect->y2;
}

/* The smallest picture that a test sends. */
#define FAKE_BUS_DIGIT_BYTES	48

/* fake_bus.c: what was sent, as "cmd:data" words, with "~" after a wait. */
extern struct fake_bus {
	char wire[4096];
	int length;
	int fail_in;	/* fail this command from now, counting from 1 */
	bool silent;	/* BUSY does not come */
	bool stuck;	/* BUSY does not go */
	unsigned int extra_ms;	/* BUSY lasts this much longer than usual */
	u8 data[232];	/* the start of the open command's data */
	size_t size;	/* and the length of all of it */
	u8 code;
} fake_bus;

#endif
