// SPDX-License-Identifier: GPL-2.0-only
/*
 * config.txt: reading it, looking for clashes, and changing our lines.
 */

#include "boot/clashes.h"
#include "boot/edit.h"
#include "boot/entry.h"
#include "boot/refusal.h"
#include "harness.h"

void parse_input(void)
{
	const struct words changes = split("rotate=0 pwr=off console", " ");
	const struct words fresh = split("epd2in9d pictures", " ");
	struct config config = read_config("config.txt");

	for (struct overlay *overlay = config.overlays; overlay; overlay = overlay->next) {
		if (is_entry(overlay)) {
			refusal_of(&overlay->words);
			find_clashes(&config, overlay);
			amend_entry(overlay, &changes);
		}
	}
	replace_entries(&config, "spi0-0", "tinyepd", &fresh);
}
