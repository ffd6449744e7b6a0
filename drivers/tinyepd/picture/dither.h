/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PICTURE_DITHER_H
#define TINYEPD_PICTURE_DITHER_H

enum tinyepd_dither {
	TINYEPD_DITHER_NONE,
	TINYEPD_DITHER_ORDERED,
	TINYEPD_DITHER_AUTO,	/* ordered, but for text and lines: strokes.c */
};

#endif
