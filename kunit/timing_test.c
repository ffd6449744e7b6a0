// SPDX-License-Identifier: GPL-2.0-only
#include "engine/timing.h"
#include "helpers.h"

#define STEPS	6

/* Each step is a time. It is negative where it must be judged wrong. */
static const struct story {
	const char *name;
	unsigned int nominal_ms;
	bool otp;
	int steps[STEPS];
	unsigned int longest_ms;
} stories[] = {
	{ "the room warms", 6000, true, { 6000, 5100, 4335, 3685, 3132 } },
	{ "6000 ms, later 3548", 6000, true, { 6000, 3548, 6000 } },
	{ "1540 ms from the start", 6000, true, { 1540, 1540, 1310, 4600 } },
	{ "from thrice to a third", 460, true, { 1380, 153, 1380, 153 } },
	{ "cut at the same point", 6000, true, { 6000, -1800, -1800, -1800, 6000 } },
	{ "no waveform at all", 6000, true, { -95, -95, 6000 } },
	{ "a register waveform is never short", 280, false, { -140, -140, 280, -200, -200 } },
	{ "but it may be slow", 280, false, { 840, 280, 260 } },
	{ "another waveform, for good", 440, true, { -4110, 4110, 4110 } },
	{ "another waveform, now and then", 280, false, { -6000, 280, -6000, 280 } },
	{ "a slow batch of colour, in the cold", 11400, true, { 99000, 33000, 120000 }, 40000 },
};

KUNIT_ARRAY_PARAM_DESC(story, stories, name);

/* A doubt is cleared here, as a healthy panel's booster would clear it. */
static enum tinyepd_verdict judge(struct tinyepd_pace *pace, const struct tinyepd_timing *timing)
{
	enum tinyepd_verdict verdict = tinyepd_judge_time(pace, timing);

	if (verdict != TINYEPD_TIME_WRONG)
		tinyepd_accept_time(pace, timing);

	return verdict;
}

static void judges_each_step(struct kunit *test)
{
	const struct story *story = test->param_value;
	struct tinyepd_pace pace = { };
	int i;

	for (i = 0; i < STEPS && story->steps[i]; i++) {
		const unsigned int ms = abs(story->steps[i]);
		const struct tinyepd_timing timing = {
			ms, ms, story->nominal_ms, story->longest_ms, 0, story->otp
		};

		KUNIT_EXPECT_EQ_MSG(test, judge(&pace, &timing) == TINYEPD_TIME_WRONG,
				    story->steps[i] < 0, "step %d", i);
	}
}

static void only_a_shorter_time_is_doubted(struct kunit *test)
{
	const struct tinyepd_timing usual = { 300, 300, 300, 0, 0, true };
	const struct tinyepd_timing cut = { 225, 225, 300, 0, 0, true };
	const struct tinyepd_timing with_booster = { 395, 395, 300, 0, 95, true };
	const struct tinyepd_timing seen_late = { 299, 500, 300, 0, 0, true };
	const struct tinyepd_timing missed = { 0, 5000, 300, 0, 0, true };
	const struct tinyepd_timing *const healthy[] = {
		&missed, &usual, &with_booster, &usual, &seen_late, &usual, &missed,
	};
	struct tinyepd_pace pace = { };
	int i;

	for (i = 0; i < ARRAY_SIZE(healthy); i++)
		KUNIT_EXPECT_EQ_MSG(test, judge(&pace, healthy[i]), TINYEPD_TIME_RIGHT,
				    "step %d", i);

	/* A doubt that is not cleared teaches nothing. */
	for (i = 0; i < 2; i++)
		KUNIT_EXPECT_EQ(test, tinyepd_judge_time(&pace, &cut), TINYEPD_TIME_DOUBTFUL);
}

static void same_frames_take_three_quarters_of_their_first_time(struct kunit *test)
{
	struct tinyepd_timing timing = { 800, 800, 900, .only_typical = true, .same_frames = true };
	struct tinyepd_pace pace = { };

	KUNIT_EXPECT_NE(test, judge(&pace, &timing), TINYEPD_TIME_WRONG);
	timing.most_ms = 600;
	KUNIT_EXPECT_NE(test, tinyepd_judge_time(&pace, &timing), TINYEPD_TIME_WRONG);
	timing.most_ms = 599;
	KUNIT_EXPECT_EQ(test, tinyepd_judge_time(&pace, &timing), TINYEPD_TIME_WRONG);
}

static void the_same_wrong_time_counts_from_its_third_coming(struct kunit *test)
{
	static const struct {
		unsigned int ms, booster_ms;
		bool keeps_coming;
	} steps[] = {
		{ 100 }, { 200 }, { 200 }, { 100 }, { 195, 95 }, { 104, 0, true }, { 97, 0, true },
		{ 0 }, { 0 }, { 0 },
	};
	struct tinyepd_pace pace = { };
	int i;

	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		const struct tinyepd_timing timing = {
			steps[i].ms, steps[i].ms, 400, .booster_ms = steps[i].booster_ms
		};

		KUNIT_EXPECT_EQ(test, judge(&pace, &timing), TINYEPD_TIME_WRONG);
		KUNIT_EXPECT_EQ_MSG(test, tinyepd_count_wrong_time(&pace), steps[i].keeps_coming,
				    "step %d", i);
	}
}

static void no_healthy_time_is_wrong(struct kunit *test)
{
	struct rnd_state random;
	int panel, i;

	prandom_seed_state(&random, 6);
	for (panel = 0; panel < 300; panel++) {
		struct tinyepd_timing timing = { .nominal_ms = 360 + below(&random, 6000) };
		struct tinyepd_pace pace = { };

		timing.only_typical = true;
		for (i = 0; i < 30; i++) {
			unsigned int ms = timing.nominal_ms * (100 + below(&random, 801)) / 300;

			/* The booster, too, may be much quicker or slower than the table has it. */
			timing.booster_ms = below(&random, 2) * 95;
			ms += below(&random, 3 * timing.booster_ms + 1);
			timing.least_ms = below(&random, 4) ? ms : below(&random, ms);
			timing.most_ms = below(&random, 4) ? ms : ms + below(&random, 9000);
			KUNIT_ASSERT_NE(test, judge(&pace, &timing), TINYEPD_TIME_WRONG);
		}
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(judges_each_step, story_gen_params),
	KUNIT_CASE(only_a_shorter_time_is_doubted),
	KUNIT_CASE(same_frames_take_three_quarters_of_their_first_time),
	KUNIT_CASE(the_same_wrong_time_counts_from_its_third_coming),
	KUNIT_CASE(no_healthy_time_is_wrong),
	{ }
};

static struct kunit_suite timing_suite = { .name = "tinyepd_timing", .test_cases = cases };

kunit_test_suite(timing_suite);
