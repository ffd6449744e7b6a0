/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PICTURE_LANES_H
#define TINYEPD_PICTURE_LANES_H

/*
 * Arithmetic on several pixels at once, without vector registers. Each byte of a word
 * is a lane with a number from 0 to 127. Its spare top bit keeps a borrow from
 * reaching the next lane. A test answers with that bit: its result is "flags".
 */

#include <linux/kernel.h>

#include "picture/source.h"

#define LANES		sizeof(unsigned long)
#define LANE_FLAG	0x80
#define LANE_FLAGS	REPEAT_BYTE(LANE_FLAG)

static __always_inline unsigned long lanes_load(const u8 *bytes)
{
	return get_unaligned((const unsigned long *)bytes);
}

static __always_inline void lanes_store(u8 *bytes, unsigned long lanes)
{
	put_unaligned(lanes, (unsigned long *)bytes);
}

static __always_inline bool lanes_are_equal(unsigned long lanes)
{
	return lanes == REPEAT_BYTE(lanes & 0xff);
}

static __always_inline unsigned long lanes_at_least(unsigned long a, unsigned long b)
{
	return (a + LANE_FLAGS - b) & LANE_FLAGS;
}

/* 1 in each lane that has its flag. */
static __always_inline unsigned long lanes_ones(unsigned long flags)
{
	return flags / LANE_FLAG;
}

/* a - b, or 0 where b is more. */
static __always_inline unsigned long lanes_excess(unsigned long a, unsigned long b)
{
	const unsigned long flags = lanes_at_least(a, b);

	return (a + LANE_FLAGS - b) & (flags - lanes_ones(flags));
}

static __always_inline unsigned long lanes_max(unsigned long a, unsigned long b)
{
	return b + lanes_excess(a, b);
}

static __always_inline unsigned long lanes_min(unsigned long a, unsigned long b)
{
	return a - lanes_excess(a, b);
}

static __always_inline unsigned long lanes_half(unsigned long a)
{
	return a >> 1 & ~LANE_FLAGS;
}

#endif
