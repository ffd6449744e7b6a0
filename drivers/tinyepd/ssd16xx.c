// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Solomon family: SSD1608 (IL3820), SSD1680, SSD1681 and SSD1683.
 *
 * Limits and formats are from Solomon's SSD1608 and SSD1680 data sheets. Values
 * are those that GxEPD2 and Waveshare's library both send, unless one is named;
 * booster times are GxEPD2's measurements.
 */

#include <linux/math.h>

#include "controller.h"
#include "ssd16xx.h"

#define SOFT_RESET_MS		10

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

/**
 * struct ssd_variant - what differs within the family
 * @setup: after each reset
 * @flash_setup: before a fast or full refresh
 * @partial_setup: before partial ones
 * @write_lut: sends a register waveform
 * @soft_reset: the chip wants one after the hardware reset
 * @partial_steps: added to the sequence of a partial refresh
 * @stop_steps: the sequence that stops the booster
 * @border: the register's values for a flashing refresh
 * @partial_border: the value that leaves the border alone; 0 if any does
 * @default_border: an enum tinyepd_border, or -1 to leave the register alone
 */
struct ssd_variant {
	const struct tinyepd_command *setup;
	const struct tinyepd_command *flash_setup;
	const struct tinyepd_command *partial_setup;
	void (*write_lut)(struct tinyepd_controller *ctl, const struct tinyepd_waveform *waveform);
	bool soft_reset;
	u8 partial_steps;
	u8 stop_steps;
	u8 border[TINYEPD_BORDERS];
	u8 partial_border;
	int default_border;
};

static void ssd1608_write_lut(struct tinyepd_controller *ctl,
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
	tinyepd_bus_write(&ctl->bus, SSD_LUT, lut, sizeof(lut));
}

static void ssd168x_write_lut(struct tinyepd_controller *ctl,
			      const struct tinyepd_waveform *waveform)
{
	unsigned int rate = (waveform->hz ?: ctl->panel->chip->frame_hz) / SSD168X_HZ_PER_CODE;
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
	tinyepd_bus_write(&ctl->bus, SSD_LUT, (const u8 *)&lut, sizeof(lut));
}

static void ssd_init(struct tinyepd_controller *ctl)
{
	const struct ssd_variant *variant = ctl->panel->chip->variant;
	unsigned int last_gate = ctl->panel->height - 1;

	if (variant->soft_reset)
		tinyepd_bus_run(&ctl->bus, SSD_SOFT_RESET, NULL, 0, SOFT_RESET_MS);

	tinyepd_bus_command(&ctl->bus, SSD_GATES, last_gate & 0xff, last_gate >> 8, 0);
	tinyepd_bus_command(&ctl->bus, SSD_ENTRY_MODE, SSD_ENTRY_BY_ROWS);
	tinyepd_bus_write_list(&ctl->bus, variant->setup);
}

static void ssd_set_border(struct tinyepd_controller *ctl, bool partial)
{
	const struct ssd_variant *variant = ctl->panel->chip->variant;
	int border = ctl->tuning.border < 0 ? variant->default_border : ctl->tuning.border;

	if (partial && variant->partial_border && border != TINYEPD_BORDER_FLOATING)
		tinyepd_bus_command(&ctl->bus, SSD_BORDER, variant->partial_border);
	else if (border >= 0)
		tinyepd_bus_command(&ctl->bus, SSD_BORDER, variant->border[border]);
}

