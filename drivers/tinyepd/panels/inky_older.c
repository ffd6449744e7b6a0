// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pimoroni's pHATs in black, red and yellow, and its first wHATs.
 */

#include "panels/ssd16xx.h"

#define INKY_HZ		488000

/*
 * The first pHAT and wHAT. Their chip is probably an SSD1675, says Inky's issue 6.
 * Inky scans one gate more than they have. The colour needs a voltage of its own.
 */

/* Five rows of seven groups' levels, and then each group's frames and repeats. */
static const struct tinyepd_lut v1_black_luts[] = {
	TINYEPD_LUT(SSD_LUT, 70,
		    0x48, 0xa0, 0x10, 0x10, 0x13, 0x00, 0x00,
		    0x48, 0xa0, 0x80, 0x00, 0x03, 0x00, 0x00,
		    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
		    0x48, 0xa5, 0x00, 0xbb, 0x00, 0x00, 0x00,
		    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
		    0x10, 0x04, 0x04, 0x04, 0x04,
		    0x10, 0x04, 0x04, 0x04, 0x04,
		    0x04, 0x08, 0x08, 0x10, 0x10),
	{ }
};

static const struct tinyepd_lut v1_red_luts[] = {
	TINYEPD_LUT(SSD_LUT, 70,
		    0x48, 0xa0, 0x10, 0x10, 0x13, 0x00, 0x00,
		    0x48, 0xa0, 0x80, 0x00, 0x03, 0x00, 0x00,
		    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
		    0x48, 0xa5, 0x00, 0xbb, 0x00, 0x00, 0x00,
		    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
		    0x40, 0x0c, 0x20, 0x0c, 0x06,
		    0x10, 0x08, 0x04, 0x04, 0x06,
		    0x04, 0x08, 0x08, 0x10, 0x10,
		    0x02, 0x02, 0x02, 0x40, 0x20,
		    0x02, 0x02, 0x02, 0x02, 0x02),
	{ }
};

static const struct tinyepd_lut v1_red_ht_luts[] = {
	TINYEPD_LUT(SSD_LUT, 70,
		    0x48, 0xa0, 0x10, 0x10, 0x13, 0x10, 0x10,
		    0x48, 0xa0, 0x80, 0x00, 0x03, 0x80, 0x80,
		    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
		    0x48, 0xa5, 0x00, 0xbb, 0x00, 0x48, 0x00,
		    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
		    0x43, 0x0a, 0x1f, 0x0a, 0x04,
		    0x10, 0x08, 0x04, 0x04, 0x06,
		    0x04, 0x08, 0x08, 0x10, 0x0b,
		    0x02, 0x04, 0x04, 0x40, 0x10,
		    0x06, 0x06, 0x06, 0x02, 0x02),
	{ }
};

static const struct tinyepd_lut v1_yellow_luts[] = {
	TINYEPD_LUT(SSD_LUT, 70,
		    0xfa, 0x94, 0x8c, 0xc0, 0xd0, 0x00, 0x00,
		    0xfa, 0x94, 0x2c, 0x80, 0xe0, 0x00, 0x00,
		    0xfa, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
		    0xfa, 0x94, 0xf8, 0x80, 0x50, 0x00, 0xcc,
		    0xbf, 0x58, 0xfc, 0x80, 0xd0, 0x00, 0x11,
		    0x40, 0x10, 0x40, 0x10, 0x08,
		    0x08, 0x10, 0x04, 0x04, 0x10,
		    0x08, 0x08, 0x03, 0x08, 0x20,
		    0x08, 0x04, 0x00, 0x00, 0x10,
		    0x10, 0x08, 0x08, 0x00, 0x20),
	{ }
};

/* The first pHAT. Its times are what owners report: forums.pimoroni.com, topic 6955. */

static const struct tinyepd_step phat_v1_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_ANALOG_BLOCK, 0x54),
	TINYEPD_WRITE(SSD_DIGITAL_BLOCK, 0x3b),
	TINYEPD_WRITE(SSD_GATES, 0xd4, 0x00, 0x00),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x17),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x41, 0xac, 0x32),
	TINYEPD_WRITE(SSD_DUMMY_LINES, 0x07),
	TINYEPD_WRITE(SSD_LINE_TIME, 0x04),
	TINYEPD_WRITE(SSD_VCOM, 0x3c),
	TINYEPD_SEND_WAVEFORM,
	{ }
};

