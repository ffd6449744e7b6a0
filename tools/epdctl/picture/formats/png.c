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
#define MAX_PROFILE_BYTES	(8 << 20)

static void fail(png_structp png, png_const_charp message)
{
	source_damaged(png_get_error_ptr(png), message);
}

static void ignore_warning(png_structp png, png_const_charp message)
{
	(void)png;
	(void)message;
}

/*
 * Returns how many bytes of the chunk it has read, or 0. libpng would find an eXIf
 * after the pixels too late, and knows cICP only from 1.6.45 on.
 */
static size_t read_chunk(struct source *source, const char *name, unsigned char *data, size_t room)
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
		if (!memcmp(header + 4, name, 4)) {
			source_read(source, data, MIN(size, room));
			return MIN(size, room);
		}
		offset += sizeof(header) + CRC_BYTES + (long long)size;
	}

	return 0;
}

static enum orientation find_orientation(struct source *source)
{
	unsigned char *data = allocate(MAX_EXIF_BYTES);
	const size_t size = read_chunk(source, "eXIf", data, MAX_EXIF_BYTES);

	return size ? exif_orientation(data, size) : UPRIGHT;
}

static void find_profile(struct source *source, png_structp png, png_infop info)
{
	struct primaries primaries;
	double (*xy)[2] = primaries.xy, gamma;
	bool has_primaries;
	png_uint_32 size;
	png_bytep data;
	png_charp name;
	int number;

	if (png_get_iCCP(png, info, &name, &number, &data, &size)) {
		use_icc_profile(source, data, size);
	} else if (!png_get_sRGB(png, info, &number)) {
		has_primaries = png_get_cHRM(png, info, &xy[0][0], &xy[0][1], &xy[1][0], &xy[1][1],
					     &xy[2][0], &xy[2][1], &xy[3][0], &xy[3][1]);
		use_gamma(source, png_get_gAMA(png, info, &gamma) && gamma > 0 ? 1 / gamma : 0,
			  has_primaries ? &primaries : NULL);
	}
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
	unsigned char codes[2];
	const bool has_codes = read_chunk(source, "cICP", codes, sizeof(codes)) == sizeof(codes);
	struct row row = { .step = 1 };
	struct size size;

	if (!info)
		die(EXIT_FAILED, "out of memory");

	source_seek(source, 0);
	png_init_io(png, source->file);
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	/* Text is of no use here, and can unpack to any size. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_AS_DEFAULT,
				    (png_const_bytep)"iCCP\0sRGB\0gAMA\0cHRM", 4);
	png_set_chunk_malloc_max(png, MAX_PROFILE_BYTES);
	png_read_info(png, info);
	if (has_codes)
		use_video_codes(source, codes[0], codes[1]);
	else
		find_profile(source, png, info);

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