static void ssd_load(struct tinyepd_controller *ctl, const struct tinyepd_update *update)
{
	const struct ssd_variant *variant = ctl->panel->chip->variant;
	const struct tinyepd_waveform *waveform = update->waveform;
	const bool partial = update->kind == TINYEPD_PARTIAL;
	struct tinyepd_bus *bus = &ctl->bus;

	tinyepd_bus_write_list(bus, partial ? variant->partial_setup : variant->flash_setup);
	ssd_set_border(ctl, partial);

	if (waveform->groups) {
		variant->write_lut(ctl, waveform);
		tinyepd_bus_write_list(bus, ctl->panel->lut_setup);
		tinyepd_bus_write_list(bus, waveform->setup);
	} else if (waveform->fake_celsius) {
		tinyepd_bus_command(bus, SSD_TEMPERATURE, waveform->fake_celsius);
	} else if (waveform->wants_temperature) {
		/* Sixteenths of a degree, in the top 12 bits: GDE029A1 sheet, 6.3 */
		int millicelsius = clamp(update->millicelsius, -55000, 127000);
		u16 value = DIV_ROUND_CLOSEST(millicelsius * 16, 1000) * 16;

		tinyepd_bus_command(bus, SSD_TEMPERATURE, value >> 8, value & 0xff);
	}

	if (ctl->tuning.vcom >= 0)
		tinyepd_bus_command(bus, SSD_VCOM, ctl->tuning.vcom);
}

static void ssd_write(struct tinyepd_controller *ctl, enum tinyepd_plane plane,
		      const struct tinyepd_bitmap *bitmap, const struct drm_rect *window)
{
	const int top = window->y1, bottom = window->y2 - 1;
	struct tinyepd_bus *bus = &ctl->bus;

	tinyepd_bus_command(bus, SSD_X_RANGE, window->x1, window->x2 - 1);
	tinyepd_bus_command(bus, SSD_Y_RANGE, top & 0xff, top >> 8, bottom & 0xff, bottom >> 8);
	tinyepd_bus_command(bus, SSD_X_CURSOR, window->x1);
	tinyepd_bus_command(bus, SSD_Y_CURSOR, top & 0xff, top >> 8);
	tinyepd_bus_write_rows(bus, plane == TINYEPD_NEW ? SSD_WRITE_NEW : SSD_WRITE_OLD,
			       tinyepd_at(bitmap, window->x1, top), drm_rect_width(window),
			       tinyepd_pitch(bitmap), drm_rect_height(window));
}

static int ssd_activate(struct tinyepd_controller *ctl, u8 steps, unsigned int ms)
{
	tinyepd_bus_command(&ctl->bus, SSD_SEQUENCE, steps);
	return tinyepd_bus_run(&ctl->bus, SSD_ACTIVATE, NULL, 0, ms);
}

static void ssd_booster(struct tinyepd_controller *ctl, bool on)
{
	const struct tinyepd_chip *chip = ctl->panel->chip;
	const struct ssd_variant *variant = chip->variant;

	if (on)
		ssd_activate(ctl, SSD_CLOCK_ON | SSD_BOOSTER_ON, chip->booster_on_ms);
	else
		ssd_activate(ctl, variant->stop_steps, chip->booster_off_ms);
}

/* The sequences that result are C4, CC and FC for partial; C7, D7 and F7 for the others. */
static int ssd_refresh(struct tinyepd_controller *ctl, const struct tinyepd_update *update,
		       unsigned int ms)
{
	const struct ssd_variant *variant = ctl->panel->chip->variant;
	const struct tinyepd_waveform *waveform = update->waveform;
	u8 steps = SSD_CLOCK_ON | SSD_BOOSTER_ON | SSD_DISPLAY;

	if (!waveform->groups) {
		steps |= SSD_LOAD_OTP;
		if (!waveform->fake_celsius && !waveform->wants_temperature)
			steps |= SSD_READ_SENSOR;
	}

	if (update->kind == TINYEPD_PARTIAL)
		steps |= variant->partial_steps;
	else
		steps |= SSD_BOOSTER_OFF | SSD_CLOCK_OFF;

	return ssd_activate(ctl, steps, ms);
}

static void ssd_sleep(struct tinyepd_controller *ctl)
{
	tinyepd_bus_command(&ctl->bus, SSD_DEEP_SLEEP, SSD_SLEEP_MODE_1);
}

