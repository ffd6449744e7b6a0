// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels with the SSD1680, the SSD1681 and the SSD1683.
 *
 * A waveform's lines give the runs, the frames of each phase, and the levels
 * for KK, KW, WK, WW and VCOM. OTP times are GxEPD2's measurements.
 *
 * Waveshare starts and stops the booster around each partial refresh. We leave
 * it on, as GxEPD2 does, so that the next refresh need not wait for it.
 */

#include "panels/panel.h"
#include "panels/ssd16xx_regs.h"

#define SOFT_RESET_MS	10
/* No source times the loading of the OTP. BUSY ends the wait; this only sets its time-out. */
#define LOAD_OTP_MS	20

/* The sequences of a refresh: CC, C7, FC, D7 and F7. */
#define REGISTER_PARTIAL	(SSD_START | SSD_MODE_2 | SSD_DISPLAY)
#define REGISTER_FLASH		(SSD_START | SSD_DISPLAY | SSD_STOP)
#define OTP_PARTIAL		(REGISTER_PARTIAL | SSD_READ_SENSOR | SSD_LOAD_OTP)
#define OTP_FAST		(REGISTER_FLASH | SSD_LOAD_OTP)
#define OTP_FULL		(REGISTER_FLASH | SSD_READ_SENSOR | SSD_LOAD_OTP)

static const struct tinyepd_ram shown_and_next = {
	.count = 2,
	.planes = {
		{ SSD_WRITE_OLD, .holds_shown = true, .bits = 1, .codes = { [TINYEPD_WHITE] = 1 } },
		{ SSD_WRITE_NEW, .bits = 1, .codes = { [TINYEPD_WHITE] = 1 } },
	},
};

/* For a flashing refresh, the libraries write the next picture to both planes. */
static const struct tinyepd_ram next_twice = {
	.count = 2,
	.planes = {
		{ SSD_WRITE_OLD, .bits = 1, .codes = { [TINYEPD_WHITE] = 1 } },
		{ SSD_WRITE_NEW, .bits = 1, .codes = { [TINYEPD_WHITE] = 1 } },
	},
};

/* GxEPD2 sets up every SSD1680 alike. */

static const struct tinyepd_step ssd1680_otp_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, 0x00, SSD_SOURCES_FROM_8),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	{ }
};

static const struct tinyepd_step ssd1680_otp_fast_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, 0x00, SSD_SOURCES_FROM_8),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_TEMPERATURE, 0x64),
	{ }
};

/* 2.13" V4: Waveshare's epd2in13_V4 reaches the same three states. */

static const struct tinyepd_mode epd2in13_v4_partial = {
	.library = TINYEPD_GXEPD2,
	.module = "GxEPD2_213_GDEY0213B74",
	.setup = ssd1680_otp_setup,
	.otp_ms = 460,
	.ram = &shown_and_next,
	.sequence = OTP_PARTIAL,
};

static const struct tinyepd_mode epd2in13_v4_fast = {
	.library = TINYEPD_GXEPD2,
	.module = "GxEPD2_213_GDEY0213B74",
	.setup = ssd1680_otp_fast_setup,
	.otp_ms = 1620,
	.ram = &next_twice,
	.sequence = OTP_FAST,
	.fakes_heat = true,
};

static const struct tinyepd_mode epd2in13_v4_full = {
	.library = TINYEPD_GXEPD2,
	.module = "GxEPD2_213_GDEY0213B74",
	.setup = ssd1680_otp_setup,
	.otp_ms = 3500,		/* measured on the GDEM0213B74 */
	.ram = &next_twice,
	.sequence = OTP_FULL,
};

const struct tinyepd_panel tinyepd_2in13_v4 = {
	.chip = &tinyepd_ssd1680,
	.width = 122,
	.height = 250,
	.width_mm = 24,
	.height_mm = 49,
	.modes = {
		[TINYEPD_PARTIAL] = &epd2in13_v4_partial,
		[TINYEPD_FAST] = &epd2in13_v4_fast,
		[TINYEPD_FULL] = &epd2in13_v4_full,
	},
};

/* 2.13" V3 */

