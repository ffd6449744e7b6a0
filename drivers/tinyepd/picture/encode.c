// SPDX-License-Identifier: GPL-2.0-only
/*
 * A picture's inks to the bits that a mode wants in one of the controller's planes.
 */

#include "picture/encode.h"

/* The pixels of one byte that have @ink. */
static u8 pixels_with(const u8 *bytes, unsigned int depth, unsigned int ink)
{
	unsigned int layer;
	u8 pixels = 0xff;

	for (layer = 0; layer < depth; layer++)
		pixels &= ink & BIT(layer) ? bytes[layer] : ~bytes[layer];

	return pixels;
}

/* One bit a pixel can be done a byte at a time. */
static u8 encode_bits(const u8 *bytes, unsigned int depth, const struct tinyepd_ram_plane *plane)
{
	unsigned int ink;
	u8 byte = 0;

	for (ink = 0; ink < BIT(depth) && ink < TINYEPD_INKS; ink++)
		if (plane->codes[ink])
			byte |= pixels_with(bytes, depth, ink);

	return byte;
}

static void encode_packed(u8 *out, const u8 *bytes, const struct tinyepd_ram_plane *plane)
{
	u32 codes = 0;
	int n;

	for (n = BITS_PER_BYTE - 1; n >= 0; n--) {
		const int ink = (bytes[0] >> n & 1) | (bytes[1] >> n & 1) << 1 |
				(bytes[2] >> n & 1) << 2;

		codes = codes << plane->bits | plane->codes[ink];
	}
	for (n = plane->bits - 1; n >= 0; n--)
		*out++ = codes >> n * BITS_PER_BYTE;
}

/**
 * tinyepd_encode - encode part of a row
 * @out: gets @len times the plane's bits a pixel
 * @picture: the inks
 * @depth: how many of its layers count
 * @offset: of the first byte, in each layer
 * @len: the number of bytes
 * @plane: the inks' codes
 */
void tinyepd_encode(u8 *out, const struct tinyepd_picture *picture, unsigned int depth,
		    size_t offset, size_t len, const struct tinyepd_ram_plane *plane)
{
	u8 bytes[TINYEPD_MAX_DEPTH] = { };
	unsigned int layer;
	size_t i;

	if (depth == 1 && plane->bits == 1) {
		const u8 black = plane->codes[TINYEPD_BLACK] * 0xff;
		const u8 white = plane->codes[TINYEPD_WHITE] * 0xff;
		const u8 *bits = picture->layers[0].bits + offset;

		for (i = 0; i < len; i++)
			out[i] = (bits[i] & white) | (~bits[i] & black);
		return;
	}

	for (i = 0; i < len; i++) {
		for (layer = 0; layer < depth; layer++)
			bytes[layer] = picture->layers[layer].bits[offset + i];

		if (plane->bits == 1)
			out[i] = encode_bits(bytes, depth, plane);
		else
			encode_packed(out + i * plane->bits, bytes, plane);
	}
}