static const struct tinyepd_step phat_v1_yellow_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_ANALOG_BLOCK, 0x54),
	TINYEPD_WRITE(SSD_DIGITAL_BLOCK, 0x3b),
	TINYEPD_WRITE(SSD_GATES, 0xd4, 0x00, 0x00),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x17),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x07, 0xac, 0x32),
	TINYEPD_WRITE(SSD_DUMMY_LINES, 0x07),
	TINYEPD_WRITE(SSD_LINE_TIME, 0x04),
	TINYEPD_WRITE(SSD_VCOM, 0x3c),
	TINYEPD_SEND_WAVEFORM,
	{ }
};

static const struct tinyepd_mode phat_v1_black_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_INKY, "inky"),
	.setup = phat_v1_setup,
	.luts = v1_black_luts,
	.luts_ms = 8000,
	.ram = &tinyepd_ssd_no_colour,
	.sequence = REGISTER_FLASH,
};

const struct tinyepd_panel tinyepd_inky_phat_v1_black = {
	.chip = &tinyepd_ssd1675,
	.board = &tinyepd_inky_v1_board,
	.width = 104,
	.height = 212,
	.width_mm = 24,
	.height_mm = 49,
	.spi_hz = INKY_HZ,
	/* Inky's inky */
	.waits = { .supply_ms = TINYEPD_INKY_SUPPLY_MS, .reset_ms = 100 },
	.modes = {
		[TINYEPD_FULL] = &phat_v1_black_full,
	},
};

static const struct tinyepd_mode phat_v1_red_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_INKY, "inky"),
	.setup = phat_v1_setup,
	.luts = v1_red_luts,
	.luts_ms = 15000,
	.ram = &tinyepd_ssd_colour_is_1,
	.sequence = REGISTER_FLASH,
};

const struct tinyepd_panel tinyepd_inky_phat_v1_red = {
	.chip = &tinyepd_ssd1675,
	.board = &tinyepd_inky_v1_board,
	.colours = &tinyepd_with_red,
	.width = 104,
	.height = 212,
	.width_mm = 24,
	.height_mm = 49,
	.spi_hz = INKY_HZ,
	/* Inky's inky */
	.waits = { .supply_ms = TINYEPD_INKY_SUPPLY_MS, .reset_ms = 100 },
	.modes = {
		[TINYEPD_FULL] = &phat_v1_red_full,
	},
};

static const struct tinyepd_mode phat_v1_red_ht_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_INKY, "inky"),
	.setup = phat_v1_setup,
	.luts = v1_red_ht_luts,
	.luts_ms = 15000,
	.ram = &tinyepd_ssd_colour_is_1,
	.sequence = REGISTER_FLASH,
	.untimed = true,
};

const struct tinyepd_panel tinyepd_inky_phat_v1_red_ht = {
	.chip = &tinyepd_ssd1675,
	.board = &tinyepd_inky_v1_board,
	.colours = &tinyepd_with_red,
	.width = 104,
	.height = 212,
	.width_mm = 24,
	.height_mm = 49,
	.spi_hz = INKY_HZ,
	/* Inky's inky */
	.waits = { .supply_ms = TINYEPD_INKY_SUPPLY_MS, .reset_ms = 100 },
	.modes = {
		[TINYEPD_FULL] = &phat_v1_red_ht_full,
	},
};

static const struct tinyepd_mode phat_v1_yellow_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_INKY, "inky"),
	.setup = phat_v1_yellow_setup,
	.luts = v1_yellow_luts,
	.luts_ms = 15000,
	.ram = &tinyepd_ssd_colour_is_1,
	.sequence = REGISTER_FLASH,
	.untimed = true,
};

const struct tinyepd_panel tinyepd_inky_phat_v1_yellow = {
	.chip = &tinyepd_ssd1675,
	.board = &tinyepd_inky_v1_board,
	.colours = &tinyepd_with_yellow,
	.width = 104,
	.height = 212,
	.width_mm = 24,
	.height_mm = 49,
	.spi_hz = INKY_HZ,
	/* Inky's inky */
	.waits = { .supply_ms = TINYEPD_INKY_SUPPLY_MS, .reset_ms = 100 },
	.modes = {
		[TINYEPD_FULL] = &phat_v1_yellow_full,
	},
};

/* The first wHAT. Nobody has timed it, so the pHAT's times stand in. */

