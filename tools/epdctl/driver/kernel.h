/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_KERNEL_H
#define EPDCTL_KERNEL_H

/* What the driver's conversion needs from the kernel's headers. The Makefile leaves those empty. */

#include <endian.h>
#include <limits.h>
#include <linux/types.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#define u8			uint8_t
#define u32			uint32_t
#define u64			uint64_t
#define U8_MAX			UINT8_MAX
#define BITS_PER_BYTE		CHAR_BIT

#define noinline
#define likely(x)		(x)
#define unlikely(x)		(x)
#define barrier()
#define OPTIMIZER_HIDE_VAR(x)	((void)(x))

#define BIT(n)			(1UL << (n))
#define REPEAT_BYTE(x)		(~0UL / 0xff * (x))
#define DIV_ROUND_UP		howmany
#define round_up		roundup
#define cpu_to_le32		htole32
#define le32_to_cpu		le32toh
#define ARRAY_SIZE		COUNT

#define min			MIN
#define max			MAX
#define min3(a, b, c)		MIN(MIN(a, b), c)
#define max3(a, b, c)		MAX(MAX(a, b), c)
#define min_t(type, a, b)	MIN((type)(a), (type)(b))
#define max_t(type, a, b)	MAX((type)(a), (type)(b))
#define clamp(x, least, most)	MIN(MAX(x, least), most)

#define LOAD(type, from)	(*(type *)memcpy(&(type){ 0 }, from, sizeof(type)))
#define get_unaligned(from)	LOAD(unsigned long, from)
#define put_unaligned(x, to)	memcpy(to, &(x), sizeof(x))
#define get_unaligned_le16(p)	le16toh(LOAD(uint16_t, p))
#define get_unaligned_le32(p)	le32toh(LOAD(uint32_t, p))
#define get_unaligned_le64(p)	le64toh(LOAD(uint64_t, p))

#include "base/util.h"

static inline u64 rol64(u64 word, unsigned int shift)
{
	return word << shift | word >> (64 - shift);
}

struct drm_rect {
	int x1, y1, x2, y2;
};

#define DRM_MODE_ROTATE_0	BIT(0)
#define DRM_RECT_INIT		rect_of

static inline struct drm_rect rect_of(int x, int y, int width, int height)
{
	return (struct drm_rect){ x, y, x + width, y + height };
}

static inline void drm_rect_init(struct drm_rect *rect, int x, int y, int width, int height)
{
	*rect = DRM_RECT_INIT(x, y, width, height);
}

static inline int drm_rect_width(const struct drm_rect *rect)
{
	return rect->x2 - rect->x1;
}

static inline int drm_rect_height(const struct drm_rect *rect)
{
	return rect->y2 - rect->y1;
}

static inline bool drm_rect_visible(const struct drm_rect *rect)
{
	return drm_rect_width(rect) > 0 && drm_rect_height(rect) > 0;
}

static inline bool drm_rect_intersect(struct drm_rect *rect, const struct drm_rect *clip)
{
	*rect = (struct drm_rect){ MAX(rect->x1, clip->x1), MAX(rect->y1, clip->y1),
				   MIN(rect->x2, clip->x2), MIN(rect->y2, clip->y2) };

	return drm_rect_visible(rect);
}

/* Each further bit of @rotation is a quarter turn to the left. */
static inline void drm_rect_rotate(struct drm_rect *rect, int width, int height,
				   unsigned int rotation)
{
	if (rotation == DRM_MODE_ROTATE_0)
		return;

	*rect = (struct drm_rect){ rect->y1, width - rect->x2, rect->y2, width - rect->x1 };
	drm_rect_rotate(rect, height, width, rotation / 2);
}

#endif
