// SPDX-License-Identifier: GPL-2.0-only
/*
 * HEIC and AVIF. libheif decodes the whole picture, and turns and crops it as the file says.
 */

#include <sys/param.h>

#include <libheif/heif.h>

#include "picture/formats/format.h"

/* The codec's frame and libheif's copy of it, at a byte a sample. */
#define BYTES_PER_PIXEL	5
/* What its conversion to RGB adds. */
#define RGB_BYTES	3
/* Video's narrow range of luma. */
#define NARROW_BLACK	16
#define NARROW_WHITE	235

static void check(const struct source *source, struct heif_error error)
{
	if (error.code == heif_error_Ok)
		return;

	if (error.code == heif_error_Memory_allocation_error)
		die(EXIT_BAD_PICTURE, "%s: too large to decode (%s)", source->name, error.message);
	if (error.code == heif_error_Unsupported_feature ||
	    error.code == heif_error_Plugin_loading_error)
		die(EXIT_BAD_PICTURE, "%s: libheif cannot decode this kind of %s (%s)",
		    source->name, source->format, error.message);
	source_damaged(source, error.message);
}

/* From a row of one channel, scaled to a byte. */
static int sample(const unsigned char *row, int bits, unsigned int x)
{
	return bits > 8 ? ((const uint16_t *)row)[x] >> (bits - 8) : row[x];
}

/* Fills every other byte of @out. */
static void read_channel(unsigned char *out, const struct heif_image *image,
			 enum heif_channel channel, unsigned int y, unsigned int width)
{
	const int bits = heif_image_get_bits_per_pixel_range(image, channel);
	int stride;
	const unsigned char *plane = heif_image_get_plane_readonly(image, channel, &stride);

	for (unsigned int x = 0; x < width; x++)
		out[2 * x] = plane ? sample(plane + (size_t)y * stride, bits, x) : WHITE;
}

static bool has_narrow_range(const struct heif_image *image)
{
	struct heif_color_profile_nclx *profile;

	return heif_image_get_nclx_color_profile(image, &profile).code == heif_error_Ok &&
	       !profile->full_range_flag;
}

static unsigned char widen(int grey)
{
	const int wide = (grey - NARROW_BLACK) * WHITE / (NARROW_WHITE - NARROW_BLACK);

	return MAX(BLACK, MIN(wide, WHITE));
}

static struct size size_of(const struct heif_image *image, enum heif_channel channel)
{
	return (struct size){ heif_image_get_width(image, channel),
			      heif_image_get_height(image, channel) };
}

static void put_rgb(struct canvas *canvas, const struct heif_image *image, bool has_alpha)
{
	const struct size size = size_of(image, heif_channel_interleaved);
	struct row row = { 0, 0, 1, size.width, RGB_CHANNELS + has_alpha, NULL };
	int stride;

	row.pixels = heif_image_get_plane_readonly(image, heif_channel_interleaved, &stride);
	canvas_open(canvas, size);
	for (row.y = 0; row.y < size.height; row.y++, row.pixels += stride)
		canvas_put(canvas, &row);
}

static void put_luma(struct canvas *canvas, const struct heif_image *image)
{
	const struct size size = size_of(image, heif_channel_Y);
	unsigned char *pixels = allocate(2 * size.width);
	struct row row = { 0, 0, 1, size.width, 2, pixels };
	const bool narrow = has_narrow_range(image);

	canvas_open(canvas, size);
	for (row.y = 0; row.y < size.height; row.y++) {
		read_channel(pixels, image, heif_channel_Y, row.y, size.width);
		read_channel(pixels + 1, image, heif_channel_Alpha, row.y, size.width);
		for (unsigned int x = 0; narrow && x < size.width; x++)
			pixels[2 * x] = widen(pixels[2 * x]);
		canvas_put(canvas, &row);
	}
}

void decode_heif(struct source *source, struct canvas *canvas)
{
	struct heif_context *file = heif_context_alloc();
	struct heif_image_handle *handle;
	struct heif_image *image;
	long long bytes;
	struct size size;
	bool has_alpha;

	heif_init(NULL);
	heif_context_set_max_decoding_threads(file, 0);
	check(source, heif_context_read_from_memory_without_copy(file, source_data(source),
								 source->size, NULL));
	check(source, heif_context_get_primary_image_handle(file, &handle));

	size.width = heif_image_handle_get_width(handle);
	size.height = heif_image_handle_get_height(handle);
	canvas_plan(canvas, source, size, UPRIGHT);

	has_alpha = heif_image_handle_has_alpha_channel(handle);
	bytes = (long long)size.width * size.height *
		(BYTES_PER_PIXEL + (canvas_has_colour(canvas) ? RGB_BYTES : 0));
	if (heif_image_handle_get_luma_bits_per_pixel(handle) > 8)
		bytes *= 2;
	if (has_alpha)
		bytes += bytes / 2;
	source_reserve(source, bytes, "HEIC and AVIF are decoded whole");

	if (canvas_has_colour(canvas)) {
		check(source, heif_decode_image(handle, &image, heif_colorspace_RGB,
						has_alpha ? heif_chroma_interleaved_RGBA :
							    heif_chroma_interleaved_RGB, NULL));
		put_rgb(canvas, image, has_alpha);
		return;
	}

	/* Nearly every file is stored so, and luma is all that is needed. */
	check(source, heif_decode_image(handle, &image, heif_colorspace_YCbCr, heif_chroma_420,
					NULL));
	put_luma(canvas, image);
}