static const struct tinyepd_family ssd_family = {
	.init = ssd_init,
	.load = ssd_load,
	.write = ssd_write,
	.booster = ssd_booster,
	.refresh = ssd_refresh,
	.sleep = ssd_sleep,
};

const struct tinyepd_chip tinyepd_ssd1608 = {
	.name = "ssd1608",
	.family = &ssd_family,
	.variant = &(const struct ssd_variant){
		/* The GDE029A1 sheet's line timing is for a 200-line panel; this gives 50 Hz. */
		.setup = TINYEPD_COMMANDS(TINYEPD_COMMAND(SSD_SOFT_START, 0xd7, 0xd6, 0x9d),
					  TINYEPD_COMMAND(SSD_VCOM, 0xa8),
					  TINYEPD_COMMAND(SSD_DUMMY_LINES, 0x1a),
					  TINYEPD_COMMAND(SSD_LINE_TIME, 0x08)),
		.write_lut = ssd1608_write_lut,
		.stop_steps = 0xc3,	/* GxEPD2 */
		/* Data sheet: follow the WW row, follow the KK row, high impedance */
		.border = { 0x03, 0x00, 0x71 },
		.default_border = -1,
	},
	.max_hz = 4000000,
	.booster_on_ms = 72,
	.booster_off_ms = 10,	/* u8g2 */
	.frame_hz = 50,
	.max_groups = SSD1608_LUT_PHASES / TINYEPD_PHASES,
	.plain_groups = true,
	.max_vcom = 0xff,
	.hides_old = true,
	.flash_stops_booster = true,
};

/* Border, by the data sheet: follow LUT 1, follow LUT 0, high impedance; for partial, VCOM. */
#define SSD168X_VARIANT(...) (&(const struct ssd_variant){				\
	.setup = TINYEPD_COMMANDS(TINYEPD_COMMAND(SSD_SENSOR, SSD_SENSOR_INTERNAL)),	\
	.write_lut = ssd168x_write_lut, .soft_reset = true,				\
	.partial_steps = SSD_MODE_2, .stop_steps = 0x83 /* GxEPD2 */,			\
	.border = { 0x05, 0x04, 0xc0 }, .partial_border = 0x80,				\
	.default_border = TINYEPD_BORDER_WHITE, __VA_ARGS__ })
#define SSD168X_CHIP									\
	.family = &ssd_family, .max_hz = 20000000, .booster_on_ms = 95, .frame_hz = 50,	\
	.min_vcom = 0x08, .max_vcom = 0x78, .flash_stops_booster = true,		\
	.flash_without_old = true
#define SSD_CONTROL(first, second) \
	TINYEPD_COMMANDS(TINYEPD_COMMAND(SSD_UPDATE_CONTROL, first, second))

const struct tinyepd_chip tinyepd_ssd1680 = {
	SSD168X_CHIP,
	.name = "ssd1680",
	.variant = SSD168X_VARIANT(.flash_setup = SSD_CONTROL(0, SSD_SOURCES_FROM_8),
				   .partial_setup = SSD_CONTROL(0, SSD_SOURCES_FROM_8)),
	.booster_off_ms = 140,
	.max_groups = SSD168X_LUT_GROUPS,
};

const struct tinyepd_chip tinyepd_ssd1681 = {
	SSD168X_CHIP,
	.name = "ssd1681",
	.variant = SSD168X_VARIANT(),
	.booster_off_ms = 140,
	.max_groups = SSD168X_LUT_GROUPS,
};

/* Its register LUT has another format, which neither library uses in black and white. */
const struct tinyepd_chip tinyepd_ssd1683 = {
	SSD168X_CHIP,
	.name = "ssd1683",
	.variant = SSD168X_VARIANT(.flash_setup = SSD_CONTROL(SSD_OLD_AS_ZERO, 0),
				   .partial_setup = SSD_CONTROL(0, 0)),
	.booster_off_ms = 268,
};
