// SPDX-License-Identifier: GPL-2.0-only
/*
 * The colours that the console is drawn in, as indices into its list of them.
 * Text must not vanish in its background. And nothing may be grey, or each key
 * would flash the panel.
 */

#include "picture/console.h"
#include "picture/tone.h"

static enum tinyepd_ink ink_of(const struct tinyepd_console *console, unsigned int colour)
{
	u32 rgb = console->colours[colour];

	if (console->cpp == 2)
		rgb = tinyepd_from_rgb565(rgb);

	return tinyepd_plain_ink(console->palette, rgb, console->threshold);
}

unsigned int tinyepd_background_colour(const struct tinyepd_console *console,
				       unsigned int background)
{
	enum tinyepd_ink ink;

	if (console->palette != &tinyepd_four_greys)
		return background;

	ink = ink_of(console, background);
	if (ink == TINYEPD_WHITE || ink == TINYEPD_LIGHT)
		return TINYEPD_CONSOLE_WHITE;

	return TINYEPD_CONSOLE_BLACK;
}

unsigned int tinyepd_text_colour(const struct tinyepd_console *console, unsigned int text,
				 unsigned int background)
{
	const unsigned int drawn_background = tinyepd_background_colour(console, background);
	const enum tinyepd_ink behind = ink_of(console, drawn_background);

	/* Text in the very colour of its background is hidden on purpose. */
	if (console->colours[text] == console->colours[background])
		return drawn_background;

	if (console->palette != &tinyepd_four_greys && ink_of(console, text) != behind)
		return text;

	/* Black shows on white and on any coloured ink. */
	return behind == TINYEPD_BLACK ? TINYEPD_CONSOLE_WHITE : TINYEPD_CONSOLE_BLACK;
}
