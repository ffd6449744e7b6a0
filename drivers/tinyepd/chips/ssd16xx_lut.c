// SPDX-License-Identifier: GPL-2.0-only
/*
 * A waveform as each Solomon chip's LUT register takes it, by their data sheets.
 */

#include "chips/ssd16xx_lut.h"
#include "panels/ssd16xx_regs.h"

#define HZ_PER_RATE_CODE	25

#define SSD1608_LUT_PHASES	20
#define SSD1608_LUT_SIZE	30

#define SSD1675_LUT_GROUPS	7
#define SSD1677_LUT_GROUPS	10
#define SSD167X_GROUP_SIZE	(TINYEPD_ROWS + TINYEPD_PHASES + 1)

#define SSD1683_LUT_GROUPS	6
#define SSD1683_LEVEL_SHIFT	6

#define SSD168X_LUT_GROUPS	12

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

struct ssd1683_group {
	u8 runs;
	u8 phases[TINYEPD_PHASES];	/* a level, and up to 63 frames */
	u8 runs_ab;
	u8 runs_cd;
};

/* The format for display mode 2. Its rows are in the reverse of our order. */
struct ssd1683_lut {
	struct ssd1683_group rows[TINYEPD_ROWS][SSD1683_LUT_GROUPS];
	u8 unused[14];
	u8 rate;
	u8 all_gates_on[2];
};

static_assert(sizeof(struct ssd1683_lut) == 227);

static u8 rate_code(const struct tinyepd_link *link, const struct tinyepd_waveform *waveform,
		    int group)
{
	return tinyepd_frame_hz(waveform, group, tinyepd_usual_hz(link->panel)) / HZ_PER_RATE_CODE;
}

/* Two groups to a byte. */
static void put_rates(u8 *rates, int groups, const struct tinyepd_link *link,
		      const struct tinyepd_waveform *waveform)
{
	int i;

	for (i = 0; i < groups; i += 2)
		rates[i / 2] = rate_code(link, waveform, i) << 4 | rate_code(link, waveform, i + 1);
}

void tinyepd_ssd1608_write_lut(struct tinyepd_link *link, const struct tinyepd_waveform *waveform)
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

/* Each row's levels for all @groups come first, and then each group's frames and repeats. */
static void put_ssd167x_groups(u8 *lut, int groups, const struct tinyepd_waveform *waveform)
{
	u8 *timing = lut + TINYEPD_ROWS * groups;
	int i, row;

	for (i = 0; i < waveform->count; i++, timing += TINYEPD_PHASES + 1) {
		const struct tinyepd_group *group = &waveform->groups[i];

		for (row = 0; row < TINYEPD_ROWS; row++)
			lut[row * groups + i] = tinyepd_levels(group, row);
		memcpy(timing, group->frames, TINYEPD_PHASES);
		timing[TINYEPD_PHASES] = group->runs - 1;
	}
}

void tinyepd_ssd1675_write_lut(struct tinyepd_link *link, const struct tinyepd_waveform *waveform)
{
	u8 lut[SSD1675_LUT_GROUPS * SSD167X_GROUP_SIZE] = { };

	put_ssd167x_groups(lut, SSD1675_LUT_GROUPS, waveform);
	tinyepd_bus_write(&link->bus, SSD_LUT, lut, sizeof(lut));
}

void tinyepd_ssd1677_write_lut(struct tinyepd_link *link, const struct tinyepd_waveform *waveform)
{
	struct {
		u8 groups[SSD1677_LUT_GROUPS * SSD167X_GROUP_SIZE];
		u8 rates[SSD1677_LUT_GROUPS / 2];
	} lut = { };

	put_ssd167x_groups(lut.groups, SSD1677_LUT_GROUPS, waveform);
	put_rates(lut.rates, SSD1677_LUT_GROUPS, link, waveform);
	tinyepd_bus_write(&link->bus, SSD_LUT, (const u8 *)&lut, sizeof(lut));
}

void tinyepd_ssd168x_write_lut(struct tinyepd_link *link, const struct tinyepd_waveform *waveform)
{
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
	put_rates(lut.rates, SSD168X_LUT_GROUPS, link, waveform);
	tinyepd_bus_write(&link->bus, SSD_LUT, (const u8 *)&lut, sizeof(lut));
}

static void put_ssd1683_group(struct ssd1683_group *out, const struct tinyepd_group *group,
			      enum tinyepd_row row)
{
	int phase;

	out->runs = group->runs;
	out->runs_ab = 1;
	out->runs_cd = 1;
	for (phase = 0; phase < TINYEPD_PHASES; phase++)
		out->phases[phase] = tinyepd_level(group, row, phase) << SSD1683_LEVEL_SHIFT |
				     group->frames[phase];
}

void tinyepd_ssd1683_write_lut(struct tinyepd_link *link, const struct tinyepd_waveform *waveform)
{
	struct ssd1683_lut lut = { .rate = rate_code(link, waveform, 0) };
	int i, row;

	for (row = 0; row < TINYEPD_ROWS; row++)
		for (i = 0; i < waveform->count; i++)
			put_ssd1683_group(&lut.rows[TINYEPD_VCOM - row][i], &waveform->groups[i],
					  row);
	tinyepd_bus_write(&link->bus, SSD_LUT, (const u8 *)&lut, sizeof(lut));
}
