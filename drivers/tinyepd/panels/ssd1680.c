// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels with the SSD1680.
 */

#include "panels/ssd16xx.h"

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

/* GxEPD2_4G scans 296 gates on the 2.13" too. */
static const struct tinyepd_step ssd1680_grey_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_ANALOG_BLOCK, 0x54),
	TINYEPD_WRITE(SSD_DIGITAL_BLOCK, 0x3b),
	TINYEPD_WRITE(SSD_GATES, 0x27, 0x01, 0x00),
	TINYEPD_WRITE(SSD_VCOM, 0x1c),
	TINYEPD_WRITE(SSD_END_OPTION, 0x22),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x17),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, 0x00, SSD_SOURCES_FROM_8),
	TINYEPD_SEND_WAVEFORM,
	{ }
};

/* 2.13" V4: Waveshare's epd2in13_V4 reaches the same three states. */

static const struct tinyepd_mode epd2in13_v4_partial = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_213_GDEY0213B74"),
	.setup = ssd1680_otp_setup,
	.otp_ms = 460,
	.ram = &tinyepd_ssd_shown_and_next,
	.sequence = OTP_PARTIAL,
};

static const struct tinyepd_mode epd2in13_v4_fast = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_213_GDEY0213B74"),
	.setup = ssd1680_otp_fast_setup,
	.otp_ms = 1620,
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FAST,
	.fakes_heat = true,
};

static const struct tinyepd_mode epd2in13_v4_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_213_GDEY0213B74"),
	.setup = ssd1680_otp_setup,
	.otp_ms = 3500,		/* measured on the GDEM0213B74 */
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FULL,
};

static const struct tinyepd_mode epd2in13_v4_grey = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2_4G, "GxEPD2_213_GDEY0213B74"),
	.setup = ssd1680_grey_setup,
	.waveform = { tinyepd_ssd_grey_groups, ARRAY_SIZE(tinyepd_ssd_grey_groups) },
	.ram = &tinyepd_ssd_greys_black_is_1,
	.sequence = REGISTER_FLASH,
};

const struct tinyepd_panel tinyepd_2in13_v4 = {
	.chip = &tinyepd_ssd1680,
	.width = 122,
	.height = 250,
	.width_mm = 24,
	.height_mm = 49,
	/* GxEPD2_213_GDEY0213B74 */
	.waits = { .supply_ms = 10, .reset_ms = 20 },
	.modes = {
		[TINYEPD_PARTIAL] = &epd2in13_v4_partial,
		[TINYEPD_FAST] = &epd2in13_v4_fast,
		[TINYEPD_FULL] = &epd2in13_v4_full,
		[TINYEPD_GREY] = &epd2in13_v4_grey,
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
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd2in13_V3"),
	.setup = epd2in13_v3_partial_setup,
	.waveform = { epd2in13_v3_partial_groups, ARRAY_SIZE(epd2in13_v3_partial_groups) },
	.ram = &tinyepd_ssd_shown_and_next,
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
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd2in13_V3"),
	.setup = epd2in13_v3_full_setup,
	.waveform = { epd2in13_v3_full_groups, ARRAY_SIZE(epd2in13_v3_full_groups) },
	.ram = &tinyepd_ssd_next_twice,
	.sequence = REGISTER_FLASH,
};

const struct tinyepd_panel tinyepd_2in13_v3 = {
	.chip = &tinyepd_ssd1680,
	.width = 122,
	.height = 250,
	.width_mm = 24,
	.height_mm = 49,
	/* Waveshare's epd2in13_V3 */
	.waits = { .supply_ms = 20, .reset_ms = 20 },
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
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd2in9_V2"),
	.setup = epd2in9_v2_partial_setup,
	.waveform = { epd2in9_v2_partial_groups, ARRAY_SIZE(epd2in9_v2_partial_groups) },
	.ram = &tinyepd_ssd_shown_and_next,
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
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd2in9_V2"),
	.setup = epd2in9_v2_fast_setup,
	.waveform = { epd2in9_v2_fast_groups, ARRAY_SIZE(epd2in9_v2_fast_groups), .hz = 100 },
	.ram = &tinyepd_ssd_next_twice,
	.sequence = REGISTER_FLASH,
};

static const struct tinyepd_mode epd2in9_v2_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_290_T94_V2"),
	.setup = ssd1680_otp_setup,
	.otp_ms = 3840,
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FULL,
};

