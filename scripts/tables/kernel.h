/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TABLES_KERNEL_H
#define TABLES_KERNEL_H

/* The little that the driver's tables need from the kernel's headers, for a host program. */

#include <stdbool.h>
#include <string.h>

#define u8		unsigned char
#define u16		unsigned short
#define u32		unsigned int
#define U8_MAX		0xff
#define S32_MAX		0x7fffffff
#define MSEC_PER_SEC	1000

#define BIT(n)		(1U << (n))
#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))
#define COUNT_ARGS(...)	sizeof((u8[]){ __VA_ARGS__ })

static inline const void *memchr_inv(const void *start, int value, size_t size)
{
	for (const u8 *byte = start; size--; byte++)
		if (*byte != value)
			return byte;

	return NULL;
}

#endif
