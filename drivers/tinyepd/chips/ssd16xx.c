// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Solomon command sets. "SSD168x" is the SSD1680 and the SSD1681. Formats
 * and border codes are from Solomon's data sheets.
 */

#include <linux/math.h>

#include "chips/ssd16xx_lut.h"
#include "panels/ssd16xx_regs.h"

/* The range of the temperature register, which counts sixteenths in its top 12 bits. */
#define MIN_MILLICELSIUS	(-55000)
#define MAX_MILLICELSIUS	127000

/* The border register of all but the SSD1608. Its low two bits choose a row of the LUT. */
#define BORDER_ROW_KK		0x00
#define BORDER_ROW_KW		0x01
#define BORDER_EVEN_IF_RED	0x04	/* SSD168x */
#define BORDER_AT_VCOM		0x80	/* which does not move its ink */
#define BORDER_FLOATS		0xc0

/* The border follows the WW row, follows the KK row, or has high impedance. */
static const u8 ssd1608_borders[TINYEPD_BORDERS] = {
	[TINYEPD_BORDER_WHITE] = 0x03,
	[TINYEPD_BORDER_BLACK] = 0x00,
	[TINYEPD_BORDER_FLOATING] = 0x71,
};

static void ssd_write_size(struct tinyepd_link *link, const struct tinyepd_mode *mode)
{
	const bool upside_down = link->panel->upside_down;
	unsigned int last_gate = link->panel->height - 1;

	if (!tinyepd_mode_last_write(mode, SSD_GATES))
		tinyepd_bus_command(&link->bus, SSD_GATES, last_gate & 0xff, last_gate >> 8,
				    upside_down ? SSD_NOT_INTERLACED : 0);
	tinyepd_bus_command(&link->bus, SSD_ENTRY_MODE,
			    upside_down ? SSD_ENTRY_UPWARDS : SSD_ENTRY_BY_ROWS);
}

static void ssd_write_size_and_vcom(struct tinyepd_link *link, const struct tinyepd_mode *mode)
{
	if (!tinyepd_mode_last_write(mode, SSD_ENTRY_MODE))
		ssd_write_size(link, mode);
	if (link->tuning.has_vcom)
		tinyepd_bus_command(&link->bus, SSD_VCOM, link->tuning.vcom);
}

static void ssd1608_finish_setup(struct tinyepd_link *link, const struct tinyepd_mode *mode,
				 enum tinyepd_role role)
{
	ssd_write_size_and_vcom(link, mode);

	/* The libraries leave the border floating, as a reset does. */
	if (link->tuning.has_border)
		tinyepd_bus_command(&link->bus, SSD_BORDER, ssd1608_borders[link->tuning.border]);

	if (mode->needs_temperature) {
		int millicelsius = clamp(link->millicelsius, MIN_MILLICELSIUS, MAX_MILLICELSIUS);
		u16 value = DIV_ROUND_CLOSEST(millicelsius * 16, 1000) * 16;

		tinyepd_bus_command(&link->bus, SSD_TEMPERATURE, value >> 8, value & 0xff);
	}
}

/* The row of the LUT that a grey mode runs for @ink. */
static u8 grey_row(const struct tinyepd_ram *ram, enum tinyepd_ink ink)
{
	unsigned int i;
	u8 row = 0;

	for (i = 0; i < ram->count; i++)
		row |= ram->planes[i].codes[ink] << (ram->planes[i].command == SSD_WRITE_OLD);

	return row;
}

/* @options is what the chip needs besides the row, for a border that is driven. */
static void ssd_write_border(struct tinyepd_link *link, const struct tinyepd_mode *mode,
			     enum tinyepd_role role, u8 options)
{
	const bool white = link->tuning.border == TINYEPD_BORDER_WHITE;
	u8 border;

	/* A partial waveform would push the border the same way at every refresh. */
	if (link->tuning.border == TINYEPD_BORDER_FLOATING)
		border = BORDER_FLOATS;
	else if (role == TINYEPD_PARTIAL)
		border = BORDER_AT_VCOM;
	else if (role == TINYEPD_GREY)
		border = options | grey_row(mode->ram, white ? TINYEPD_WHITE : TINYEPD_BLACK);
	else
		border = options | (white ? BORDER_ROW_KW : BORDER_ROW_KK);

	tinyepd_bus_command(&link->bus, SSD_BORDER, border);
}

static void ssd167x_finish_setup(struct tinyepd_link *link, const struct tinyepd_mode *mode,
				 enum tinyepd_role role)
{
	ssd_write_size_and_vcom(link, mode);
	ssd_write_border(link, mode, role, 0);
}

static void ssd168x_finish_setup(struct tinyepd_link *link, const struct tinyepd_mode *mode,
				 enum tinyepd_role role)
{
	ssd_write_size_and_vcom(link, mode);
	ssd_write_border(link, mode, role, BORDER_EVEN_IF_RED);
}

