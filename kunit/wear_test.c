// SPDX-License-Identifier: GPL-2.0-only
#include "engine/wear.h"
#include "helpers.h"

#define MINUTE_MS	60000

struct fixture {
	struct tinyepd_wear wear;
	s64 ms, last_key_ms;
};

static int set_up(struct kunit *test)
{
	test->priv = memory(test, sizeof(struct fixture));
	return 0;
}

/* Refreshes at this period for so many minutes, and returns the rate to warn of. */
static u32 run(struct fixture *f, int period_ms, int minutes)
{
	const s64 end = f->ms + minutes * MINUTE_MS;

	while (f->ms < end) {
		f->ms += period_ms;
		tinyepd_wear_add(&f->wear, ms_to_ktime(f->last_key_ms), ms_to_ktime(f->ms));
	}

	return tinyepd_wear_per_hour(&f->wear, ms_to_ktime(f->ms));
}

static void warns_after_a_quarter_of_an_hour_until_it_stops(struct kunit *test)
{
	struct fixture *f = test->priv;

	KUNIT_EXPECT_EQ(test, run(f, 500, 14), 0);
	KUNIT_EXPECT_EQ(test, run(f, 500, 2), 7200);
	KUNIT_EXPECT_EQ(test, run(f, 30000, 3), 0);
}

static void the_limit_is_a_million_in_a_month(struct kunit *test)
{
	struct fixture *f = test->priv;

	KUNIT_EXPECT_EQ(test, run(f, 2600, 60), 0);
	KUNIT_EXPECT_EQ(test, run(f, 2500, 16), 1440);
}

static void pauses_count_by_the_mean(struct kunit *test)
{
	struct fixture *f = test->priv;
	int i;

	for (i = 0; i < 8; i++) {
		run(f, 500, 1);
		f->ms += MINUTE_MS;
	}
	KUNIT_EXPECT_GT(test, run(f, 500, 1), 3600);
}

static void a_key_puts_the_warning_off_but_does_not_end_it(struct kunit *test)
{
	struct fixture *f = test->priv;

	run(f, 1000, 10);
	f->last_key_ms = f->ms;
	KUNIT_EXPECT_EQ(test, run(f, 1000, 14), 0);
	KUNIT_EXPECT_EQ(test, run(f, 1000, 1), 3600);
	f->last_key_ms = f->ms;
	KUNIT_EXPECT_EQ(test, run(f, 1000, 1), 3600);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(warns_after_a_quarter_of_an_hour_until_it_stops),
	KUNIT_CASE(the_limit_is_a_million_in_a_month),
	KUNIT_CASE(pauses_count_by_the_mean),
	KUNIT_CASE(a_key_puts_the_warning_off_but_does_not_end_it),
	{ }
};

static struct kunit_suite wear_suite = {
	.name = "tinyepd_wear",
	.init = set_up,
	.test_cases = cases,
};

kunit_test_suite(wear_suite);
