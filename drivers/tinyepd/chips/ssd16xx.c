// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Solomon command sets: the SSD1608's, and that of the SSD1680, SSD1681 and
 * SSD1683. Formats and border codes are from Solomon's data sheets.
 */

#include <linux/math.h>

#include "chips/command_set.h"
#include "panels/ssd16xx_regs.h"

/* The range of the temperature register, which counts sixteenths in its top 12 bits. */
#define MIN_MILLICELSIUS	(-55000)
#define MAX_MILLICELSIUS	127000

/* VCOM's level, which does not move the border's ink. */
#define SSD168X_BORDER_AT_VCOM	0x80

#define SSD1608_LUT_PHASES	20
#define SSD1608_LUT_SIZE	30

#define SSD168X_LUT_GROUPS	12
#define SSD168X_HZ_PER_CODE	25

struct ssd168x_timing {
	u8 frames_ab[2];
	u8 repeat_ab;
	u8 frames_cd[2];
	u8 repeat_cd;
	u8 repeat;
};

struct ssd168x_lut {
	u8 levels[TINYEPD_ROWS][SSD168X_LUT_GROUPS];
	struct ssd168x_timing timing[SSD168X_LUT_GROUPS];
	u8 rates[SSD168X_LUT_GROUPS / 2];
	u8 all_gates_on[3];
};

static_assert(sizeof(struct ssd168x_lut) == 153);

/* The border follows the WW row, follows the KK row, or has high impedance. */
static const u8 ssd1608_borders[TINYEPD_BORDERS] = {
	[TINYEPD_BORDER_WHITE] = 0x03,
	[TINYEPD_BORDER_BLACK] = 0x00,
	[TINYEPD_BORDER_FLOATING] = 0x71,
};

/* The border follows LUT 1, follows LUT 0, or has high impedance. */
static const u8 ssd168x_borders[TINYEPD_BORDERS] = {
	[TINYEPD_BORDER_WHITE] = 0x05,
	[TINYEPD_BORDER_BLACK] = 0x04,
	[TINYEPD_BORDER_FLOATING] = 0xc0,
};

static void ssd1608_write_waveform(struct tinyepd_link *link,
				   const struct tinyepd_waveform *waveform)
{
	u8 lut[SSD1608_LUT_SIZE] = { };
	int i, row;

	for (i = 0; i < waveform->count * TINYEPD_PHASES; i++) {
		const struct tinyepd_group *group = &waveform->groups[i / TINYEPD_PHASES];
		int phase = i % TINYEPD_PHASES;

		for (row = TINYEPD_KK; row <= TINYEPD_WW; row++)
			lut[i] |= tinyepd_level(group, row, phase) << 2 * row;
		lut[SSD1608_LUT_PHASES + i / 2] |= group->frames[phase] << 4 * (i % 2);
	}
	tinyepd_bus_write(&link->bus, SSD_LUT, lut, sizeof(lut));
}

static void ssd168x_write_waveform(struct tinyepd_link *link,
				   const struct tinyepd_waveform *waveform)
{
	unsigned int rate = tinyepd_frame_hz(waveform, link->panel->chip) / SSD168X_HZ_PER_CODE;
	struct ssd168x_lut lut = { };
	int i, row;

	for (i = 0; i < waveform->count; i++) {
		const struct tinyepd_group *group = &waveform->groups[i];

		for (row = 0; row < TINYEPD_ROWS; row++)
			lut.levels[row][i] = tinyepd_levels(group, row);
		memcpy(lut.timing[i].frames_ab, &group->frames[0], 2);
		memcpy(lut.timing[i].frames_cd, &group->frames[2], 2);
		lut.timing[i].repeat = group->runs - 1;
	}
	memset(lut.rates, rate << 4 | rate, sizeof(lut.rates));
	tinyepd_bus_write(&link->bus, SSD_LUT, (const u8 *)&lut, sizeof(lut));
}

static void ssd_write_size_and_vcom(struct tinyepd_link *link)
{
	unsigned int last_gate = link->panel->height - 1;

	tinyepd_bus_command(&link->bus, SSD_GATES, last_gate & 0xff, last_gate >> 8, 0);
	tinyepd_bus_command(&link->bus, SSD_ENTRY_MODE, SSD_ENTRY_BY_ROWS);
	if (link->tuning.has_vcom)
		tinyepd_bus_command(&link->bus, SSD_VCOM, link->tuning.vcom);
}

