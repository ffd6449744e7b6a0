// SPDX-License-Identifier: GPL-2.0-only
/*
 * The trace of all that a panel was sent: docs/testing.md has the format.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "emulator.h"

#define LINE_MAX	256

const char *const emu_rule_names[RULES] = {
	"busy", "deaf", "command", "otp", "reset", "clock", "booster", "setup", "window", "ram",
	"burn_in", "pins", "select",
};

/* Room for @len more characters, or NULL once the trace is full. */
char *emu_reserve(struct emu_panel *p, size_t len)
{
	struct emu_record *record = p->record;

	if (sizeof(*record) + record->length + len > EMU_RECORD_SIZE)
		record->overflowed = true;
	if (record->overflowed)
		return NULL;

	record->length += len;
	return record->text + record->length - len;
}

static __printf(2, 0) void append(struct emu_panel *p, const char *format, va_list args)
{
	char line[LINE_MAX], *room;
	int len;

	if (p->record->overflowed)
		return;

	len = vscnprintf(line, sizeof(line), format, args);
	room = emu_reserve(p, len);
	if (room)
		memcpy(room, line, len);
}

void emu_log(struct emu_panel *p, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	append(p, format, args);
	va_end(args);
}

void emu_event(struct emu_panel *p, const char *format, ...)
{
	va_list args;

	emu_log(p, "%llu ", p->now);
	va_start(args, format);
	append(p, format, args);
	va_end(args);
}

void emu_broken(struct emu_panel *p, enum emu_rule rule, const char *what)
{
	p->broken[rule]++;
	p->record->broken++;
	emu_log(p, "# broken %s: %s\n", emu_rule_names[rule], what);
}