/* Waveshare reaches the same sources by starting its rows at the second byte. */
static const struct tinyepd_step epd2in9_v2_grey_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, 0x00, SSD_SOURCES_FROM_8),
	TINYEPD_SEND_WAVEFORM,
	TINYEPD_WRITE(SSD_END_OPTION, 0x22),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x17),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x41, 0xae, 0x32),
	TINYEPD_WRITE(SSD_VCOM, 0x28),
	{ }
};

static const struct tinyepd_group epd2in9_v2_grey_groups[] = {
	{ 1, { 0, 2, 5, 20 }, { "GGGG", "GLGG", "GLLG", "GLLL" } },
	{ 2, { 30, 30 },      { "HL",   "HL",   "HL",   "HL",  "LH" }, .hz = 100 },
	{ 1, { 0, 2, 5, 20 }, { "GGGG", "GHGG", "GHHG", "GHHH" } },
	{ 1 }, { 1 }, { 1 }, { 1 }, { 1 }, { 1 }, { 1, .hz = 75 }, { 1, .hz = 75 },
};

static const struct tinyepd_mode epd2in9_v2_grey = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd2in9_V2"),
	.setup = epd2in9_v2_grey_setup,
	.waveform = { epd2in9_v2_grey_groups, ARRAY_SIZE(epd2in9_v2_grey_groups) },
	.ram = &tinyepd_ssd_greys_black_is_1,
	.sequence = REGISTER_FLASH,
};

const struct tinyepd_panel tinyepd_2in9_v2 = {
	.chip = &tinyepd_ssd1680,
	.width = 128,
	.height = 296,
	.width_mm = 29,
	.height_mm = 67,
	/* GxEPD2_290_T94_V2 */
	.waits = { .supply_ms = 10, .reset_ms = 20 },
	.modes = {
		[TINYEPD_PARTIAL] = &epd2in9_v2_partial,
		[TINYEPD_FAST] = &epd2in9_v2_fast,
		[TINYEPD_FULL] = &epd2in9_v2_full,
		[TINYEPD_GREY] = &epd2in9_v2_grey,
	},
};

/* GDEY029T94 */

static const struct tinyepd_mode gdey029t94_partial = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_290_GDEY029T94"),
	.setup = ssd1680_otp_setup,
	.otp_ms = 360,
	.ram = &tinyepd_ssd_shown_and_next,
	.sequence = OTP_PARTIAL,
};

static const struct tinyepd_mode gdey029t94_fast = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_290_GDEY029T94"),
	.setup = ssd1680_otp_fast_setup,
	.otp_ms = 1720,
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FAST,
	.fakes_heat = true,
};

static const struct tinyepd_mode gdey029t94_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_290_GDEY029T94"),
	.setup = ssd1680_otp_setup,
	.otp_ms = 3150,		/* measured on the GDEM029T94 */
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FULL,
};

const struct tinyepd_panel tinyepd_029t94 = {
	.chip = &tinyepd_ssd1680,
	.width = 128,
	.height = 296,
	.width_mm = 29,
	.height_mm = 67,
	/* GxEPD2_290_GDEY029T94 */
	.waits = { .supply_ms = 10, .reset_ms = 20 },
	.modes = {
		[TINYEPD_PARTIAL] = &gdey029t94_partial,
		[TINYEPD_FAST] = &gdey029t94_fast,
		[TINYEPD_FULL] = &gdey029t94_full,
	},
};

/* GDEM0213B74 */

static const struct tinyepd_mode gdem0213b74_partial = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_213_B74"),
	.setup = ssd1680_otp_setup,
	.otp_ms = 455,
	.ram = &tinyepd_ssd_shown_and_next,
	.sequence = OTP_PARTIAL,
};

static const struct tinyepd_mode gdem0213b74_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_213_B74"),
	.setup = ssd1680_otp_setup,
	.otp_ms = 3500,
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FULL,
};

const struct tinyepd_panel tinyepd_m0213b74 = {
	.chip = &tinyepd_ssd1680,
	.width = 122,
	.height = 250,
	.width_mm = 24,
	.height_mm = 49,
	/* GxEPD2_213_B74 */
	.waits = { .supply_ms = 10, .reset_ms = 20 },
	.modes = {
		[TINYEPD_PARTIAL] = &gdem0213b74_partial,
		[TINYEPD_FULL] = &gdem0213b74_full,
	},
};

