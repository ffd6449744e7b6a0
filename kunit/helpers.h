/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_KUNIT_HELPERS_H
#define TINYEPD_KUNIT_HELPERS_H

#include <kunit/test.h>
#include <linux/prandom.h>

#include "picture/bitmap.h"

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
	u8 data[160];	/* the start of the open command's data */
	size_t size;	/* and the length of all of it */
	u8 code;
} fake_bus;

#endif
