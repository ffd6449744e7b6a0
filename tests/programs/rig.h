/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef RIG_H
#define RIG_H

/* The panel in $EPD, from the emulator's side. Every failure ends the program. */

#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdnoreturn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <linux/types.h>

#define PLANE_MAX	48000

/* In the controller's orientation, as in a PBM: a set bit is black. */
struct bitmap {
	int width, height;
	__u8 bits[PLANE_MAX];
};

static inline int stride(const struct bitmap *bitmap)
{
	return (bitmap->width + 7) / 8;
}

static inline bool is_black(const struct bitmap *bitmap, int x, int y)
{
	return bitmap->bits[y * stride(bitmap) + x / 8] >> (7 - x % 8) & 1;
}

noreturn void fail(const char *format, ...);
const char *epd_path(const char *name);
int read_file(const char *path, void *buffer, int size);
int write_text(const char *path, const char *text);

void emu(const char *format, ...);
const char *emu_status(void);
const char *emu_text(const char *key);
long long emu_get(const char *key);
void read_glass(struct bitmap *black, struct bitmap *grey);
void check_glass(const struct bitmap *expected);
void read_pbm(const char *path, struct bitmap *bitmap);
void write_pbm(const char *path, const struct bitmap *bitmap);

#endif
