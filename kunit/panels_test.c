// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the chips' code takes for granted of every mode in the tables.
 */

#include "helpers.h"
#include "panels/panel.h"
#include "panels/uc81xx_regs.h"

#define SSD1683_GROUPS	6

static const struct row {
	const struct tinyepd_panel *panel;
	const char *name;
} rows[] = {
#define TINYEPD_PANEL(panel, name, ...) { &(panel), name },
#include "panels/list.h"
#undef TINYEPD_PANEL
};

KUNIT_ARRAY_PARAM_DESC(row, rows, name);

static void check_uc81xx(struct kunit *test, const struct tinyepd_mode *mode, u8 white_is_1)
{
	const struct tinyepd_step *psr = tinyepd_mode_last_write(mode, UC_PSR);
	const struct tinyepd_step *cdi = tinyepd_mode_last_write(mode, UC_CDI);

	KUNIT_ASSERT_NOT_NULL(test, psr);
	KUNIT_ASSERT_NOT_NULL(test, cdi);
	KUNIT_EXPECT_EQ(test, !(psr->data[0] & UC_PSR_REGISTER_LUT), mode->otp_ms > 0);
	KUNIT_EXPECT_EQ(test, !(cdi->data[0] & white_is_1),
			mode->ram->planes[0].codes[TINYEPD_BLACK]);
}

/* On a UC81xx, the groups that each row does not skip must fit, and take one time. */
static void check_rows(struct kunit *test, const struct tinyepd_waveform *waveform, int most)
{
	int frames[TINYEPD_ROWS] = { }, row, i, phase, count;

	for (row = 0; row < TINYEPD_ROWS; row++) {
		for (count = 0, i = 0; i < waveform->count; i++) {
			const struct tinyepd_group *group = &waveform->groups[i];

			if (tinyepd_skips(group, row))
				continue;
			count++;
			for (phase = 0; phase < TINYEPD_PHASES; phase++)
				frames[row] += group->runs * group->frames[phase];
		}
		KUNIT_EXPECT_LE(test, count, most);
		KUNIT_EXPECT_EQ(test, frames[row], frames[0]);
	}
}

/* No two inks may have the same codes. */
static void check_inks(struct kunit *test, const struct tinyepd_mode *mode,
		       const struct tinyepd_palette *palette)
{
	const struct tinyepd_ram *ram = mode->ram;
	unsigned long seen = 0;
	int i, plane;

	KUNIT_EXPECT_FALSE(test, tinyepd_has_groups(mode));
	KUNIT_EXPECT_EQ(test, ram->depth, palette->depth);
	for (i = 0; i < palette->count; i++) {
		unsigned int code = 0;

		for (plane = 0; plane < ram->count; plane++)
			code = code << ram->planes[plane].bits |
			       ram->planes[plane].codes[palette->inks[i].ink];
		KUNIT_EXPECT_FALSE(test, __test_and_set_bit(code, &seen));
	}
}

static void check_mode(struct kunit *test, const struct tinyepd_mode *mode,
		       const struct tinyepd_panel *panel)
{
	const struct tinyepd_chip *chip = panel->chip;

	if (!mode)
		return;

	/* Its time has one source. */
	KUNIT_EXPECT_EQ(test, tinyepd_has_groups(mode) + !!mode->luts_ms + !!mode->otp_ms, 1);
	check_rows(test, &mode->waveform,
		   chip == &tinyepd_ssd1683 ? SSD1683_GROUPS : chip->max_groups);

	if (panel->colours)
		check_inks(test, mode, panel->colours);
	else if (chip->command_set == TINYEPD_SET_UC8151 || chip->command_set == TINYEPD_SET_UC8176)
		check_uc81xx(test, mode, UC8151_CDI_WHITE_IS_1);
	else if (chip->command_set == TINYEPD_SET_UC8179)
		check_uc81xx(test, mode, UC8179_CDI_WHITE_IS_1);

	if (chip->command_set < TINYEPD_SET_UC8151)
		KUNIT_EXPECT_NE(test, mode->sequence, 0);
}

static void modes_are_whole(struct kunit *test)
{
	const struct row *row = test->param_value;
	const struct tinyepd_panel *panel;
	int role;

	for (panel = row->panel; panel; panel = panel->older) {
		KUNIT_EXPECT_NOT_NULL(test, panel->modes[TINYEPD_FULL]);
		for (role = 0; role < TINYEPD_ROLES; role++)
			check_mode(test, panel->modes[role], panel);
		if (panel->modes[TINYEPD_GREY])
			KUNIT_EXPECT_EQ(test, panel->modes[TINYEPD_GREY]->ram->depth, 2);
		/* The engine keeps no shown picture for these. */
		if (panel->colours)
			KUNIT_EXPECT_TRUE(test, tinyepd_always_flashes(panel));
		check_mode(test, panel->otp_full, panel);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(modes_are_whole, row_gen_params),
	{ }
};

static struct kunit_suite panels_suite = { .name = "tinyepd_panels", .test_cases = cases };

kunit_test_suite(panels_suite);
