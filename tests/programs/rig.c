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

void read_glass(struct bitmap *black, struct bitmap *grey)
{
	static __u8 planes[2 * PLANE_MAX];
	int size = read_file(emu_path("glass"), planes, sizeof(planes)) / 2;

	black->width = emu_get("width");
	black->height = size / stride(black);
	grey->width = black->width;
	grey->height = black->height;
	for (int i = 0; i < size; i++) {
		black->bits[i] = planes[size + i];
		grey->bits[i] = ~(planes[i] | planes[size + i]);
	}
}

void check_glass(const struct bitmap *expected)
{
	static struct bitmap black, grey;
	int wrong = 0, first = 0, row;

	read_glass(&black, &grey);
	if (black.width != expected->width || black.height != expected->height)
		fail("the glass is %dx%d, not %dx%d", black.width, black.height, expected->width,
		     expected->height);

	row = stride(&black);
	for (int i = 0; i < row * black.height; i++) {
		__u8 differs = grey.bits[i] | (black.bits[i] ^ expected->bits[i]);

		if (differs && i % row == row - 1)
			differs &= 0xff << (-black.width & 7);
		if (!differs)
			continue;
		if (!wrong)
			first = i;
		wrong += __builtin_popcount(differs);
	}
	if (wrong)
		fail("%d pixels are wrong or grey, the first near %d,%d", wrong, first % row * 8,
		     first / row);
}

void read_pbm(const char *path, struct bitmap *bitmap)
{
	FILE *file = fopen(path, "r");

	if (!file)
		fail("%s: %m", path);
	if (fscanf(file, "P4 %d %d%*c", &bitmap->width, &bitmap->height) != 2 ||
	    bitmap->width < 1 || bitmap->height < 1 ||
	    bitmap->height > PLANE_MAX / stride(bitmap) ||
	    !fread(bitmap->bits, stride(bitmap) * bitmap->height, 1, file))
		fail("%s: not a binary PBM of a panel", path);
	fclose(file);
}

void write_pbm(const char *path, const struct bitmap *bitmap)
{
	FILE *file = fopen(path, "w");

	if (!file || fprintf(file, "P4\n%d %d\n", bitmap->width, bitmap->height) < 0 ||
	    !fwrite(bitmap->bits, stride(bitmap) * bitmap->height, 1, file) || fclose(file))
		fail("%s: %m", path);
}
