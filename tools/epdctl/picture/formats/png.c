// SPDX-License-Identifier: GPL-2.0-only
/*
 * PNG, a row at a time.
 */

#include <string.h>
#include <sys/param.h>

#include <png.h>

#include "picture/formats/format.h"

#define SIGNATURE_BYTES	8
#define CRC_BYTES	4
#define MAX_EXIF_BYTES	65536

static void fail(png_structp png, png_const_charp message)
{
	source_damaged(png_get_error_ptr(png), message);
}

static void ignore_warning(png_structp png, png_const_charp message)
{
	(void)png;
	(void)message;
}

/* Some programs write the eXIf chunk after the pixels, where libpng would find it too late. */
static enum orientation find_orientation(struct source *source)
{
	long long offset = SIGNATURE_BYTES;
	unsigned char header[8];

	while (offset + (long long)sizeof(header) <= source->size) {
		png_uint_32 size;

		source_seek(source, offset);
		source_read(source, header, sizeof(header));
		size = png_get_uint_32(header);
		if (!memcmp(header + 4, "IEND", 4))
			break;
		if (!memcmp(header + 4, "eXIf", 4)) {
			unsigned char *data = allocate(MAX_EXIF_BYTES);

			source_read(source, data, MIN(size, MAX_EXIF_BYTES));
			return exif_orientation(data, MIN(size, MAX_EXIF_BYTES));
		}
		offset += sizeof(header) + CRC_BYTES + (long long)size;
	}

	return UPRIGHT;
}

/* @row is the first one, and the others follow every @down rows. */
static void read_pass(png_structp png, struct canvas *canvas, struct row row, unsigned int down,
		      unsigned int height)
{
	for (; row.count && row.y < height; row.y += down) {
		png_read_row(png, (png_bytep)row.pixels, NULL);
		canvas_put(canvas, &row);
	}
}

void decode_png(struct source *source, struct canvas *canvas)
{
	png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, source, fail,
						 ignore_warning);
	const enum orientation orientation = find_orientation(source);
	png_infop info = png_create_info_struct(png);
	struct row row = { .step = 1 };
	struct size size;

	if (!info)
		die(EXIT_FAILED, "out of memory");

	source_seek(source, 0);
	png_init_io(png, source->file);
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	/* Text and colour profiles are of no use here, and can unpack to any size. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
	png_read_info(png, info);

	size.width = png_get_image_width(png, info);
	size.height = png_get_image_height(png, info);
	canvas_plan(canvas, source, size, orientation);
	canvas_open(canvas, size);

	png_set_expand(png);
	png_set_scale_16(png);
	png_read_update_info(png, info);
	row.channels = png_get_channels(png, info);
	row.pixels = allocate(png_get_rowbytes(png, info));
	row.count = size.width;

	if (png_get_interlace_type(png, info) == PNG_INTERLACE_NONE) {
		read_pass(png, canvas, row, 1, size.height);
		return;
	}

	for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++) {
		row.x = PNG_PASS_START_COL(pass);
		row.y = PNG_PASS_START_ROW(pass);
		row.step = PNG_PASS_COL_OFFSET(pass);
		row.count = PNG_PASS_COLS(size.width, pass);
		read_pass(png, canvas, row, PNG_PASS_ROW_OFFSET(pass), size.height);
	}
}
