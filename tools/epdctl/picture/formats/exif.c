// SPDX-License-Identifier: GPL-2.0-only
/*
 * The orientation in a block of EXIF data, which JPEG, PNG and WebP can have.
 */

#include <string.h>
#include <sys/param.h>

#include <libexif/exif-data.h>

#include "picture/formats/format.h"

#define HEADER		"Exif\0"
#define MAX_SIZE	0xfff0

enum orientation exif_orientation(const unsigned char *data, size_t size)
{
	unsigned char *block;
	ExifEntry *entry;
	ExifData *exif;

	/* libexif needs the header, which only JPEG is sure to have. */
	if (size >= sizeof(HEADER) && !memcmp(data, HEADER, sizeof(HEADER))) {
		data += sizeof(HEADER);
		size -= sizeof(HEADER);
	}
	size = MIN(size, MAX_SIZE);
	block = allocate(sizeof(HEADER) + size);
	memcpy(block, HEADER, sizeof(HEADER));
	memcpy(block + sizeof(HEADER), data, size);

	exif = exif_data_new_from_data(block, sizeof(HEADER) + size);
	if (!exif)
		return UPRIGHT;

	entry = exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION);
	if (!entry || entry->format != EXIF_FORMAT_SHORT || entry->size < sizeof(ExifShort))
		return UPRIGHT;

	return exif_get_short(entry->data, exif_data_get_byte_order(exif));
}
