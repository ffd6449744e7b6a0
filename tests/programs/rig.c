// SPDX-License-Identifier: GPL-2.0-only
/*
 * The emulator's files in debugfs, and pictures to compare with its glass.
 */

#include <limits.h>
#include <stdarg.h>

#include "rig.h"

void fail(const char *format, ...)
{
	va_list args;

	fprintf(stderr, "%s: ", program_invocation_short_name);
	va_start(args, format);
	vfprintf(stderr, format, args);
	va_end(args);
	fputc('\n', stderr);
	exit(1);
}

const char *epd_path(const char *name)
{
	static char path[PATH_MAX];

	if (!getenv("EPD"))
		fail("$EPD is not set");
	snprintf(path, sizeof(path), "%s/%s", getenv("EPD"), name);

	return path;
}

static const char *emu_path(const char *name)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), "/sys/kernel/debug/emulator/%s/%s",
		 basename(getenv("EPD") ?: "spi0.0"), name);

	return path;
}

int read_file(const char *path, void *buffer, int size)
{
	int fd = open(path, O_RDONLY), done = 0, got;

	if (fd < 0)
		fail("%s: %m", path);
	while (done < size && (got = read(fd, buffer + done, size - done)) > 0)
		done += got;
	close(fd);

	return done;
}

/* Returns 0 or an errno. */
int write_text(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY);
	int error = fd < 0 || write(fd, text, strlen(text)) < 0 ? errno : 0;

	close(fd);
	return error;
}

void emu(const char *format, ...)
{
	va_list args;
	char *line;
	int error;

	va_start(args, format);
	if (vasprintf(&line, format, args) < 0)
		fail("out of memory");
	va_end(args);

	error = write_text(emu_path("control"), line);
	if (error)
		fail("the emulator refuses '%.60s': %s", line, strerror(error));
	free(line);
}

const char *emu_status(void)
{
	static char status[2048];

	status[read_file(emu_path("status"), status, sizeof(status) - 1)] = '\0';
	return status;
}

const char *emu_text(const char *key)
{
	for (char *line = strtok((char *)emu_status(), "\n"); line; line = strtok(NULL, "\n"))
		if (!strncmp(line, key, strlen(key)) && line[strlen(key)] == ' ')
			return line + strlen(key) + 1;

	fail("the emulator has no '%s'", key);
}

long long emu_get(const char *key)
{
	return atoll(emu_text(key));
}

enum ink ink_at(const struct bitmap *bitmap, int x, int y)
{
	int ink = 0;

	for (int bit = 0; bit < INK_BITS; bit++)
		ink |= (bitmap->planes[bit][y * stride(bitmap) + x / 8] >> (7 - x % 8) & 1) << bit;

	return ink;
}

void set_ink(struct bitmap *bitmap, int x, int y, enum ink ink)
{
	const int at = y * stride(bitmap) + x / 8, pixel = 0x80 >> x % 8;

	for (int bit = 0; bit < INK_BITS; bit++)
		bitmap->planes[bit][at] = (bitmap->planes[bit][at] & ~pixel) |
					  (ink >> bit & 1) * pixel;
}

enum ink ink_of(unsigned int rgb)
{
	static const unsigned int inks[INKS] = {
		[INK_WHITE] = 0xffffff, [INK_BLACK] = 0x000000, [INK_DARK] = 0x555555,
		[INK_LIGHT] = 0xaaaaaa, [INK_RED] = 0xff0000, [INK_YELLOW] = 0xffff00,
		[INK_GREEN] = 0x00ff00, [INK_BLUE] = 0x0000ff, [INK_ORANGE] = 0xff8000,
	};

	for (int ink = INK_WHITE; ink < INKS; ink++)
		if (inks[ink] == rgb)
			return ink;

	fail("%06x is no ink", rgb);
}

static int plane_size(const struct bitmap *bitmap)
{
	return stride(bitmap) * bitmap->height;
}

void fill_bitmap(struct bitmap *bitmap, enum ink ink)
{
	for (int bit = 0; bit < INK_BITS; bit++)
		memset(bitmap->planes[bit], ink >> bit & 1 ? 0xff : 0, plane_size(bitmap));
}

