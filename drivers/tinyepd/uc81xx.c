// SPDX-License-Identifier: GPL-2.0-only
/*
 * The UltraChip family, in black and white mode: UC8151 (IL0373) and UC8179.
 *
 * Limits and formats are from the Waveshare 2.9" (D) and UltraChip data sheets.
 * Values are those that GxEPD2 and Waveshare's library both send, unless one is
 * named; booster times are GxEPD2's measurements.
 */

#include "controller.h"
#include "uc81xx.h"

#define LUT_GROUPS	7
#define READ_MAX_HZ	6600000
/* The sheets give no time for a reading. BUSY ends the wait; this sets its time-out. */
#define SENSOR_MS	10
#define MEASURE_VCOM_MS	5000

struct uc_lut_group {
	u8 levels;
	u8 frames[TINYEPD_PHASES];
	u8 runs;
};

struct uc_lut {
	struct uc_lut_group groups[LUT_GROUPS];
	u8 vcom_options[2];
};

/**
 * struct uc_variant - what differs within the family
 * @setup: after each reset
 * @lut_setup: before a register waveform
 * @wide: x takes two bytes, and so does CDI
 * @vcom_options: the VCOM LUT has its two extra bytes
 * @border_lut: the border has a LUT of its own
 * @refresh_window: a partial refresh is confined to a window
 * @cdi: by border, for a flashing refresh; in all of these a set bit is white
 * @partial_cdi: leaves the border alone, with an OTP waveform
 * @partial_lut_cdi: and with a register one
 */
struct uc_variant {
	const struct tinyepd_command *setup;
	const struct tinyepd_command *lut_setup;
	bool wide;
	bool vcom_options;
	bool border_lut;
	bool refresh_window;
	u8 cdi[TINYEPD_BORDERS];
	u8 partial_cdi;
	u8 partial_lut_cdi;
};

static void uc_init(struct tinyepd_controller *ctl)
{
	const struct uc_variant *variant = ctl->panel->chip->variant;
	const unsigned int width = ctl->panel->width, height = ctl->panel->height;
	const u8 size[] = { width >> 8, width & 0xff, height >> 8, height & 0xff };
	const int skip = !variant->wide;

	tinyepd_bus_write_list(&ctl->bus, variant->setup);
	tinyepd_bus_write(&ctl->bus, UC_TRES, size + skip, sizeof(size) - skip);

	if (ctl->tuning.external_sensor || ctl->tuning.sensor_offset)
		tinyepd_bus_command(&ctl->bus, UC_TSE,
				    (ctl->tuning.external_sensor ? UC_TSE_EXTERNAL : 0) |
				    (ctl->tuning.sensor_offset & UC_TSE_OFFSET));
}

/* A @row of TINYEPD_ROWS sends the timing alone, with every level at ground. */
static void uc_write_lut(struct tinyepd_controller *ctl, u8 code,
			 const struct tinyepd_waveform *waveform, enum tinyepd_row row)
{
	const struct uc_variant *variant = ctl->panel->chip->variant;
	const bool options = code == UC_LUTC && variant->vcom_options;
	struct uc_lut lut = { };
	int i;

	for (i = 0; i < waveform->count; i++) {
		const struct tinyepd_group *group = &waveform->groups[i];

		if (row < TINYEPD_ROWS)
			lut.groups[i].levels = tinyepd_levels(group, row);
		memcpy(lut.groups[i].frames, group->frames, TINYEPD_PHASES);
		lut.groups[i].runs = group->runs;
	}
	tinyepd_bus_write(&ctl->bus, code, (const u8 *)&lut,
			  options ? sizeof(lut) : sizeof(lut.groups));
}

static void uc_set_border(struct tinyepd_controller *ctl, const struct tinyepd_update *update)
{
	const struct uc_variant *variant = ctl->panel->chip->variant;
	int border = ctl->tuning.border < 0 ? TINYEPD_BORDER_WHITE : ctl->tuning.border;
	u8 cdi[] = { variant->cdi[border], UC_CDI_INTERVAL };

	if (update->kind == TINYEPD_PARTIAL && border != TINYEPD_BORDER_FLOATING)
		cdi[0] = update->waveform->groups ? variant->partial_lut_cdi : variant->partial_cdi;

	tinyepd_bus_write(&ctl->bus, UC_CDI, cdi, variant->wide ? 2 : 1);
}