/* GDEM029T94 */

static const struct tinyepd_mode gdem029t94_partial = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_290_T94"),
	.setup = ssd1680_otp_setup,
	.otp_ms = 458,
	.ram = &tinyepd_ssd_shown_and_next,
	.sequence = OTP_PARTIAL,
};

static const struct tinyepd_mode gdem029t94_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_290_T94"),
	.setup = ssd1680_otp_setup,
	.otp_ms = 3150,
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FULL,
};

static const struct tinyepd_mode gdem029t94_grey = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2_4G, "GxEPD2_290_T94"),
	.setup = ssd1680_grey_setup,
	.waveform = { tinyepd_ssd_grey_groups, ARRAY_SIZE(tinyepd_ssd_grey_groups) },
	.ram = &tinyepd_ssd_greys_black_is_1,
	.sequence = REGISTER_FLASH,
};

const struct tinyepd_panel tinyepd_m029t94 = {
	.chip = &tinyepd_ssd1680,
	.width = 128,
	.height = 296,
	.width_mm = 29,
	.height_mm = 67,
	/* GxEPD2_290_T94 */
	.waits = { .supply_ms = 10, .reset_ms = 20 },
	.modes = {
		[TINYEPD_PARTIAL] = &gdem029t94_partial,
		[TINYEPD_FULL] = &gdem029t94_full,
		[TINYEPD_GREY] = &gdem029t94_grey,
	},
};

/*
 * DEPG0213BN. GxEPD2 scans 296 gates. It sends a partial waveform too, but then
 * starts the booster with a sequence that loads the OTP's over it.
 */

static const struct tinyepd_step depg0213bn_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_GATES, 0x27, 0x01, 0x00),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, 0x00, SSD_SOURCES_FROM_8),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	{ }
};

static const struct tinyepd_mode depg0213bn_partial = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_213_BN"),
	.setup = depg0213bn_setup,
	.otp_ms = 640,
	.ram = &tinyepd_ssd_shown_and_next,
	.sequence = OTP_PARTIAL,
};

static const struct tinyepd_mode depg0213bn_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_213_BN"),
	.setup = depg0213bn_setup,
	.otp_ms = 4010,
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FULL,
};

const struct tinyepd_panel tinyepd_depg0213bn = {
	.chip = &tinyepd_ssd1680,
	.width = 122,
	.height = 250,
	.width_mm = 24,
	.height_mm = 49,
	/* GxEPD2_213_BN */
	.waits = { .supply_ms = 10, .reset_ms = 20 },
	.modes = {
		[TINYEPD_PARTIAL] = &depg0213bn_partial,
		[TINYEPD_FULL] = &depg0213bn_full,
	},
};

/* DEPG0290BS */

/* In GxEPD2, the voltages are those that its first full refresh has loaded from the OTP. */
static const struct tinyepd_step depg0290bs_partial_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, 0x00, SSD_SOURCES_FROM_8),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_SEQUENCE, SSD_CLOCK_ON | SSD_READ_SENSOR | SSD_LOAD_OTP | SSD_CLOCK_OFF),
	TINYEPD_RUN(SSD_ACTIVATE, LOAD_OTP_MS),
	TINYEPD_SEND_WAVEFORM,
	{ }
};

/* Waveshare gives the 2.66" this waveform too. */
static const struct tinyepd_group thirty_frames_groups[] = {
	{ 3, { 10 }, { "G", "L", "H", "G" } },
	{ 1, { 1 },  { "H", "L", "H", "L" } },
	{ 1, { 1 } },
};

static const struct tinyepd_mode depg0290bs_partial = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_290_BS"),
	.setup = depg0290bs_partial_setup,
	.waveform = { thirty_frames_groups, ARRAY_SIZE(thirty_frames_groups) },
	.ram = &tinyepd_ssd_shown_and_next,
	.sequence = REGISTER_PARTIAL,
};

static const struct tinyepd_mode depg0290bs_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_290_BS"),
	.setup = ssd1680_otp_setup,
	.otp_ms = 3840,
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FULL,
};

