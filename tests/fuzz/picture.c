// SPDX-License-Identifier: GPL-2.0-only
/*
 * BMP or PNM, as the Makefile says, onto a canvas. The input's length picks how it is fitted.
 */

#include "harness.h"
#include "picture/formats/format.h"

void parse_input(void)
{
	const struct placement placement = {
		.frame = { 40, 24 },
		.room = { 40, 24 },
		.fit = input_size % 3,
		.turn = UPRIGHT,
		.turn_if_exact = TURN_LEFT,
	};
	struct canvas *canvas = canvas_new(&placement, input_size % 2);
	struct source source = { .format = "input" };

	source_open(&source, "input");
	DECODE(&source, canvas);
	canvas_finish(canvas);
}