static void ssd_enter_window(struct tinyepd_link *link, const struct drm_rect *window)
{
	const int left = link->panel->spare_bytes + window->x1;
	const int bottom = tinyepd_ram_row(link->panel, window->y2 - 1);
	const int top = tinyepd_ram_row(link->panel, window->y1);
	struct tinyepd_bus *bus = &link->bus;

	tinyepd_bus_command(bus, SSD_X_RANGE, left, left + drm_rect_width(window) - 1);
	tinyepd_bus_command(bus, SSD_Y_RANGE, top & 0xff, top >> 8, bottom & 0xff, bottom >> 8);
	tinyepd_bus_command(bus, SSD_X_CURSOR, left);
	tinyepd_bus_command(bus, SSD_Y_CURSOR, top & 0xff, top >> 8);
}

/* This chip counts x in pixels. */
static void ssd1677_enter_window(struct tinyepd_link *link, const struct drm_rect *window)
{
	const int left = window->x1 * BITS_PER_BYTE, right = window->x2 * BITS_PER_BYTE - 1;
	const int bottom = tinyepd_ram_row(link->panel, window->y2 - 1);
	const int top = tinyepd_ram_row(link->panel, window->y1);
	struct tinyepd_bus *bus = &link->bus;

	tinyepd_bus_command(bus, SSD_X_RANGE, left & 0xff, left >> 8, right & 0xff, right >> 8);
	tinyepd_bus_command(bus, SSD_Y_RANGE, top & 0xff, top >> 8, bottom & 0xff, bottom >> 8);
	tinyepd_bus_command(bus, SSD_X_CURSOR, left & 0xff, left >> 8);
	tinyepd_bus_command(bus, SSD_Y_CURSOR, top & 0xff, top >> 8);
}

static void ssd_activate(struct tinyepd_link *link, u8 sequence, unsigned int usual_ms)
{
	tinyepd_bus_command(&link->bus, SSD_SEQUENCE, sequence);
	tinyepd_bus_run(&link->bus, SSD_ACTIVATE, NULL, 0, usual_ms);
}

/* These sequences are GxEPD2's: C0, C3 and 83. */
static void ssd_start_booster(struct tinyepd_link *link)
{
	ssd_activate(link, SSD_START, link->panel->chip->booster_on_ms);
}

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
	const struct tinyepd_panel *panel = link->panel;
	u8 sequence = mode->sequence & ~SSD_STOP;

	/* With a waveform file over an OTP mode, loading the OTP would overwrite the file's LUT. */
	if (tinyepd_has_groups(mode))
		sequence &= ~(SSD_READ_SENSOR | SSD_LOAD_OTP);

	ssd_activate(link, sequence,
		     tinyepd_mode_longest_ms(mode, panel) + panel->chip->booster_on_ms);
}

static void ssd_sleep(struct tinyepd_link *link)
{
	tinyepd_bus_command(&link->bus, SSD_DEEP_SLEEP, SSD_SLEEP_MODE_1);
}

/* This is the only deep sleep that its data sheet has. */
static void ssd1677_sleep(struct tinyepd_link *link)
{
	tinyepd_bus_command(&link->bus, SSD_DEEP_SLEEP, SSD_SLEEP_MODE_2);
}

const struct tinyepd_chip_ops tinyepd_ssd1608_ops = {
	.write_waveform = tinyepd_ssd1608_write_lut,
	.finish_setup = ssd1608_finish_setup,
	.enter_window = ssd_enter_window,
	.start_booster = ssd_start_booster,
	.refresh_starts_booster = true,
	.stop_booster = ssd1608_stop_booster,
	.stop_starts_booster = true,
	.refresh = ssd_refresh,
	.sleep = ssd_sleep,
};

const struct tinyepd_chip_ops tinyepd_ssd1675_ops = {
	.write_waveform = tinyepd_ssd1675_write_lut,
	.finish_setup = ssd167x_finish_setup,
	.enter_window = ssd_enter_window,
	.start_booster = ssd_start_booster,
	.refresh_starts_booster = true,
	.stop_booster = ssd1608_stop_booster,
	.stop_starts_booster = true,
	.refresh = ssd_refresh,
	.sleep = ssd_sleep,
};

const struct tinyepd_chip_ops tinyepd_ssd1677_ops = {
	.write_waveform = tinyepd_ssd1677_write_lut,
	.finish_setup = ssd167x_finish_setup,
	.enter_window = ssd1677_enter_window,
	.start_booster = ssd_start_booster,
	.refresh_starts_booster = true,
	.stop_booster = ssd168x_stop_booster,
	.refresh = ssd_refresh,
	.sleep = ssd1677_sleep,
};

const struct tinyepd_chip_ops tinyepd_ssd168x_ops = {
	.write_waveform = tinyepd_ssd168x_write_lut,
	.finish_setup = ssd168x_finish_setup,
	.enter_window = ssd_enter_window,
	.start_booster = ssd_start_booster,
	.refresh_starts_booster = true,
	.stop_booster = ssd168x_stop_booster,
	.refresh = ssd_refresh,
	.sleep = ssd_sleep,
};

const struct tinyepd_chip_ops tinyepd_ssd1683_ops = {
	.write_waveform = tinyepd_ssd1683_write_lut,
	.finish_setup = ssd168x_finish_setup,
	.enter_window = ssd_enter_window,
	.start_booster = ssd_start_booster,
	.refresh_starts_booster = true,
	.stop_booster = ssd168x_stop_booster,
	.refresh = ssd_refresh,
	.sleep = ssd_sleep,
};
