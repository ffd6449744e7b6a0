// SPDX-License-Identifier: GPL-2.0-only
#include "engine/timing.h"
#include "helpers.h"

static void a_wrong_time_is_a_fault_until_it_repeats(struct kunit *test)
{
	static const int steps[][2] = {
		{ 550, TINYEPD_TIME_RIGHT }, { 3000, TINYEPD_TIME_RIGHT },
		{ 1000, TINYEPD_TIME_RIGHT }, { 300, TINYEPD_TIME_WRONG },
		{ 800, TINYEPD_TIME_DOUBTFUL }, { 800, TINYEPD_TIME_RIGHT },
		{ 6000, TINYEPD_TIME_WRONG }, { 0, TINYEPD_TIME_WRONG }, { 0, TINYEPD_TIME_WRONG },
	};
	struct tinyepd_pace pace = { };
	int i;

	for (i = 0; i < ARRAY_SIZE(steps); i++)
		KUNIT_EXPECT_EQ_MSG(test, tinyepd_judge_time(&pace, steps[i][0], 1000, true),
				    steps[i][1], "step %d", i);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(a_wrong_time_is_a_fault_until_it_repeats),
	{ }
};

static struct kunit_suite timing_suite = { .name = "tinyepd_timing", .test_cases = cases };

kunit_test_suite(timing_suite);
