// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panels. OTP times are GxEPD2's measurements, or the panel data sheet's
 * for the UC8151; where there are none, a similar panel's stand in.
 */

#include <linux/string.h>

#include "emulator.h"

static const struct emu_model models[] = {
	{ "gde029a1", &emu_ssd1608, 128, 296, 1575 },
	{ "hte029a1", &emu_ssd1608, 128, 296, 1575 },
	{ "epd2in9", &emu_ssd1608, 128, 296, 1575 },
	{ "htew029i6f", &emu_uc8151, 128, 296, 6000 },
	{ "epd2in9d", &emu_uc8151, 128, 296, 6000 },
	{ "htew0213i5f", &emu_uc8151, 104, 212, 6000 },
	{ "epd2in13d", &emu_uc8151, 104, 212, 6000 },
	{ "epd2in13-v4", &emu_ssd168x, 122, 250, 3500, 1620, 460 },
	{ "gdey0213b74", &emu_ssd168x, 122, 250, 3500, 1620, 460 },
	{ "epd2in13-v3", &emu_ssd168x, 122, 250, 3500 },
	{ "epd2in9-v2", &emu_ssd168x, 128, 296, 3840 },
	{ "gdey029t94", &emu_ssd168x, 128, 296, 3150, 1720, 360 },
	/* Waveshare's epd1in54_V2 turns white into black with a last pulse of 200 ms. */
	{ "epd1in54-v2", &emu_ssd168x, 200, 200, 2510, 1910, 460, .travel_ms = 200 },
	{ "epd4in2-v2", &emu_ssd168x, 400, 300, 3500, 1140, 360 },
	{ "epd7in5-v2", &emu_uc8179, 800, 480, 4110, 1170, 440 },
	{ "epd7in5-v2-old", &emu_uc8179, 800, 480, 4110 },
};

const struct emu_model *emu_find_model(const char *name)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(models[i].name, name))
			return &models[i];

	return NULL;
}