static void uc_load(struct tinyepd_controller *ctl, const struct tinyepd_update *update)
{
	const struct uc_variant *variant = ctl->panel->chip->variant;
	const struct tinyepd_waveform *waveform = update->waveform;
	struct tinyepd_bus *bus = &ctl->bus;

	if (waveform->groups) {
		tinyepd_bus_write_list(bus, variant->lut_setup);
		tinyepd_bus_write_list(bus, ctl->panel->lut_setup);
		tinyepd_bus_write_list(bus, waveform->setup);
		uc_write_lut(ctl, UC_LUTC, waveform, TINYEPD_VCOM);
		uc_write_lut(ctl, UC_LUTWW, waveform, TINYEPD_WW);
		uc_write_lut(ctl, UC_LUTKW, waveform, TINYEPD_KW);
		uc_write_lut(ctl, UC_LUTWK, waveform, TINYEPD_WK);
		uc_write_lut(ctl, UC_LUTKK, waveform, TINYEPD_KK);
		if (variant->border_lut)
			uc_write_lut(ctl, UC_LUTBD, waveform, TINYEPD_ROWS);
	} else {
		tinyepd_bus_command(bus, UC_PSR, UC_PSR_OTP);
		if (waveform->fake_celsius) {
			tinyepd_bus_command(bus, UC_CCSET, UC_CCSET_TSFIX);
			tinyepd_bus_command(bus, UC_TSSET, waveform->fake_celsius);
		}
	}

	uc_set_border(ctl, update);
	if (ctl->tuning.vcom >= 0)
		tinyepd_bus_command(bus, UC_VDCS, ctl->tuning.vcom);
}

static void uc_enter_window(struct tinyepd_controller *ctl, const struct drm_rect *window)
{
	const struct uc_variant *variant = ctl->panel->chip->variant;
	const int edges[] = {
		window->x1 * BITS_PER_BYTE, window->x2 * BITS_PER_BYTE - 1,
		window->y1, window->y2 - 1,
	};
	u8 data[2 * ARRAY_SIZE(edges) + 1];
	int i, len = 0;

	for (i = 0; i < ARRAY_SIZE(edges); i++) {
		if (variant->wide || i >= 2)
			data[len++] = edges[i] >> 8;
		data[len++] = edges[i] & 0xff;
	}
	data[len++] = UC_PTL_SCAN_ALL;

	tinyepd_bus_write(&ctl->bus, UC_PTIN, NULL, 0);
	tinyepd_bus_write(&ctl->bus, UC_PTL, data, len);
}

static void uc_write(struct tinyepd_controller *ctl, enum tinyepd_plane plane,
		     const struct tinyepd_bitmap *bitmap, const struct drm_rect *window)
{
	const bool windowed = tinyepd_area(window) < tinyepd_size(bitmap);

	if (windowed)
		uc_enter_window(ctl, window);
	tinyepd_bus_write_rows(&ctl->bus, plane == TINYEPD_NEW ? UC_DTM2 : UC_DTM1,
			       tinyepd_at(bitmap, window->x1, window->y1), drm_rect_width(window),
			       tinyepd_pitch(bitmap), drm_rect_height(window));
	if (windowed)
		tinyepd_bus_write(&ctl->bus, UC_PTOUT, NULL, 0);
}

static void uc_booster(struct tinyepd_controller *ctl, bool on)
{
	const struct tinyepd_chip *chip = ctl->panel->chip;

	tinyepd_bus_run(&ctl->bus, on ? UC_PON : UC_POF, NULL, 0,
			on ? chip->booster_on_ms : chip->booster_off_ms);
}

static int uc_refresh(struct tinyepd_controller *ctl, const struct tinyepd_update *update,
		      unsigned int ms)
{
	const struct uc_variant *variant = ctl->panel->chip->variant;
	struct drm_rect around = { };
	int i, took;

	if (update->kind != TINYEPD_PARTIAL || !variant->refresh_window)
		return tinyepd_bus_run(&ctl->bus, UC_DRF, NULL, 0, ms);

	for (i = 0; i < update->damage.count; i++)
		tinyepd_cover(&around, &update->damage.windows[i]);

	uc_enter_window(ctl, &around);
	took = tinyepd_bus_run(&ctl->bus, UC_DRF, NULL, 0, ms);
	tinyepd_bus_write(&ctl->bus, UC_PTOUT, NULL, 0);

	return took;
}

static void uc_sleep(struct tinyepd_controller *ctl)
{
	tinyepd_bus_command(&ctl->bus, UC_DSLP, UC_DSLP_CHECK);
}

