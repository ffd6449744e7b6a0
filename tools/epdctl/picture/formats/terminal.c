// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a command's output to the plain lines that a terminal would show. The cursor
 * moves within a line only. Every other escape sequence is passed over, as ECMA-48 has it.
 */

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include <glib.h>

#include "base/util.h"
#include "picture/formats/terminal.h"

#define ESCAPE		0x1b
/* One character each for ESC [ and ESC \. */
#define CSI		0x9b
#define STRING_END	0x9c
#define TAB_WIDTH	8
/* Programs ask for column 999 or more to mean the right edge. */
#define FURTHEST_JUMP	200
#define CELL_BYTES	24

/* A character with its accents. A wide one also covers the next cell. */
struct cell {
	char utf8[CELL_BYTES];
	bool is_wide;
};

struct terminal {
	const char *next;	/* in the input */
	struct cell *cells;	/* the line that is being written */
	size_t length, column;
	char *lines;		/* those that are finished */
	size_t size;
};

static noreturn void too_long(void)
{
	die(EXIT_BAD_PICTURE, "the text is too long for the panel");
}

static char *to_utf8(const unsigned char *bytes, size_t size)
{
	const bool is_utf16 = size >= 2 && (!memcmp(bytes, "\xff\xfe", 2) ||
					    !memcmp(bytes, "\xfe\xff", 2));
	gunichar2 *units;
	char *converted, *result;

	if (!is_utf16) {
		if (!g_utf8_validate((const char *)bytes, size, NULL))
			die(EXIT_BAD_PICTURE,
			    "the text is not UTF-8, nor UTF-16 with a byte order mark");
		return text("%.*s", (int)size, bytes);
	}

	units = allocate(size);
	for (size_t i = 0; i < size / 2; i++) {
		const unsigned int first = bytes[2 * i], second = bytes[2 * i + 1];

		units[i] = bytes[0] == 0xff ? second << 8 | first : first << 8 | second;
		if (!units[i])
			die(EXIT_BAD_PICTURE, "the text is damaged UTF-16, or is UTF-32");
	}

	converted = size % 2 ? NULL : g_utf16_to_utf8(units, size / 2, NULL, NULL, NULL);
	if (!converted)
		die(EXIT_BAD_PICTURE, "the text is damaged UTF-16");
	result = text("%s", converted);
	g_free(converted);

	return result;
}

/* Returns 0 at the end, and stays there. */
static gunichar take(struct terminal *terminal)
{
	const gunichar character = g_utf8_get_char(terminal->next);

	if (character)
		terminal->next = g_utf8_next_char(terminal->next);

	return character;
}

static void add_to_lines(struct terminal *terminal, const char *string)
{
	if (terminal->size + strlen(string) > MAX_TEXT_BYTES)
		too_long();

	terminal->size = stpcpy(terminal->lines + terminal->size, string) - terminal->lines;
}

static void erase(struct terminal *terminal, size_t start, size_t end)
{
	end = MIN(end, terminal->length);
	if (start < end)
		memset(terminal->cells + start, 0, (end - start) * sizeof(struct cell));
	if (end == terminal->length)
		terminal->length = MIN(start, end);
}

static void end_line(struct terminal *terminal)
{
	for (size_t i = 0; i < terminal->length; i += 1 + terminal->cells[i].is_wide)
		add_to_lines(terminal, *terminal->cells[i].utf8 ? terminal->cells[i].utf8 : " ");
	while (terminal->size && terminal->lines[terminal->size - 1] == ' ')
		terminal->size--;
	add_to_lines(terminal, "\n");

	erase(terminal, 0, terminal->length);
	terminal->column = 0;
}

/* It belongs to the character before the cursor. */
static void add_accent(struct terminal *terminal, const char *accent)
{
	struct cell *cell;

	if (!terminal->column || terminal->column > terminal->length)
		return;

	cell = &terminal->cells[terminal->column - 1];
	if (terminal->column > 1 && cell[-1].is_wide)
		cell--;
	if (*cell->utf8 && strlen(cell->utf8) + strlen(accent) < CELL_BYTES)
		strcat(cell->utf8, accent);
}

static void put(struct terminal *terminal, gunichar character)
{
	struct cell cell = { .is_wide = g_unichar_iswide(character) };

	g_unichar_to_utf8(character, cell.utf8);
	if (g_unichar_iszerowidth(character)) {
		add_accent(terminal, cell.utf8);
		return;
	}
	if (terminal->column + cell.is_wide >= MAX_TEXT_BYTES)
		too_long();

	terminal->cells[terminal->column] = cell;
	terminal->column += 1 + cell.is_wide;
	terminal->length = MAX(terminal->length, terminal->column);
}

/* What follows ESC [: numbers, and then a letter. */
static void obey_sequence(struct terminal *terminal)
{
	const size_t number = MIN(strtoul(terminal->next, NULL, 10), FURTHEST_JUMP);
	const size_t count = MAX(number, 1);

	while (*terminal->next >= ' ' && *terminal->next < '@')
		terminal->next++;
	if (*terminal->next < '@' || *terminal->next > '~')
		return;

	switch (take(terminal)) {
	case 'C':
		terminal->column += count;
		break;
	case 'D':
		terminal->column -= MIN(count, terminal->column);
		break;
	case 'G':
		terminal->column = count - 1;
		break;
	case 'K':
		erase(terminal, number ? 0 : terminal->column,
		      number == 1 ? terminal->column + 1 : terminal->length);
		break;
	}
}

/* Such as a window's title or a link's address. One that never ends costs only its line. */
static void skip_string(struct terminal *terminal)
{
	while (*terminal->next && *terminal->next != '\n' && *terminal->next != ESCAPE) {
		const gunichar character = take(terminal);

		if (character == '\a' || character == STRING_END)
			return;
	}
}

static void obey_escape(struct terminal *terminal)
{
	const char first = *terminal->next;

	while (*terminal->next >= ' ' && *terminal->next < '0')
		terminal->next++;
	if (*terminal->next < '0' || *terminal->next > '~')
		return;

	terminal->next++;
	if (first == '[')
		obey_sequence(terminal);
	else if (strchr("]PX^_", first))
		skip_string(terminal);
}

static void obey(struct terminal *terminal, gunichar character)
{
	switch (character) {
	case ESCAPE:
		obey_escape(terminal);
		break;
	case CSI:
		obey_sequence(terminal);
		break;
	case '\n':
	case '\v':
	case '\f':
		end_line(terminal);
		break;
	case '\r':
		terminal->column = 0;
		break;
	case '\b':
		if (terminal->column)
			terminal->column--;
		break;
	case '\t':
		terminal->column += TAB_WIDTH - terminal->column % TAB_WIDTH;
		break;
	default:
		if (!g_unichar_iscntrl(character))
			put(terminal, character);
	}
}

/* Returns UTF-8 with no control character but newlines, and no empty line at either end. */
char *as_on_a_terminal(const unsigned char *bytes, size_t size)
{
	struct terminal terminal = { 0 };

	if (size > MAX_TEXT_BYTES)
		too_long();

	terminal.next = to_utf8(bytes, size);
	terminal.cells = allocate(MAX_TEXT_BYTES * sizeof(struct cell));
	terminal.lines = allocate(MAX_TEXT_BYTES + 1);
	while (*terminal.next)
		obey(&terminal, take(&terminal));
	end_line(&terminal);

	while (terminal.size && terminal.lines[terminal.size - 1] == '\n')
		terminal.lines[--terminal.size] = '\0';

	return terminal.lines + strspn(terminal.lines, "\n");
}