static const struct tinyepd_step what_v1_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_ANALOG_BLOCK, 0x54),
	TINYEPD_WRITE(SSD_DIGITAL_BLOCK, 0x3b),
	TINYEPD_WRITE(SSD_GATES, 0x2c, 0x01, 0x00),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x17),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x41, 0xac, 0x32),
	TINYEPD_WRITE(SSD_DUMMY_LINES, 0x07),
	TINYEPD_WRITE(SSD_LINE_TIME, 0x04),
	TINYEPD_WRITE(SSD_VCOM, 0x3c),
	TINYEPD_SEND_WAVEFORM,
	{ }
};

static const struct tinyepd_step what_v1_red_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_ANALOG_BLOCK, 0x54),
	TINYEPD_WRITE(SSD_DIGITAL_BLOCK, 0x3b),
	TINYEPD_WRITE(SSD_GATES, 0x2c, 0x01, 0x00),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x17),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x30, 0xac, 0x22),
	TINYEPD_WRITE(SSD_DUMMY_LINES, 0x07),
	TINYEPD_WRITE(SSD_LINE_TIME, 0x04),
	TINYEPD_WRITE(SSD_VCOM, 0x3c),
	TINYEPD_SEND_WAVEFORM,
	{ }
};

static const struct tinyepd_step what_v1_yellow_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_ANALOG_BLOCK, 0x54),
	TINYEPD_WRITE(SSD_DIGITAL_BLOCK, 0x3b),
	TINYEPD_WRITE(SSD_GATES, 0x2c, 0x01, 0x00),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x17),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x07, 0xac, 0x32),
	TINYEPD_WRITE(SSD_DUMMY_LINES, 0x07),
	TINYEPD_WRITE(SSD_LINE_TIME, 0x04),
	TINYEPD_WRITE(SSD_VCOM, 0x3c),
	TINYEPD_SEND_WAVEFORM,
	{ }
};

static const struct tinyepd_mode what_v1_black_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_INKY, "inky"),
	.setup = what_v1_setup,
	.luts = v1_black_luts,
	.luts_ms = 8000,
	.ram = &tinyepd_ssd_no_colour,
	.sequence = REGISTER_FLASH,
	.untimed = true,
};

const struct tinyepd_panel tinyepd_inky_what_v1_black = {
	.chip = &tinyepd_ssd1675,
	.board = &tinyepd_inky_v1_board,
	.width = 400,
	.height = 300,
	.width_mm = 85,
	.height_mm = 64,
	.spi_hz = INKY_HZ,
	/* Inky's inky */
	.waits = { .supply_ms = TINYEPD_INKY_SUPPLY_MS, .reset_ms = 100 },
	.modes = {
		[TINYEPD_FULL] = &what_v1_black_full,
	},
};

static const struct tinyepd_mode what_v1_red_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_INKY, "inky"),
	.setup = what_v1_red_setup,
	.luts = v1_red_luts,
	.luts_ms = 15000,
	.ram = &tinyepd_ssd_colour_is_1,
	.sequence = REGISTER_FLASH,
	.untimed = true,
};

const struct tinyepd_panel tinyepd_inky_what_v1_red = {
	.chip = &tinyepd_ssd1675,
	.board = &tinyepd_inky_v1_board,
	.colours = &tinyepd_with_red,
	.width = 400,
	.height = 300,
	.width_mm = 85,
	.height_mm = 64,
	.spi_hz = INKY_HZ,
	/* Inky's inky */
	.waits = { .supply_ms = TINYEPD_INKY_SUPPLY_MS, .reset_ms = 100 },
	.modes = {
		[TINYEPD_FULL] = &what_v1_red_full,
	},
};

static const struct tinyepd_mode what_v1_red_ht_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_INKY, "inky"),
	.setup = what_v1_red_setup,
	.luts = v1_red_ht_luts,
	.luts_ms = 15000,
	.ram = &tinyepd_ssd_colour_is_1,
	.sequence = REGISTER_FLASH,
	.untimed = true,
};

const struct tinyepd_panel tinyepd_inky_what_v1_red_ht = {
	.chip = &tinyepd_ssd1675,
	.board = &tinyepd_inky_v1_board,
	.colours = &tinyepd_with_red,
	.width = 400,
	.height = 300,
	.width_mm = 85,
	.height_mm = 64,
	.spi_hz = INKY_HZ,
	/* Inky's inky */
	.waits = { .supply_ms = TINYEPD_INKY_SUPPLY_MS, .reset_ms = 100 },
	.modes = {
		[TINYEPD_FULL] = &what_v1_red_ht_full,
	},
};

