// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panels. OTP times are GxEPD2's measurements, or the panel data sheet's
 * for the UC8151; where there are none, a similar panel's stand in.
 *
 * Ink is as quick as the shortest pulse with which a library takes it from one
 * end to the other on that glass. The comments name those pulses.
 */

#include <linux/string.h>

#include "emulator.h"

static const struct emu_codes uc8159_bw = { 4, { [0] = INK_BLACK, [3] = INK_WHITE } };

static const struct emu_model models[] = {
	{ "gde029a1", &emu_ssd1608, 128, 296, 1575 },
	{ "hte029a1", &emu_ssd1608, 128, 296, 1575 },
	{ "epd2in9", &emu_ssd1608, 128, 296, 1575 },
	/* The full refresh ends in 15 frames of 14 ms. */
	{ "epd1in54", &emu_ssd1608, 200, 200, 1110, .travel_ms = 210 },
	{ "epd2in9d", &emu_uc8151, 128, 296, 6000 },
	/* In greys, these four get white from black in 20 frames of 10 ms. */
	{ "htew029i6f", &emu_uc8151, 128, 296, 6000, .travel_ms = 200 },
	{ "htew0213i5f", &emu_uc8151, 104, 212, 6000, .travel_ms = 200 },
	{ "epd2in13d", &emu_uc8151, 104, 212, 6000, .travel_ms = 200 },
	{ "epd4in2", &emu_uc8176, 400, 300, 4000, .travel_ms = 200 },
	/* The full refresh ends in 9 frames of 17.3 ms. */
	{ "epd2in13-v2", &emu_ssd1675, 122, 250, 1690, .travel_ms = 156 },
	{ "gdem0213b74", &emu_ssd168x, 122, 250, 3500, 0, 455 },
	{ "gdem029t94", &emu_ssd168x, 128, 296, 3150, 0, 458 },
	{ "depg0213bn", &emu_ssd168x, 122, 250, 4010, 0, 640 },
	{ "depg0290bs", &emu_ssd168x, 128, 296, 3840 },
	{ "epd2in66", &emu_ssd168x, 152, 296, 3850, 0, 640 },
	{ "epd2in7-v2", &emu_ssd168x, 176, 264, 3500, 1630, 459 },
	{ "gdey0154d67", &emu_ssd168x, 200, 200, 2510, 1910, 459 },
	{ "epd2in13-v4", &emu_ssd168x, 122, 250, 3500, 1620, 460 },
	{ "gdey0213b74", &emu_ssd168x, 122, 250, 3500, 1620, 460 },
	{ "epd2in13-v3", &emu_ssd168x, 122, 250, 3500 },
	{ "epd2in9-v2", &emu_ssd168x, 128, 296, 3840 },
	{ "gdey029t94", &emu_ssd168x, 128, 296, 3150, 1720, 360 },
	/* Waveshare's epd1in54_V2 turns white into black with a last pulse of 200 ms. */
	{ "epd1in54-v2", &emu_ssd168x, 200, 200, 2510, 1910, 460, .travel_ms = 200 },
	{ "epd4in2-v2", &emu_ssd1683, 400, 300, 3500, 1140, 360 },
	/* Pimoroni's library runs display mode 2 with an empty second plane. */
	{ "inky-what-black", &emu_ssd1683, 400, 300, 3500, .always_flashes = true },
	/* Waveshare's ordinary refresh is one pulse of 8 frames of 20 ms. */
	{ "epd3in7", &emu_ssd1677, 280, 480, 980, .travel_ms = 160 },
	{ "epd3in97", &emu_ssd1677, 800, 480, 4280, 1840, 408, .upside_down = true },
	{ "epd4in26", &emu_ssd1677, 800, 480, 4280, 1570, 500, .upside_down = true },
	{ "epd13in3k", &emu_ssd1677, 960, 680, 4070, 0, 531 },
	{ "epd5in83", &emu_uc8159, 600, 448, 14600, .codes = &uc8159_bw },
	{ "epd7in5", &emu_uc8159, 640, 384, 4270, .codes = &uc8159_bw },
	{ "epd5in83-v2", &emu_uc8179, 648, 480, 4110, 1160, 491, .grey_ms = 2100 },
	{ "epd7in5-v2", &emu_uc8179, 800, 480, 4110, 1170, 440, .grey_ms = 2100 },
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
