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

#define PLANE_MAX	240000
#define INK_BITS	4

/* As the emulator numbers them. */
enum ink {
	INK_UNSETTLED, INK_WHITE, INK_BLACK, INK_DARK, INK_LIGHT,
	INK_RED, INK_YELLOW, INK_GREEN, INK_BLUE, INK_ORANGE, INKS
};

/* In the controller's orientation. Plane n has bit n of each pixel's ink, packed as in a PBM. */
struct bitmap {
	int width, height;
	__u8 planes[INK_BITS][PLANE_MAX];
};

static inline int stride(const struct bitmap *bitmap)
{
	return (bitmap->width + 7) / 8;
}

noreturn void fail(const char *format, ...);
const char *epd_path(const char *name);
int read_file(const char *path, void *buffer, int size);
int write_text(const char *path, const char *text);

void emu(const char *format, ...);
const char *emu_status(void);
const char *emu_text(const char *key);
long long emu_get(const char *key);
enum ink ink_at(const struct bitmap *bitmap, int x, int y);
void set_ink(struct bitmap *bitmap, int x, int y, enum ink ink);
void fill_bitmap(struct bitmap *bitmap, enum ink ink);
enum ink ink_of(unsigned int rgb);
void read_glass(struct bitmap *glass);
void check_glass(const struct bitmap *expected);
void read_picture(const char *path, struct bitmap *bitmap);
void write_pbm(const char *path, const struct bitmap *bitmap);

#endif