const struct tinyepd_panel tinyepd_depg0290bs = {
	.chip = &tinyepd_ssd1680,
	.width = 128,
	.height = 296,
	.width_mm = 29,
	.height_mm = 67,
	/* GxEPD2_290_BS */
	.waits = { .supply_ms = 10, .reset_ms = 20 },
	.modes = {
		[TINYEPD_PARTIAL] = &depg0290bs_partial,
		[TINYEPD_FULL] = &depg0290bs_full,
	},
};

/* 2.66" */

/* Waveshare reaches the same sources by starting its rows at the second byte. */
static const struct tinyepd_step epd2in66_partial_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(300),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, 0x00, SSD_SOURCES_FROM_8),
	TINYEPD_SEND_WAVEFORM,
	TINYEPD_WRITE(SSD_DISPLAY_OPTION, 0, 0, 0, 0, 0, SSD_OPTION_PING_PONG, 0, 0, 0, 0),
	{ }
};

static const struct tinyepd_mode epd2in66_partial = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd2in66"),
	.setup = epd2in66_partial_setup,
	.waveform = { thirty_frames_groups, ARRAY_SIZE(thirty_frames_groups) },
	.ram = &tinyepd_ssd_shown_and_next,
	.sequence = REGISTER_PARTIAL,
};

static const struct tinyepd_mode epd2in66_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_266_BN"),
	.setup = ssd1680_otp_setup,
	.otp_ms = 3850,
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FULL,
};

const struct tinyepd_panel tinyepd_2in66 = {
	.chip = &tinyepd_ssd1680,
	.width = 152,
	.height = 296,
	.width_mm = 31,
	.height_mm = 60,
	/* GxEPD2_266_BN */
	.waits = { .supply_ms = 10, .reset_ms = 20 },
	.modes = {
		[TINYEPD_PARTIAL] = &epd2in66_partial,
		[TINYEPD_FULL] = &epd2in66_full,
	},
};

/* 2.7" V2, which uses all of the chip's sources */

static const struct tinyepd_step epd2in7_v2_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	{ }
};

static const struct tinyepd_step epd2in7_v2_fast_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_TEMPERATURE, 0x64),
	{ }
};

static const struct tinyepd_mode epd2in7_v2_partial = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_270_GDEY027T91"),
	.setup = epd2in7_v2_setup,
	.otp_ms = 459,
	.ram = &tinyepd_ssd_shown_and_next,
	.sequence = OTP_PARTIAL,
};

static const struct tinyepd_mode epd2in7_v2_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_270_GDEY027T91"),
	.setup = epd2in7_v2_setup,
	.otp_ms = 3500,		/* not measured: the 2.13" V4's stands in */
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FULL,
};

static const struct tinyepd_mode epd2in7_v2_fast = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_270_GDEY027T91"),
	.setup = epd2in7_v2_fast_setup,
	.otp_ms = 1630,
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FAST,
	.fakes_heat = true,
};

static const struct tinyepd_step epd2in7_v2_grey_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_ANALOG_BLOCK, 0x54),
	TINYEPD_WRITE(SSD_DIGITAL_BLOCK, 0x3b),
	TINYEPD_WRITE(SSD_VCOM, 0x1c),
	TINYEPD_WRITE(SSD_END_OPTION, 0x22),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x17),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
	TINYEPD_SEND_WAVEFORM,
	{ }
};

static const struct tinyepd_mode epd2in7_v2_grey = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd2in7_V2"),
	.setup = epd2in7_v2_grey_setup,
	.waveform = { tinyepd_ssd_grey_groups, ARRAY_SIZE(tinyepd_ssd_grey_groups) },
	.ram = &tinyepd_ssd_greys_black_is_1,
	.sequence = REGISTER_FLASH,
};

const struct tinyepd_panel tinyepd_2in7_v2 = {
	.chip = &tinyepd_ssd1680,
	.width = 176,
	.height = 264,
	.width_mm = 38,
	.height_mm = 57,
	/* GxEPD2_270_GDEY027T91 */
	.waits = { .supply_ms = 10, .reset_ms = 20 },
	.modes = {
		[TINYEPD_PARTIAL] = &epd2in7_v2_partial,
		[TINYEPD_FAST] = &epd2in7_v2_fast,
		[TINYEPD_FULL] = &epd2in7_v2_full,
		[TINYEPD_GREY] = &epd2in7_v2_grey,
	},
};
