// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a file to black and white pixels. GraphicsMagick decodes and scales.
 */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <magick/api.h>

#include "epdctl.h"

#define MAX_MEGAPIXELS	100
#define MAX_PIXELS	(MAX_MEGAPIXELS * 1000000LL)
#define MAX_PIPE_BYTES	(1024 * 1024 * 1024)

struct file {
	const char *name;
	const char *format;
	unsigned char *data;
	size_t size;
};

static void read_file(const char *path, struct file *file)
{
	int fd = strcmp(path, "-") ? open(path, O_RDONLY) : STDIN_FILENO;
	size_t room = 0;
	struct stat info;
	ssize_t got;

	file->name = strcmp(path, "-") ? path : "standard input";
	if (fd < 0 || fstat(fd, &info))
		die(EXIT_BAD_PICTURE, "%s: %s", file->name, strerror(errno));

	/* Mapped if it can be, so that a huge file is refused without being read. */
	file->data = mmap(NULL, info.st_size, PROT_READ, MAP_PRIVATE, fd, 0);
	file->size = info.st_size;
	if (file->data != MAP_FAILED)
		return;

	file->data = NULL;
	file->size = 0;
	do {
		if (file->size == room) {
			room = room ? 2 * room : 1 << 16;
			file->data = room <= MAX_PIPE_BYTES ? realloc(file->data, room) : NULL;
			if (!file->data)
				die(EXIT_BAD_PICTURE, "%s: too large to read", file->name);
		}
		got = read(fd, file->data + file->size, room - file->size);
		if (got < 0)
			die(EXIT_BAD_PICTURE, "%s: %s", file->name, strerror(errno));
		file->size += got;
	} while (got);
}

/* By content alone, and only these: some of the library's other formats run programs. */
static const char *find_format(const struct file *file)
{
	static const char *const formats[][2] = {
		{ "\x89PNG", "PNG" }, { "\xff\xd8\xff", "JPEG" }, { "BM", "BMP" },
		{ "GIF8", "GIF" },
		{ "P1", "PNM" }, { "P2", "PNM" }, { "P3", "PNM" }, { "P4", "PNM" }, { "P5", "PNM" },
		{ "P6", "PNM" }, { "P7\n", "PNM" },
	};

	if (!file->size)
		die(EXIT_BAD_PICTURE, "%s: the file is empty", file->name);

	for (size_t i = 0; i < COUNT(formats); i++)
		if (file->size >= strlen(formats[i][0]) &&
		    !memcmp(file->data, formats[i][0], strlen(formats[i][0])))
			return formats[i][1];

	die(EXIT_BAD_PICTURE, "%s: unknown format: not PNG, JPEG, BMP, GIF or PNM", file->name);
}

/* Most warnings are about metadata, but libjpeg only warns when it makes up missing pixels. */
static Image *checked(const struct file *file, Image *image, const ExceptionInfo *problem)
{
	const char *reason = problem->reason ? problem->reason : "no picture in it";

	if (image && problem->severity < ErrorException && !strcasestr(reason, "premature end"))
		return image;

	if (strcasestr(reason, "pixel limit") || strcasestr(reason, "pixels exceeds"))
		die(EXIT_BAD_PICTURE, "%s: above the limit of %d megapixels", file->name,
		    MAX_MEGAPIXELS);
	if (problem->severity == ResourceLimitError || problem->severity == CacheError)
		die(EXIT_BAD_PICTURE, "%s: too large for this machine (%s)", file->name, reason);
	die(EXIT_BAD_PICTURE, "%s: truncated or damaged %s (%s)", file->name, file->format, reason);
}

static Image *decode(const struct file *file, unsigned long longest_side, ExceptionInfo *problem)
{
	ImageInfo *info = CloneImageInfo(NULL);
	Image *image;

	snprintf(info->magick, sizeof(info->magick), "%s", file->format);
	snprintf(info->filename, sizeof(info->filename), "%s:", file->format);
	info->subrange = 1;	/* an animation's first frame */

	SetMagickResourceLimit(PixelsResource, MAX_PIXELS);
	image = checked(file, PingBlob(info, file->data, file->size, problem), problem);
	if ((long long)image->columns * (long long)image->rows > MAX_PIXELS)
		die(EXIT_BAD_PICTURE, "%s: %lu x %lu is above the limit of %d megapixels",
		    file->name, image->columns, image->rows, MAX_MEGAPIXELS);

	/* A photograph can be decoded at a fraction of its size, which a Pi Zero needs. */
	if (!strcmp(file->format, "JPEG") && image->columns > 4 * longest_side &&
	    image->rows > 4 * longest_side)
		info->size = AcquireString(text("%lux%lu", 2 * longest_side, 2 * longest_side));

	return checked(file, BlobToImage(info, file->data, file->size, problem), problem);
}