static int uc8151_read(struct tinyepd_controller *ctl, enum tinyepd_reading what)
{
	struct tinyepd_bus *bus = &ctl->bus;
	u8 data[2];

	switch (what) {
	case TINYEPD_READ_TEMPERATURE:
		tinyepd_bus_run(bus, UC_TSC, NULL, 0, SENSOR_MS);
		tinyepd_bus_read(bus, data, 2, READ_MAX_HZ);
		/* Only the external LM75 adds eighths of a degree. */
		return (s8)data[0] * 1000 +
		       (ctl->tuning.external_sensor ? (data[1] >> 5) * 125 : 0);
	case TINYEPD_READ_FLAGS:
		tinyepd_bus_write(bus, UC_FLG, NULL, 0);
		tinyepd_bus_read(bus, data, 1, READ_MAX_HZ);
		return data[0];
	case TINYEPD_READ_LOW_SUPPLY:
		tinyepd_bus_run(bus, UC_LPD, NULL, 0, SENSOR_MS);
		tinyepd_bus_read(bus, data, 1, READ_MAX_HZ);
		return !(data[0] & UC_LPD_NORMAL);
	case TINYEPD_READ_VCOM:
		data[0] = UC_AMV_FOR_5_S;
		tinyepd_bus_run(bus, UC_AMV, data, 1, MEASURE_VCOM_MS);
		tinyepd_bus_write(bus, UC_VV, NULL, 0);
		tinyepd_bus_read(bus, data, 1, READ_MAX_HZ);
		return -100 - 50 * (int)(data[0] & UC_VV_CODE);
	}

	return 0;
}

static const struct tinyepd_family uc_family = {
	.init = uc_init,
	.load = uc_load,
	.write = uc_write,
	.booster = uc_booster,
	.refresh = uc_refresh,
	.sleep = uc_sleep,
};

const struct tinyepd_chip tinyepd_uc8151 = {
	.name = "uc8151",
	.family = &uc_family,
	.variant = &(const struct uc_variant){
		.lut_setup = TINYEPD_COMMANDS(TINYEPD_COMMAND(UC_PWR, 0x03, 0x00, 0x2b, 0x2b, 0x03),
					      TINYEPD_COMMAND(UC_BTST, 0x17, 0x17, 0x17),
					      TINYEPD_COMMAND(UC_PSR, UC8151_PSR_REGISTER_LUT),
					      TINYEPD_COMMAND(UC_PLL, UC_PLL_100_HZ)),
		.vcom_options = true,
		.refresh_window = true,
		.cdi = { 0x97, 0x57 /* data sheet */, 0x17 },
		.partial_lut_cdi = 0x17,	/* GxEPD2 */
	},
	.read = uc8151_read,
	.max_hz = 10000000,
	/* The D revision's; the C takes half as long. */
	.booster_on_ms = 97,
	.booster_off_ms = 40,
	.frame_hz = 100,
	.tail_frames = 2,
	.max_groups = LUT_GROUPS,
	.max_vcom = 0x3a,
};

const struct tinyepd_chip tinyepd_uc8179 = {
	.name = "uc8179",
	.family = &uc_family,
	.variant = &(const struct uc_variant){
		/* PWR is GxEPD2's. */
		.setup = TINYEPD_COMMANDS(TINYEPD_COMMAND(UC_PWR, 0x07, 0x07, 0x3f, 0x3f),
					  TINYEPD_COMMAND(UC_BTST, 0x17, 0x17, 0x28, 0x17),
					  TINYEPD_COMMAND(UC_DUSPI, 0x00),
					  TINYEPD_COMMAND(UC_TCON, 0x22)),
		.lut_setup = TINYEPD_COMMANDS(TINYEPD_COMMAND(UC_PSR, UC8179_PSR_REGISTER_LUT)),
		.wide = true,
		.border_lut = true,
		/* Each has N2OCP, which copies the new plane to the old after a refresh. */
		.cdi = { 0x29 /* GxEPD2 */, 0x19 /* data sheet */, 0xa9 },
		.partial_cdi = 0xa9,		/* Waveshare */
		.partial_lut_cdi = 0x39,	/* GxEPD2 */
	},
	.max_hz = 10000000,
	.booster_on_ms = 134,
	.booster_off_ms = 40,
	.frame_hz = 50,
	.tail_frames = 2,
	.max_groups = LUT_GROUPS,
	.max_vcom = 0x4f,
	.copies_planes = true,
};
