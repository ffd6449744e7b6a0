// SPDX-License-Identifier: GPL-2.0-only
/*
 * The driver's reader of waveform files, for each chip that takes one.
 */

#include <stdlib.h>

#include "harness.h"
#include "panels/wavefile.h"

#define MAX_MS	20000

static const struct tinyepd_chip *const chips[] = {
	&tinyepd_ssd1608, &tinyepd_ssd1675, &tinyepd_ssd1677, &tinyepd_ssd1680, &tinyepd_ssd1681,
	&tinyepd_ssd1683, &tinyepd_uc8151, &tinyepd_uc8176, &tinyepd_uc8179, &tinyepd_unnamed,
};

static void check(const struct tinyepd_waveform *waveform, const struct tinyepd_chip *chip)
{
	if (waveform->count > chip->max_groups ||
	    tinyepd_waveform_ms(waveform, chip->frame_hz, 0) > MAX_MS)
		abort();

	for (int i = 0; i < waveform->count; i++)
		for (int row = 0; row < TINYEPD_ROWS; row++)
			tinyepd_levels(&waveform->groups[i], row);
}

void parse_input(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(chips); i++) {
		struct tinyepd_wavefile file;

		if (tinyepd_wavefile_parse(&file, chips[i], input, input_size))
			continue;
		for (int role = 0; role < TINYEPD_FILE_ROLES; role++)
			check(&file.waveforms[role], chips[i]);
	}
}