static const struct tinyepd_step epd2in13_v3_partial_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, 0x00, SSD_SOURCES_FROM_8),
	TINYEPD_SEND_WAVEFORM,
	TINYEPD_WRITE(SSD_END_OPTION, 0x22),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x17),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
	TINYEPD_WRITE(SSD_VCOM, 0x36),
	TINYEPD_WRITE(SSD_DISPLAY_OPTION, 0, 0, 0, 0, 0, SSD_OPTION_PING_PONG, 0, 0, 0, 0),
	{ }
};

static const struct tinyepd_group epd2in13_v3_partial_groups[] = {
	{ 1, { 20 }, { "G", "L", "H", "G" } },
	{ 1, { 1 },  { "H", "L", "H", "L" } },
	{ 1, { 1 } },
};

static const struct tinyepd_mode epd2in13_v3_partial = {
	.library = TINYEPD_WAVESHARE,
	.module = "epd2in13_V3",
	.setup = epd2in13_v3_partial_setup,
	.waveform = { epd2in13_v3_partial_groups, ARRAY_SIZE(epd2in13_v3_partial_groups) },
	.ram = &shown_and_next,
	.sequence = REGISTER_PARTIAL,
};

static const struct tinyepd_step epd2in13_v3_full_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, 0x00, SSD_SOURCES_FROM_8),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_SEND_WAVEFORM,
	TINYEPD_WRITE(SSD_END_OPTION, 0x22),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x17),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
	TINYEPD_WRITE(SSD_VCOM, 0x36),
	{ }
};

static const struct tinyepd_group epd2in13_v3_full_groups[] = {
	{ 1, { 15 },	    { "L",    "H",    "L",    "H" } },
	{ 3, { 15, 0, 15 }, { "HGLL", "HGLL", "HGLL", "HGLL" } },
	{ 1, { 15 },	    { "H",    "L",    "H",    "L" } },
	{ 1, { 1 } },
};

static const struct tinyepd_mode epd2in13_v3_full = {
	.library = TINYEPD_WAVESHARE,
	.module = "epd2in13_V3",
	.setup = epd2in13_v3_full_setup,
	.waveform = { epd2in13_v3_full_groups, ARRAY_SIZE(epd2in13_v3_full_groups) },
	.ram = &next_twice,
	.sequence = REGISTER_FLASH,
};

const struct tinyepd_panel tinyepd_2in13_v3 = {
	.chip = &tinyepd_ssd1680,
	.width = 122,
	.height = 250,
	.width_mm = 24,
	.height_mm = 49,
	.modes = {
		[TINYEPD_PARTIAL] = &epd2in13_v3_partial,
		[TINYEPD_FULL] = &epd2in13_v3_full,
	},
};

/* 2.9" V2 */

static const struct tinyepd_step epd2in9_v2_partial_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, 0x00, SSD_SOURCES_FROM_8),
	TINYEPD_SEND_WAVEFORM,
	TINYEPD_WRITE(SSD_END_OPTION, 0x22),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x17),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x41, 0xb0, 0x32),
	TINYEPD_WRITE(SSD_VCOM, 0x36),
	TINYEPD_WRITE(SSD_DISPLAY_OPTION, 0, 0, 0, 0, 0, SSD_OPTION_PING_PONG, 0, 0, 0, 0),
	{ }
};

static const struct tinyepd_group epd2in9_v2_partial_groups[] = {
	{ 2, { 10 }, { "G", "L", "H", "G" } },
	{ 1, { 1 },  { "H", "L", "H", "L" } },
	{ 1, { 1 } },
};

static const struct tinyepd_mode epd2in9_v2_partial = {
	.library = TINYEPD_WAVESHARE,
	.module = "epd2in9_V2",
	.setup = epd2in9_v2_partial_setup,
	.waveform = { epd2in9_v2_partial_groups, ARRAY_SIZE(epd2in9_v2_partial_groups) },
	.ram = &shown_and_next,
	.sequence = REGISTER_PARTIAL,
};

static const struct tinyepd_step epd2in9_v2_fast_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, 0x00, SSD_SOURCES_FROM_8),
	TINYEPD_SEND_WAVEFORM,
	TINYEPD_WRITE(SSD_END_OPTION, 0x22),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x17),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
	TINYEPD_WRITE(SSD_VCOM, 0x36),
	{ }
};