static void start_bitmap(struct bitmap *bitmap, int width, int height)
{
	bitmap->width = width;
	bitmap->height = height;
	if (width < 1 || height < 1 || height > PLANE_MAX / stride(bitmap))
		fail("no panel is %dx%d", width, height);

	fill_bitmap(bitmap, INK_UNSETTLED);
}

/* @pixels is a plane of those that have @ink, or with @flip at 0xff, of those that do not. */
static void add_ink(struct bitmap *bitmap, enum ink ink, const __u8 *pixels, __u8 flip)
{
	const int size = plane_size(bitmap);

	for (int bit = 0; bit < INK_BITS; bit++)
		for (int i = 0; ink >> bit & 1 && i < size; i++)
			bitmap->planes[bit][i] |= pixels[i] ^ flip;
}

void read_glass(struct bitmap *glass)
{
	static __u8 file[INKS * (1 + PLANE_MAX)];
	const int length = read_file(emu_path("glass"), file, sizeof(file));

	start_bitmap(glass, emu_get("width"), emu_get("height"));
	for (int at = 0; at < length; at += 1 + plane_size(glass))
		add_ink(glass, file[at], file + at + 1, 0);
}

void check_glass(const struct bitmap *expected)
{
	static struct bitmap glass;
	int wrong = 0, first = 0, row, size;

	read_glass(&glass);
	if (glass.width != expected->width || glass.height != expected->height)
		fail("the glass is %dx%d, not %dx%d", glass.width, glass.height, expected->width,
		     expected->height);

	row = stride(&glass);
	size = plane_size(&glass);
	for (int i = 0; i < size; i++) {
		__u8 differs = 0;

		for (int bit = 0; bit < INK_BITS; bit++)
			differs |= glass.planes[bit][i] ^ expected->planes[bit][i];
		if (differs && i % row == row - 1)
			differs &= 0xff << (-glass.width & 7);
		if (!differs)
			continue;
		if (!wrong)
			first = i;
		wrong += __builtin_popcount(differs);
	}
	if (wrong)
		fail("%d pixels are wrong or unsettled, the first near %d,%d", wrong,
		     first % row * 8, first / row);
}

static bool read_pbm_pixels(FILE *file, struct bitmap *bitmap)
{
	static __u8 black[PLANE_MAX];

	if (!fread(black, plane_size(bitmap), 1, file))
		return false;

	add_ink(bitmap, INK_BLACK, black, 0);
	add_ink(bitmap, INK_WHITE, black, 0xff);
	return true;
}

static bool read_ppm_pixels(FILE *file, struct bitmap *bitmap)
{
	__u8 rgb[3];

	for (int y = 0; y < bitmap->height; y++) {
		for (int x = 0; x < bitmap->width; x++) {
			if (!fread(rgb, sizeof(rgb), 1, file))
				return false;
			set_ink(bitmap, x, y, ink_of(rgb[0] << 16 | rgb[1] << 8 | rgb[2]));
		}
	}

	return true;
}

/* A binary PBM, or a binary PPM that has only inks. */
void read_picture(const char *path, struct bitmap *bitmap)
{
	FILE *file = fopen(path, "r");
	int kind, width, height, white;

	if (!file)
		fail("%s: %m", path);
	if (fscanf(file, "P%d %d %d%*c", &kind, &width, &height) != 3 ||
	    (kind != 4 && (kind != 6 || fscanf(file, "%d%*c", &white) != 1 || white != 255)))
		fail("%s: not a binary PBM or PPM", path);

	start_bitmap(bitmap, width, height);
	if (!(kind == 4 ? read_pbm_pixels : read_ppm_pixels)(file, bitmap))
		fail("%s: it ends early", path);
	fclose(file);
}

/* Every ink but black is white in it. */
void write_pbm(const char *path, const struct bitmap *bitmap)
{
	static __u8 black[PLANE_MAX];
	const int size = plane_size(bitmap);
	FILE *file = fopen(path, "w");

	memset(black, 0xff, size);
	for (int bit = 0; bit < INK_BITS; bit++)
		for (int i = 0; i < size; i++)
			black[i] &= bitmap->planes[bit][i] ^ (INK_BLACK >> bit & 1 ? 0 : 0xff);

	if (!file || fprintf(file, "P4\n%d %d\n", bitmap->width, bitmap->height) < 0 ||
	    !fwrite(black, size, 1, file) || fclose(file))
		fail("%s: %m", path);
}
