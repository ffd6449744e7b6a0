// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels with the SSD1675, which is also sold as the IL3897.
 */

#include "panels/ssd16xx.h"

/* 2.13" V2: Waveshare has the same two waveforms, but puts the picture a line off. */

static const struct tinyepd_step epd2in13_v2_partial_setup[] = {
	TINYEPD_WRITE(SSD_ANALOG_BLOCK, 0x54),
	TINYEPD_WRITE(SSD_DIGITAL_BLOCK, 0x3b),
	TINYEPD_WRITE(SSD_VCOM, 0x26),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x15),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	TINYEPD_WRITE(SSD_DUMMY_LINES, 0x30),
	TINYEPD_WRITE(SSD_LINE_TIME, 0x0a),
	TINYEPD_SEND_WAVEFORM,
	{ }
};

static const struct tinyepd_group epd2in13_v2_partial_groups[] = {
	{ 1, { 10 }, { "G", "L", "H", "G" } },
};

static const struct tinyepd_mode epd2in13_v2_partial = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_213_B72"),
	.setup = epd2in13_v2_partial_setup,
	.waveform = { epd2in13_v2_partial_groups, ARRAY_SIZE(epd2in13_v2_partial_groups) },
	.ram = &tinyepd_ssd_shown_and_next,
	.sequence = SSD_START | SSD_DISPLAY,
};

static const struct tinyepd_step epd2in13_v2_full_setup[] = {
	TINYEPD_WRITE(SSD_ANALOG_BLOCK, 0x54),
	TINYEPD_WRITE(SSD_DIGITAL_BLOCK, 0x3b),
	TINYEPD_WRITE(SSD_VCOM, 0x70),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x15),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	TINYEPD_WRITE(SSD_DUMMY_LINES, 0x30),
	TINYEPD_WRITE(SSD_LINE_TIME, 0x0a),
	TINYEPD_SEND_WAVEFORM,
	{ }
};

static const struct tinyepd_group epd2in13_v2_full_groups[] = {
	{ 3, { 3, 3 }, { "LG", "GH", "LG", "GH" } },
	{ 3, { 9, 9 }, { "HL", "HL", "HL", "HL" } },
	{ 3, { 3, 3 }, { "HG", "GL", "HG", "GL" } },
};

static const struct tinyepd_mode epd2in13_v2_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_213_B72"),
	.setup = epd2in13_v2_full_setup,
	.waveform = { epd2in13_v2_full_groups, ARRAY_SIZE(epd2in13_v2_full_groups) },
	.ram = &tinyepd_ssd_next_twice,
	.sequence = SSD_START | SSD_DISPLAY,
	.leads_to_partial = true,
};

const struct tinyepd_panel tinyepd_2in13_v2 = {
	.chip = &tinyepd_ssd1675,
	.width = 122,
	.height = 250,
	.width_mm = 24,
	.height_mm = 49,
	/* GxEPD2_213_B72 */
	.waits = { .supply_ms = 10, .reset_ms = 10 },
	.modes = {
		[TINYEPD_PARTIAL] = &epd2in13_v2_partial,
		[TINYEPD_FULL] = &epd2in13_v2_full,
	},
};
