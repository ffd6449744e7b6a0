// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text with escape sequences. No control character may get through.
 */

#include <stdlib.h>

#include <glib.h>

#include "harness.h"
#include "picture/formats/terminal.h"

void parse_input(void)
{
	const char *lines = as_on_a_terminal(input, input_size);

	if (!g_utf8_validate(lines, -1, NULL))
		abort();
	for (; *lines; lines = g_utf8_next_char(lines))
		if (*lines != '\n' && g_unichar_iscntrl(g_utf8_get_char(lines)))
			abort();
}
