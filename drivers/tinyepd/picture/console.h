/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PICTURE_CONSOLE_H
#define TINYEPD_PICTURE_CONSOLE_H

#include "panels/palette.h"

/* The console has 16 colours, which a user may change. Pure black and white follow them. */
enum {
	TINYEPD_CONSOLE_BLACK = 16,
	TINYEPD_CONSOLE_WHITE,
	TINYEPD_CONSOLE_COLOURS
};

/**
 * struct tinyepd_console - what decides the inks of the console's colours
 * @colours: TINYEPD_CONSOLE_COLOURS of them, as pixels
 * @cpp: the bytes of a pixel
 * @palette: the inks
 * @threshold: the luma from which a pixel is white
 */
struct tinyepd_console {
	const u32 *colours;
	unsigned int cpp;
	const struct tinyepd_palette *palette;
	u8 threshold;
};

unsigned int tinyepd_background_colour(const struct tinyepd_console *console,
				       unsigned int background);
unsigned int tinyepd_text_colour(const struct tinyepd_console *console, unsigned int text,
				 unsigned int background);

#endif