static Image *fit(Image *image, const struct picture *frame, ExceptionInfo *problem)
{
	const double across = (double)frame->width / image->columns;
	const double down = (double)frame->height / image->rows;
	const double scale = across < down ? across : down;
	const unsigned long width = image->columns * scale + 0.5;
	const unsigned long height = image->rows * scale + 0.5;

	if (scale == 1)
		return image;

	/* Enlarged without smoothing, an icon or a QR code keeps its edges. */
	if (scale > 1)
		return SampleImage(image, width, height, problem);

	return ResizeImage(image, width ? width : 1, height ? height : 1, TriangleFilter, 1,
			   problem);
}

static unsigned int to_byte(Quantum value)
{
	return value / (MaxRGB / 255);
}

/* One row of the image in grey, over white. */
static void read_row(unsigned char *out, const PixelPacket *pixels, unsigned long width, bool alpha)
{
	for (unsigned long x = 0; x < width; x++) {
		const PixelPacket *pixel = &pixels[x];
		unsigned int luma = to_byte(pixel->green);

		if (pixel->red != pixel->green || pixel->blue != pixel->green)
			luma = (299 * to_byte(pixel->red) + 587 * luma +
				114 * to_byte(pixel->blue) + 500) / 1000;
		if (alpha)
			luma = WHITE - (WHITE - luma) *
				       to_byte(MaxRGB - pixel->opacity) / 255;
		out[x] = luma;
	}
}

/* Draws the file, in grey, in the middle of the white @picture. */
void load_picture(const char *path, struct picture *picture)
{
	struct file file = { 0 };
	ExceptionInfo problem;
	unsigned char *out;
	Image *image;

	read_file(path, &file);
	file.format = find_format(&file);

	InitializeMagick(NULL);
	GetExceptionInfo(&problem);
	image = decode(&file, picture->width > picture->height ? picture->width : picture->height,
		       &problem);
	if (!TransformColorspace(image, RGBColorspace))
		checked(&file, NULL, &image->exception);
	if (image->orientation > TopLeftOrientation)
		image = checked(&file, AutoOrientImage(image, image->orientation, &problem),
				&problem);
	image = checked(&file, fit(image, picture, &problem), &problem);

	out = picture->pixels + (picture->height - image->rows) / 2 * picture->width +
	      (picture->width - image->columns) / 2;
	for (unsigned long y = 0; y < image->rows; y++, out += picture->width) {
		const PixelPacket *row = AcquireImagePixels(image, 0, y, image->columns, 1,
							    &problem);

		if (!row)
			checked(&file, NULL, &problem);
		read_row(out, row, image->columns, image->matte);
	}
	DestroyMagick();
}

/* Floyd and Steinberg's error diffusion. Pure black and white stay, so text stays clean. */
void diffuse(struct picture *picture)
{
	const int width = picture->width;
	int *errors = allocate(2 * (width + 2) * sizeof(*errors));

	for (unsigned int y = 0; y < picture->height; y++) {
		int *here = errors + y % 2 * (width + 2) + 1;
		int *below = errors + (y + 1) % 2 * (width + 2) + 1;
		const int step = y % 2 ? -1 : 1;

		memset(below - 1, 0, (width + 2) * sizeof(*errors));
		for (int x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
			unsigned char *pixel = &picture->pixels[y * width + x];
			int error;

			if (*pixel == 0 || *pixel == WHITE)
				continue;

			error = *pixel + here[x] / 16;
			*pixel = error > WHITE / 2 ? WHITE : 0;
			error -= *pixel;
			here[x + step] += 7 * error;
			below[x - step] += 3 * error;
			below[x] += 5 * error;
			below[x + step] += error;
		}
	}
}