static void ssd1608_finish_setup(struct tinyepd_link *link, const struct tinyepd_mode *mode,
				 enum tinyepd_role role)
{
	ssd_write_size_and_vcom(link);

	/* The libraries leave the border floating, as a reset does. */
	if (link->tuning.has_border)
		tinyepd_bus_command(&link->bus, SSD_BORDER, ssd1608_borders[link->tuning.border]);

	if (mode->needs_temperature) {
		int millicelsius = clamp(link->millicelsius, MIN_MILLICELSIUS, MAX_MILLICELSIUS);
		u16 value = DIV_ROUND_CLOSEST(millicelsius * 16, 1000) * 16;

		tinyepd_bus_command(&link->bus, SSD_TEMPERATURE, value >> 8, value & 0xff);
	}
}

static void ssd168x_finish_setup(struct tinyepd_link *link, const struct tinyepd_mode *mode,
				 enum tinyepd_role role)
{
	u8 border = ssd168x_borders[link->tuning.border];

	ssd_write_size_and_vcom(link);

	/* A partial waveform would push the border the same way at every refresh. */
	if (role == TINYEPD_PARTIAL && link->tuning.border != TINYEPD_BORDER_FLOATING)
		border = SSD168X_BORDER_AT_VCOM;
	tinyepd_bus_command(&link->bus, SSD_BORDER, border);
}

static void ssd_enter_window(struct tinyepd_link *link, const struct drm_rect *window)
{
	const int top = window->y1, bottom = window->y2 - 1;
	struct tinyepd_bus *bus = &link->bus;

	tinyepd_bus_command(bus, SSD_X_RANGE, window->x1, window->x2 - 1);
	tinyepd_bus_command(bus, SSD_Y_RANGE, top & 0xff, top >> 8, bottom & 0xff, bottom >> 8);
	tinyepd_bus_command(bus, SSD_X_CURSOR, window->x1);
	tinyepd_bus_command(bus, SSD_Y_CURSOR, top & 0xff, top >> 8);
}

static void ssd_activate(struct tinyepd_link *link, u8 sequence, unsigned int usual_ms)
{
	tinyepd_bus_command(&link->bus, SSD_SEQUENCE, sequence);
	tinyepd_bus_run(&link->bus, SSD_ACTIVATE, NULL, 0, usual_ms);
}

/* Both of these sequences are GxEPD2's: C3 and 83. */
static void ssd1608_stop_booster(struct tinyepd_link *link)
{
	ssd_activate(link, SSD_START | SSD_STOP, link->panel->chip->booster_off_ms);
}

static void ssd168x_stop_booster(struct tinyepd_link *link)
{
	ssd_activate(link, SSD_CLOCK_ON | SSD_STOP, link->panel->chip->booster_off_ms);
}

/*
 * The refresh starts the booster itself. An activation of its own, after the
 * picture is written, might make the SSD1608 swap its RAM banks. Stopping the
 * booster is left to a later activation, which shows whether it was still on.
 */
static void ssd_refresh(struct tinyepd_link *link, const struct tinyepd_mode *mode,
			const struct tinyepd_damage *damage)
{
	const struct tinyepd_chip *chip = link->panel->chip;
	u8 sequence = mode->sequence & ~SSD_STOP;

	/* With a waveform file over an OTP mode, loading the OTP would overwrite the file's LUT. */
	if (!tinyepd_uses_otp(mode))
		sequence &= ~(SSD_READ_SENSOR | SSD_LOAD_OTP);

	ssd_activate(link, sequence, tinyepd_mode_ms(mode, chip) + chip->booster_on_ms);
}

static void ssd_sleep(struct tinyepd_link *link)
{
	tinyepd_bus_command(&link->bus, SSD_DEEP_SLEEP, SSD_SLEEP_MODE_1);
}

const struct tinyepd_chip_ops tinyepd_ssd1608_ops = {
	.write_waveform = ssd1608_write_waveform,
	.finish_setup = ssd1608_finish_setup,
	.enter_window = ssd_enter_window,
	.stop_booster = ssd1608_stop_booster,
	.refresh = ssd_refresh,
	.sleep = ssd_sleep,
};

const struct tinyepd_chip_ops tinyepd_ssd168x_ops = {
	.write_waveform = ssd168x_write_waveform,
	.finish_setup = ssd168x_finish_setup,
	.enter_window = ssd_enter_window,
	.stop_booster = ssd168x_stop_booster,
	.refresh = ssd_refresh,
	.sleep = ssd_sleep,
};
