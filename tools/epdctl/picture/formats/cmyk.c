// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a printer's four inks to sRGB, for JPEG and TIFF.
 */

#include <lcms2.h>

#include "picture/formats/format.h"

/* JPEG moves a solid ink by no more than this. */
#define SOLID	3

/*
 * For a file with no profile, as other programs do, we take a press that prints to SWOP.
 * These are its solid inks and overprints, from the data of ANSI CGATS/SWOP TR 003-2007.
 * In the index, 4 is cyan, 2 magenta and 1 yellow.
 */
static const uint32_t overprints[] = {
	0xffffff, 0xfff200, 0xe90384, 0xe71b24, 0x00aaea, 0x00a252, 0x353890, 0x3c3b3c,
};

static bool is_solid(const unsigned char *inks)
{
	for (int i = 0; i < CMYK_CHANNELS; i++)
		if (inks[i] > SOLID && inks[i] < WHITE - SOLID)
			return false;

	return true;
}

/* Each overprint counts by the area that it covers. Solid inks are meant as pure colours. */
static void print_pixel(const unsigned char *inks, unsigned char *rgb)
{
	float sums[RGB_CHANNELS] = { 0 };

	if (is_solid(inks)) {
		for (int i = 0; i < RGB_CHANNELS; i++)
			rgb[i] = inks[i] > SOLID || inks[3] > SOLID ? BLACK : WHITE;
		return;
	}

	for (size_t index = 0; index < COUNT(overprints); index++) {
		float area = 1 - inks[3] / 255.f;

		for (int i = 0; i < RGB_CHANNELS; i++)
			area *= (index & 4 >> i ? inks[i] : WHITE - inks[i]) / 255.f;
		for (int i = 0; i < RGB_CHANNELS; i++)
			sums[i] += area * (overprints[index] >> (16 - 8 * i) & 0xff);
	}
	for (int i = 0; i < RGB_CHANNELS; i++)
		rgb[i] = sums[i] + 0.5f;
}

/* For cmyk_to_rgb(). It is NULL if the file has no profile that is of use. */
void *cmyk_transform(const struct source *source)
{
	if (!source->profile)
		return NULL;

	return cmsCreateTransform(source->profile, TYPE_CMYK_8, cmsCreate_sRGBProfile(), TYPE_RGB_8,
				  INTENT_RELATIVE_COLORIMETRIC, cmsFLAGS_BLACKPOINTCOMPENSATION);
}

/* In @cmyk, 255 is solid ink. */
void cmyk_to_rgb(void *transform, const unsigned char *cmyk, unsigned char *rgb, unsigned int count)
{
	if (transform) {
		cmsDoTransform(transform, cmyk, rgb, count);
		return;
	}

	for (unsigned int i = 0; i < count; i++)
		print_pixel(cmyk + CMYK_CHANNELS * i, rgb + RGB_CHANNELS * i);
}
