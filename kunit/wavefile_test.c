// SPDX-License-Identifier: GPL-2.0-only
#include "helpers.h"
#include "panels/wavefile.h"

/* Version 1, as users have stored it: it must open in every later release. */
static const u8 version_1[] = {
	'T', 'E', 'P', 'W', 1, 1, 0, 1, 'u', 'c', '8', '1', '5', '1', 0, 0,
	1, 25, 1, 0, 0, 0x00, 0x80, 0x40, 0x00, 0x00,
	2, 40, 40, 0, 0, 0x90, 0x60, 0x90, 0x60, 0x10,
};

static void opens_version_1(struct kunit *test)
{
	struct tinyepd_wavefile *file = memory(test, sizeof(*file));
	const struct tinyepd_waveform *waveforms = file->waveforms;

	KUNIT_ASSERT_NULL(test, tinyepd_wavefile_parse(file, &tinyepd_uc8151, version_1,
						       sizeof(version_1)));
	KUNIT_EXPECT_EQ(test, tinyepd_waveform_ms(&waveforms[TINYEPD_PARTIAL], 100, 0), 260);
	KUNIT_EXPECT_STREQ(test, waveforms[TINYEPD_PARTIAL].groups->levels[TINYEPD_KW], "LGGG");
	KUNIT_EXPECT_EQ(test, waveforms[TINYEPD_FAST].count, 0);
	KUNIT_EXPECT_EQ(test, tinyepd_waveform_ms(&waveforms[TINYEPD_FULL], 100, 0), 1600);
	KUNIT_EXPECT_STREQ(test, waveforms[TINYEPD_FULL].groups->levels[TINYEPD_VCOM], "GHGG");
}

static const struct refusal {
	const char *why;
	int at;
	u8 value;
} refusals[] = {
	{ "not a waveform file", 0, 't' },
	{ "unknown version", 4, 2 },
	{ "wrong length", 6, 1 },
	{ "too many groups for this controller", 6, 8 },
	{ "made for another controller", 14, 'd' },
	{ "a group is empty", 16, 0 },
	{ "a level is reserved", 22, 0x03 },
	{ "a waveform lasts more than 20 s", 26, 26 },
};

KUNIT_ARRAY_PARAM_DESC(refusal, refusals, why);

static void gives_the_reason(struct kunit *test)
{
	struct tinyepd_wavefile *file = memory(test, sizeof(*file));
	const struct refusal *refusal = test->param_value;
	u8 data[sizeof(version_1)];

	memcpy(data, version_1, sizeof(data));
	data[refusal->at] = refusal->value;
	KUNIT_EXPECT_STREQ(test, tinyepd_wavefile_parse(file, &tinyepd_uc8151, data, sizeof(data)),
			   refusal->why);
}

static size_t random_file(u8 *data, const struct tinyepd_chip *chip, struct rnd_state *random)
{
	size_t size = 16;
	int role, left, i;

	memcpy(data, "TEPW\1", 5);
	strscpy_pad(data + 8, chip->name, 8);
	for (role = 0; role < TINYEPD_FILE_ROLES; role++) {
		data[5 + role] = below(random, chip->max_groups) + !role;
		for (left = data[5 + role]; left; left--, size += 10) {
			data[size] = 1;
			for (i = 1; i < 5; i++)
				data[size + i] = 1 + below(random, 15);
			for (i = 5; i < 9; i++)
				data[size + i] = prandom_u32_state(random) & (i % 2 ? 0x55 : 0xaa);
			data[size + 9] = 0;
		}
	}

	return size;
}

/* What is accepted fits the chip, and says just what the file does. */
static void check_accepted(struct kunit *test, const struct tinyepd_wavefile *file,
			   const struct tinyepd_chip *chip, const u8 *data, size_t size)
{
	const u8 *at = data + 16;
	int role, i, row;

	for (role = 0; role < TINYEPD_FILE_ROLES; role++) {
		const struct tinyepd_waveform *waveform = &file->waveforms[role];

		KUNIT_ASSERT_LE(test, waveform->count, chip->max_groups);
		KUNIT_ASSERT_LE(test, tinyepd_waveform_ms(waveform, chip->frame_hz, 0), 20000);
		KUNIT_ASSERT_EQ(test, waveform->hz, 0);
		for (i = 0; i < waveform->count; i++, at += 10) {
			const struct tinyepd_group *group = &waveform->groups[i];

			KUNIT_ASSERT_EQ(test, group->runs, at[0]);
			KUNIT_ASSERT_EQ(test, memcmp(group->frames, at + 1, 4), 0);
			for (row = 0; row < TINYEPD_ROWS; row++)
				KUNIT_ASSERT_EQ(test, tinyepd_levels(group, row), at[5 + row]);
			if (chip == &tinyepd_ssd1608)
				KUNIT_ASSERT_TRUE(test, at[0] == 1 && !at[9] &&
						  (at[1] | at[2] | at[3] | at[4]) < 16);
		}
	}
	KUNIT_ASSERT_PTR_EQ(test, at, data + size);
}

static void survives_random_damage(struct kunit *test)
{
	static const struct tinyepd_chip *const chips[] = {
		&tinyepd_ssd1608, &tinyepd_ssd1680, &tinyepd_uc8151,
	};
	struct tinyepd_wavefile *file = memory(test, sizeof(*file));
	u8 *scratch = memory(test, 512);
	struct rnd_state random;
	int round, flips;

	prandom_seed_state(&random, 3);
	for (round = 0; round < 3000; round++) {
		const struct tinyepd_chip *chip = chips[round % 3];
		size_t whole = random_file(scratch, chip, &random);
		size_t size = round % 5 ? whole : 1 + below(&random, 511);
		u8 *data = memcpy(memory(test, size), scratch, size);
		const char *why;

		for (flips = round % 4; flips; flips--)
			data[below(&random, size)] ^= BIT(below(&random, 8));

		why = tinyepd_wavefile_parse(file, chip, data, size);
		if (!(round % 4))
			KUNIT_ASSERT_EQ_MSG(test, !why, size == whole, "round %d: %s", round, why);
		if (!why)
			check_accepted(test, file, chip, data, size);
		kunit_kfree(test, data);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE(opens_version_1),
	KUNIT_CASE_PARAM(gives_the_reason, refusal_gen_params),
	KUNIT_CASE(survives_random_damage),
	{ }
};

static struct kunit_suite wavefile_suite = { .name = "tinyepd_wavefile", .test_cases = cases };

kunit_test_suite(wavefile_suite);