static const struct tinyepd_mode what_v1_yellow_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_INKY, "inky"),
	.setup = what_v1_yellow_setup,
	.luts = v1_yellow_luts,
	.luts_ms = 15000,
	.ram = &tinyepd_ssd_colour_is_1,
	.sequence = REGISTER_FLASH,
	.untimed = true,
};

const struct tinyepd_panel tinyepd_inky_what_v1_yellow = {
	.chip = &tinyepd_ssd1675,
	.board = &tinyepd_inky_v1_board,
	.colours = &tinyepd_with_yellow,
	.width = 400,
	.height = 300,
	.width_mm = 85,
	.height_mm = 64,
	.spi_hz = INKY_HZ,
	/* Inky's inky */
	.waits = { .supply_ms = TINYEPD_INKY_SUPPLY_MS, .reset_ms = 100 },
	.modes = {
		[TINYEPD_FULL] = &what_v1_yellow_full,
	},
};

/*
 * The later pHAT. Inky calls its chip an SSD1608, but it has two planes, and the
 * black glass is a DEPG0213BN, which has an SSD1680. The refresh loads the OTP's
 * waveform over Inky's (its issue 63). Nobody has timed it: Waveshare's 2.13" stand in.
 */

static const struct tinyepd_step phat_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(1000),
	TINYEPD_WRITE(SSD_DUMMY_LINES, 0x1b),
	TINYEPD_WRITE(SSD_LINE_TIME, 0x0b),
	TINYEPD_WRITE(SSD_VCOM, 0x70),
	TINYEPD_SEND_WAVEFORM,
	{ }
};

static const struct tinyepd_lut phat_luts[] = {
	TINYEPD_LUT(SSD_LUT, 30,
		    0x02, 0x02, 0x01, 0x11, 0x12, 0x12, 0x22, 0x22, 0x66, 0x69,
		    0x69, 0x59, 0x58, 0x99, 0x99, 0x88, 0x00, 0x00, 0x00, 0x00,
		    0xf8, 0xb4, 0x13, 0x51, 0x35, 0x51, 0x51, 0x19, 0x01, 0x00),
	{ }
};

static const struct tinyepd_mode phat_black_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_INKY, "inky_ssd1608"),
	.setup = phat_setup,
	.luts = phat_luts,
	.otp_ms = 3500,
	.ram = &tinyepd_ssd_no_colour,
	.sequence = OTP_BY_DEFAULT,
	.untimed = true,
};

static const struct tinyepd_mode phat_colour_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_INKY, "inky_ssd1608"),
	.setup = phat_setup,
	.luts = phat_luts,
	.otp_ms = 14600,
	.ram = &tinyepd_ssd_colour_is_1,
	.sequence = OTP_BY_DEFAULT,
	.untimed = true,
};

const struct tinyepd_panel tinyepd_inky_phat_black = {
	.chip = &tinyepd_ssd1680,
	.board = &tinyepd_inky_ssd1683_board,
	.width = 122,
	.height = 250,
	.width_mm = 24,
	.height_mm = 49,
	.spare_bytes = 1,
	.spi_hz = INKY_HZ,
	/* Inky's inky_ssd1608 */
	.waits = { .supply_ms = TINYEPD_INKY_SUPPLY_MS, .reset_ms = 500 },
	.modes = {
		[TINYEPD_FULL] = &phat_black_full,
	},
};

const struct tinyepd_panel tinyepd_inky_phat_red = {
	.chip = &tinyepd_ssd1680,
	.board = &tinyepd_inky_ssd1683_board,
	.colours = &tinyepd_with_red,
	.width = 122,
	.height = 250,
	.width_mm = 24,
	.height_mm = 49,
	.spare_bytes = 1,
	.spi_hz = INKY_HZ,
	/* Inky's inky_ssd1608 */
	.waits = { .supply_ms = TINYEPD_INKY_SUPPLY_MS, .reset_ms = 500 },
	.modes = {
		[TINYEPD_FULL] = &phat_colour_full,
	},
};

const struct tinyepd_panel tinyepd_inky_phat_yellow = {
	.chip = &tinyepd_ssd1680,
	.board = &tinyepd_inky_ssd1683_board,
	.colours = &tinyepd_with_yellow,
	.width = 122,
	.height = 250,
	.width_mm = 24,
	.height_mm = 49,
	.spare_bytes = 1,
	.spi_hz = INKY_HZ,
	/* Inky's inky_ssd1608 */
	.waits = { .supply_ms = TINYEPD_INKY_SUPPLY_MS, .reset_ms = 500 },
	.modes = {
		[TINYEPD_FULL] = &phat_colour_full,
	},
};