/* The empty groups are Waveshare's too. */
static const struct tinyepd_group epd2in9_v2_fast_groups[] = {
	{ 3, { 20, 8 },		 { "LG",   "GH",   "LG",   "GH" } },
	{ 2, { 10, 10, 10, 10 }, { "HLHL", "HLHL", "HLHL", "HLHL" } },
	{ 1 }, { 1 }, { 1 }, { 1 }, { 1 }, { 1 },
	{ 2, { 20, 8, 1 },	 { "HGG",  "GLG",  "HGG",  "GLG" } },
	{ 2 },
};

/* This is Waveshare's ordinary refresh, which is far shorter than the OTP's. */
static const struct tinyepd_mode epd2in9_v2_fast = {
	.library = TINYEPD_WAVESHARE,
	.module = "epd2in9_V2",
	.setup = epd2in9_v2_fast_setup,
	.waveform = { epd2in9_v2_fast_groups, ARRAY_SIZE(epd2in9_v2_fast_groups), .hz = 100 },
	.ram = &next_twice,
	.sequence = REGISTER_FLASH,
};

static const struct tinyepd_mode epd2in9_v2_full = {
	.library = TINYEPD_GXEPD2,
	.module = "GxEPD2_290_T94_V2",
	.setup = ssd1680_otp_setup,
	.otp_ms = 3840,
	.ram = &next_twice,
	.sequence = OTP_FULL,
};

const struct tinyepd_panel tinyepd_2in9_v2 = {
	.chip = &tinyepd_ssd1680,
	.width = 128,
	.height = 296,
	.width_mm = 29,
	.height_mm = 67,
	.modes = {
		[TINYEPD_PARTIAL] = &epd2in9_v2_partial,
		[TINYEPD_FAST] = &epd2in9_v2_fast,
		[TINYEPD_FULL] = &epd2in9_v2_full,
	},
};

/* GDEY029T94 */

static const struct tinyepd_mode gdey029t94_partial = {
	.library = TINYEPD_GXEPD2,
	.module = "GxEPD2_290_GDEY029T94",
	.setup = ssd1680_otp_setup,
	.otp_ms = 360,
	.ram = &shown_and_next,
	.sequence = OTP_PARTIAL,
};

static const struct tinyepd_mode gdey029t94_fast = {
	.library = TINYEPD_GXEPD2,
	.module = "GxEPD2_290_GDEY029T94",
	.setup = ssd1680_otp_fast_setup,
	.otp_ms = 1720,
	.ram = &next_twice,
	.sequence = OTP_FAST,
	.fakes_heat = true,
};

static const struct tinyepd_mode gdey029t94_full = {
	.library = TINYEPD_GXEPD2,
	.module = "GxEPD2_290_GDEY029T94",
	.setup = ssd1680_otp_setup,
	.otp_ms = 3150,		/* measured on the GDEM029T94 */
	.ram = &next_twice,
	.sequence = OTP_FULL,
};

const struct tinyepd_panel tinyepd_029t94 = {
	.chip = &tinyepd_ssd1680,
	.width = 128,
	.height = 296,
	.width_mm = 29,
	.height_mm = 67,
	.modes = {
		[TINYEPD_PARTIAL] = &gdey029t94_partial,
		[TINYEPD_FAST] = &gdey029t94_fast,
		[TINYEPD_FULL] = &gdey029t94_full,
	},
};

/* 1.54" V2: some of Waveshare's stock has no partial waveform in OTP (sqfmi/Watchy issue 182). */

static const struct tinyepd_step epd1in54_v2_partial_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_SEND_WAVEFORM,
	TINYEPD_WRITE(SSD_END_OPTION, 0x02),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x17),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x41, 0xb0, 0x32),
	TINYEPD_WRITE(SSD_VCOM, 0x28),
	TINYEPD_WRITE(SSD_DISPLAY_OPTION, 0, 0, 0, 0, 0, SSD_OPTION_PING_PONG, 0, 0, 0, 0),
	{ }
};

static const struct tinyepd_group epd1in54_v2_partial_groups[] = {
	{ 1, { 15 },   { "G",  "L",  "H",  "G" } },
	{ 1, { 1, 1 }, { "HG", "LG", "HG", "LG" } },
};

static const struct tinyepd_mode epd1in54_v2_partial = {
	.library = TINYEPD_WAVESHARE,
	.module = "epd1in54_V2",
	.setup = epd1in54_v2_partial_setup,
	.waveform = { epd1in54_v2_partial_groups, ARRAY_SIZE(epd1in54_v2_partial_groups) },
	.ram = &shown_and_next,
	.sequence = REGISTER_PARTIAL,
};

static const struct tinyepd_step epd1in54_v2_full_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_SEQUENCE, SSD_CLOCK_ON | SSD_READ_SENSOR | SSD_LOAD_OTP | SSD_CLOCK_OFF),
	TINYEPD_RUN(SSD_ACTIVATE, LOAD_OTP_MS),
	TINYEPD_SEND_WAVEFORM,
	TINYEPD_WRITE(SSD_END_OPTION, 0x22),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x17),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
	TINYEPD_WRITE(SSD_VCOM, 0x20),
	{ }
};

static const struct tinyepd_group epd1in54_v2_full_groups[] = {
	{ 1, { 10 },	     { "L",    "H",    "L",    "H" } },
	{ 3, { 8, 1, 8, 1 }, { "HGLG", "HGLG", "HGLG", "HGLG" } },
	{ 1, { 10 },	     { "H",    "L",    "H",    "L" } },
};

static const struct tinyepd_mode epd1in54_v2_full = {
	.library = TINYEPD_WAVESHARE,
	.module = "epd1in54_V2",
	.setup = epd1in54_v2_full_setup,
	.waveform = { epd1in54_v2_full_groups, ARRAY_SIZE(epd1in54_v2_full_groups) },
	.ram = &next_twice,
	.sequence = REGISTER_FLASH,
};

const struct tinyepd_panel tinyepd_1in54_v2 = {
	.chip = &tinyepd_ssd1681,
	.width = 200,
	.height = 200,
	.width_mm = 27,
	.height_mm = 27,
	.modes = {
		[TINYEPD_PARTIAL] = &epd1in54_v2_partial,
		[TINYEPD_FULL] = &epd1in54_v2_full,
	},
};

/* 4.2" V2: Waveshare's epd4in2_V2 reaches the same three states. */

static const struct tinyepd_step epd4in2_v2_partial_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, 0x00, 0x00),
	{ }
};

static const struct tinyepd_mode epd4in2_v2_partial = {
	.library = TINYEPD_GXEPD2,
	.module = "GxEPD2_420_GDEY042T81",
	.setup = epd4in2_v2_partial_setup,
	.otp_ms = 360,
	.ram = &shown_and_next,
	.sequence = OTP_PARTIAL,
};

static const struct tinyepd_step epd4in2_v2_fast_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, SSD_OLD_AS_ZERO, 0x00),
	TINYEPD_WRITE(SSD_TEMPERATURE, 0x6e),
	{ }
};

static const struct tinyepd_mode epd4in2_v2_fast = {
	.library = TINYEPD_GXEPD2,
	.module = "GxEPD2_420_GDEY042T81",
	.setup = epd4in2_v2_fast_setup,
	.otp_ms = 1140,
	.ram = &next_twice,
	.sequence = OTP_FAST,
	.fakes_heat = true,
};

static const struct tinyepd_step epd4in2_v2_full_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, SSD_OLD_AS_ZERO, 0x00),
	{ }
};

static const struct tinyepd_mode epd4in2_v2_full = {
	.library = TINYEPD_GXEPD2,
	.module = "GxEPD2_420_GDEY042T81",
	.setup = epd4in2_v2_full_setup,
	.otp_ms = 3500,		/* not measured: the 2.13" V4's stands in */
	.ram = &next_twice,
	.sequence = OTP_FULL,
};

const struct tinyepd_panel tinyepd_4in2_v2 = {
	.chip = &tinyepd_ssd1683,
	.width = 400,
	.height = 300,
	.width_mm = 85,
	.height_mm = 64,
	.modes = {
		[TINYEPD_PARTIAL] = &epd4in2_v2_partial,
		[TINYEPD_FAST] = &epd4in2_v2_fast,
		[TINYEPD_FULL] = &epd4in2_v2_full,
	},
};
