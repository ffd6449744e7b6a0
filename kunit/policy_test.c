// SPDX-License-Identifier: GPL-2.0-only
#include "engine/policy.h"
#include "helpers.h"

#define DAY_MS		86400000
#define SLACK_MS	540000

/* Times are in milliseconds. A first picture has been shown at 1000. */
struct fixture {
	struct tinyepd_policy policy;
	u32 settings[TINYEPD_SETTINGS];
};

static enum tinyepd_frame_result frame(struct fixture *f, s64 ms, bool is_new)
{
	return tinyepd_policy_frame(&f->policy, is_new, ms_to_ktime(ms));
}

static void refresh(struct fixture *f, s64 ms, enum tinyepd_role role, int times)
{
	tinyepd_policy_started(&f->policy);
	tinyepd_policy_drove(&f->policy, f->settings, ms_to_ktime(ms), ms_to_ktime(ms), false);
	while (times--)
		tinyepd_policy_refreshed(&f->policy, role, false, ms_to_ktime(ms));
}

static s64 due(struct fixture *f, s64 ms)
{
	ktime_t at = tinyepd_policy_plan(&f->policy, f->settings, ms_to_ktime(ms)).at;

	return at == TINYEPD_NEVER ? -1 : ktime_to_ms(at);
}

static const char *action(struct fixture *f, s64 ms)
{
	static const char *const names[][2] = {
		{ "partial if changed" }, { "fast if changed", "fast" },
		{ "full if changed", "full" },
	};
	struct tinyepd_plan plan = tinyepd_policy_plan(&f->policy, f->settings, ms_to_ktime(ms));

	return plan.at > ms_to_ktime(ms) ? "wait" : names[plan.role][plan.forced];
}

static int set_up(struct kunit *test)
{
	struct fixture *f = memory(test, sizeof(*f));

	tinyepd_policy_init(&f->policy, false);
	f->settings[TINYEPD_WAVEFORM] = TINYEPD_WAVEFORM_AUTO;
	frame(f, 1, false);
	refresh(f, 1000, TINYEPD_FULL, 1);
	test->priv = f;

	return 0;
}

static void first_picture_is_full_even_if_white(struct kunit *test)
{
	struct fixture *f = test->priv;

	tinyepd_policy_init(&f->policy, false);
	KUNIT_EXPECT_EQ(test, due(f, 10), -1);
	KUNIT_EXPECT_EQ(test, frame(f, 10, false), TINYEPD_QUEUED);
	KUNIT_EXPECT_STREQ(test, action(f, 12), "full");
}

static void a_frame_waits_for_nothing(struct kunit *test)
{
	struct fixture *f = test->priv;

	KUNIT_EXPECT_EQ(test, frame(f, 1500, false), TINYEPD_SKIPPED);
	KUNIT_EXPECT_EQ(test, due(f, 1500), -1);
	KUNIT_EXPECT_EQ(test, frame(f, 2000, true), TINYEPD_QUEUED);
	KUNIT_EXPECT_STREQ(test, action(f, 2000), "partial if changed");
	KUNIT_EXPECT_EQ(test, frame(f, 2001, true), TINYEPD_MERGED);
	f->settings[TINYEPD_WAVEFORM] = TINYEPD_WAVEFORM_FULL;
	KUNIT_EXPECT_STREQ(test, action(f, 2001), "full if changed");
}

static void a_frame_settles_where_every_refresh_flashes(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->policy.always_flashes = true;
	frame(f, 5000, true);
	KUNIT_EXPECT_EQ(test, due(f, 5000), 5700);

	/* Later frames do not put it off. */
	frame(f, 5600, true);
	KUNIT_EXPECT_EQ(test, due(f, 5600), 5700);

	f->policy.sync_waiting = true;
	KUNIT_EXPECT_EQ(test, due(f, 5600), 5600);

	f->policy.sync_waiting = false;
	tinyepd_policy_request(&f->policy, TINYEPD_FULL);
	KUNIT_EXPECT_EQ(test, due(f, 5600), 5600);
}

static void cleans_by_count(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->settings[TINYEPD_CLEAN_AFTER] = 30;
	refresh(f, 2000, TINYEPD_PARTIAL, 29);
	KUNIT_EXPECT_EQ(test, due(f, 2000), -1);
	refresh(f, 3000, TINYEPD_PARTIAL, 1);
	KUNIT_EXPECT_EQ(test, due(f, 3000), 8000);
	KUNIT_EXPECT_STREQ(test, action(f, 8000), "fast");

	refresh(f, 4000, TINYEPD_PARTIAL, 89);
	KUNIT_EXPECT_STREQ(test, action(f, 4000), "wait");
	refresh(f, 4000, TINYEPD_PARTIAL, 1);
	KUNIT_EXPECT_STREQ(test, action(f, 4000), "fast");

	f->settings[TINYEPD_WAVEFORM] = TINYEPD_WAVEFORM_PARTIAL;
	KUNIT_EXPECT_EQ(test, due(f, 4000), -1);
}

static void only_a_full_refresh_restarts_the_day(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->settings[TINYEPD_CLEAN_INTERVAL_S] = DAY_MS / 1000;
	refresh(f, 5000, TINYEPD_FAST, 1);
	KUNIT_EXPECT_EQ(test, due(f, 5000), DAY_MS + SLACK_MS + 1000);
	KUNIT_EXPECT_STREQ(test, action(f, DAY_MS + SLACK_MS + 1000), "full");
	refresh(f, 9000, TINYEPD_FULL, 1);
	KUNIT_EXPECT_EQ(test, due(f, 9000), DAY_MS + SLACK_MS + 9000);
}

static void only_a_stop_skips_the_interval(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->settings[TINYEPD_MIN_INTERVAL_MS] = 180000;
	f->policy.sync_waiting = true;
	KUNIT_EXPECT_STREQ(test, action(f, 2000), "partial if changed");
	frame(f, 2000, true);
	KUNIT_EXPECT_EQ(test, due(f, 2000), 181000);
	KUNIT_EXPECT_EQ(test, tinyepd_policy_owed(&f->policy, f->settings, ms_to_ktime(2000)).at,
			ms_to_ktime(2000));
}

/* Draws at @ms, and returns when a refresh of 20 s begins. */
static s64 draw_slowly(struct fixture *f, s64 ms)
{
	frame(f, ms, true);
	ms = max(ms, due(f, ms));
	tinyepd_policy_started(&f->policy);
	tinyepd_policy_drove(&f->policy, f->settings, ms_to_ktime(ms), ms_to_ktime(ms + 20000),
			     false);

	return ms;
}

/* How many pictures in a row do not wait, from @ms on. Leaves @ms at the end of the next one. */
static int count_burst(struct kunit *test, s64 *ms)
{
	struct fixture *f = test->priv;
	int count = 0;
	s64 start;

	while ((start = draw_slowly(f, *ms)) == *ms && count < 99) {
		*ms += 20000;
		count++;
	}
	KUNIT_EXPECT_EQ(test, start, *ms + 180000);
	*ms = start + 20000;

	return count;
}

static void a_burst_is_won_back_by_rest(struct kunit *test)
{
	struct fixture *f = test->priv;
	s64 ms = 1000;
	int i;

	f->settings[TINYEPD_MIN_INTERVAL_MS] = 180000;
	f->settings[TINYEPD_BURST] = 5;
	KUNIT_EXPECT_EQ(test, count_burst(test, &ms), 5);
	for (i = 0; i < 10; i++)
		KUNIT_EXPECT_EQ(test, count_burst(test, &ms), 0);

	/* Each interval pays for one refresh, up to a whole burst and the one that is due. */
	for (i = 1; i < 9; i++) {
		ms += i * 180000 + 5000;
		KUNIT_EXPECT_EQ(test, count_burst(test, &ms), min(i, 6));
	}

	f->settings[TINYEPD_BURST] = 0;
	ms += DAY_MS;
	KUNIT_EXPECT_EQ(test, count_burst(test, &ms), 1);
}

static void a_held_change_is_owed_at_its_time_or_to_a_waiter(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->policy.held_until = ms_to_ktime(3600);
	KUNIT_EXPECT_EQ(test, due(f, 2400), 3600);
	f->policy.sync_waiting = true;
	KUNIT_EXPECT_EQ(test, due(f, 2700), 2700);
}

static void retries_back_off(struct kunit *test)
{
	static const int waits[] = { 1, 2, 4, 8, 16, 32, 32, 32 };
	struct fixture *f = test->priv;
	int i;

	f->policy.glass_known = false;
	for (i = 0; i < ARRAY_SIZE(waits); i++) {
		tinyepd_policy_failed(&f->policy, ms_to_ktime(5000));
		KUNIT_EXPECT_EQ(test, due(f, 5000), 5000 + 1000 * waits[i]);
	}
	f->policy.sync_waiting = true;
	KUNIT_EXPECT_STREQ(test, action(f, 5999), "wait");
	KUNIT_EXPECT_STREQ(test, action(f, 6000), "full");
}

/* A refresh at @ms seems to go well, and the fault shows at once. Returns the wait, in seconds. */
static s64 spoil(struct fixture *f, s64 ms)
{
	refresh(f, ms, TINYEPD_FULL, 1);
	f->policy.failures = 0;
	f->policy.glass_known = false;
	tinyepd_policy_failed(&f->policy, ms_to_ktime(ms));

	return div_s64(due(f, ms) - ms, 1000);
}

static void repairs_back_off_until_one_lasts(struct kunit *test)
{
	struct fixture *f = test->priv;
	int i;

	for (i = 0; i < 40; i++)
		KUNIT_EXPECT_EQ(test, spoil(f, 5000), 1 << min(i, 16));

	frame(f, 6000, true);
	KUNIT_EXPECT_EQ(test, due(f, 6000), 5000 + 256000);
	refresh(f, 261000, TINYEPD_FULL, 1);
	KUNIT_EXPECT_EQ(test, spoil(f, 300000), 1);
}

static void panel_and_temperature_limit_the_choice(struct kunit *test)
{
	static const struct tinyepd_mode plain, hot = { .fakes_heat = true };
	static const struct {
		enum tinyepd_role asked, given;
		const struct tinyepd_mode *fast;
		bool can_partial;
		struct tinyepd_temperature temperature;
	} rows[] = {
		{ TINYEPD_PARTIAL, TINYEPD_PARTIAL, &hot, true, { false } },
		{ TINYEPD_PARTIAL, TINYEPD_PARTIAL, &hot, true, { true, 0 } },
		{ TINYEPD_PARTIAL, TINYEPD_PARTIAL, &hot, true, { true, 50000 } },
		{ TINYEPD_PARTIAL, TINYEPD_FULL, &plain, true, { true, -1 } },
		{ TINYEPD_PARTIAL, TINYEPD_FULL, &plain, true, { true, 50001 } },
		{ TINYEPD_PARTIAL, TINYEPD_FAST, &plain, false, { true, 20000 } },
		{ TINYEPD_PARTIAL, TINYEPD_FULL, NULL, false, { true, 20000 } },
		{ TINYEPD_FAST, TINYEPD_FULL, NULL, true, { true, 20000 } },
		{ TINYEPD_FAST, TINYEPD_FAST, &hot, true, { false } },
		{ TINYEPD_FAST, TINYEPD_FAST, &hot, true, { true, 10000 } },
		{ TINYEPD_FAST, TINYEPD_FULL, &hot, true, { true, 9999 } },
		{ TINYEPD_FAST, TINYEPD_FAST, &plain, true, { true, 9999 } },
		{ TINYEPD_GREY, TINYEPD_GREY, &plain, true, { true, 0 } },
		{ TINYEPD_GREY, TINYEPD_FULL, &plain, true, { true, -1 } },
	};
	int i;

	for (i = 0; i < ARRAY_SIZE(rows); i++)
		KUNIT_EXPECT_EQ_MSG(test, tinyepd_policy_allowed(rows[i].asked, rows[i].fast,
								 rows[i].can_partial,
								 rows[i].temperature),
				    rows[i].given, "row %d", i);
}

static void one_full_refresh_follows_the_greys(struct kunit *test)
{
	struct tinyepd_policy *policy = &((struct fixture *)test->priv)->policy;

	KUNIT_EXPECT_EQ(test, tinyepd_policy_role(policy, TINYEPD_PARTIAL, true), TINYEPD_GREY);
	KUNIT_EXPECT_EQ(test, tinyepd_policy_role(policy, TINYEPD_FULL, true), TINYEPD_GREY);
	KUNIT_EXPECT_EQ(test, tinyepd_policy_role(policy, TINYEPD_FAST, false), TINYEPD_FULL);
	KUNIT_EXPECT_EQ(test, tinyepd_policy_role(policy, TINYEPD_PARTIAL, false), TINYEPD_PARTIAL);
}

static void ask(struct fixture *f, s64 ms, enum tinyepd_role role, s64 delay_ms)
{
	const struct tinyepd_hints hints = { role, delay_ms >= 0, delay_ms };

	tinyepd_policy_hints(&f->policy, f->settings, &hints, ms_to_ktime(ms));
}

static void a_client_gets_at_least_what_it_asks_for(struct kunit *test)
{
	struct fixture *f = test->priv;

	ask(f, 2000, TINYEPD_PARTIAL, -1);
	KUNIT_EXPECT_EQ(test, due(f, 2000), -1);
	ask(f, 2000, TINYEPD_FAST, -1);
	KUNIT_EXPECT_STREQ(test, action(f, 2000), "fast");

	f->settings[TINYEPD_WAVEFORM] = TINYEPD_WAVEFORM_FULL;
	ask(f, 2000, TINYEPD_FAST, -1);
	KUNIT_EXPECT_STREQ(test, action(f, 2000), "full");

	f->settings[TINYEPD_MIN_INTERVAL_MS] = 5000;
	KUNIT_EXPECT_EQ(test, due(f, 2000), 6000);
}

static void a_delay_holds_frames_and_cleanings_but_no_waiter(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->settings[TINYEPD_CLEAN_INTERVAL_S] = 10;
	ask(f, 2000, TINYEPD_PARTIAL, 30000);
	KUNIT_EXPECT_EQ(test, due(f, 2000), 32000);
	frame(f, 2000, true);
	KUNIT_EXPECT_EQ(test, due(f, 20000), 32000);
	ask(f, 20000, TINYEPD_PARTIAL, 1000);
	KUNIT_EXPECT_EQ(test, due(f, 20000), 21000);

	f->policy.sync_waiting = true;
	KUNIT_EXPECT_STREQ(test, action(f, 20000), "full");
	f->policy.sync_waiting = false;
	tinyepd_policy_end_delay(&f->policy, ms_to_ktime(20500));
	KUNIT_EXPECT_EQ(test, due(f, 20500), 20500);
}

static void delays_put_a_refresh_off_for_ten_minutes(struct kunit *test)
{
	struct fixture *f = test->priv;

	/* While nothing is owed, nothing is being put off. */
	ask(f, 2000, TINYEPD_PARTIAL, 600000);
	ask(f, 500000, TINYEPD_PARTIAL, 600000);
	frame(f, 500000, true);
	KUNIT_EXPECT_EQ(test, due(f, 500000), 1100000);
	ask(f, 900000, TINYEPD_PARTIAL, 600000);
	KUNIT_EXPECT_EQ(test, due(f, 900000), 1100000);

	refresh(f, 1100000, TINYEPD_FULL, 1);
	f->settings[TINYEPD_CLEAN_INTERVAL_S] = 10;
	ask(f, 1200000, TINYEPD_PARTIAL, 600000);
	ask(f, 1700000, TINYEPD_PARTIAL, 600000);
	KUNIT_EXPECT_EQ(test, due(f, 1700000), 1800000);
}

static void key(struct fixture *f, s64 ms)
{
	f->policy.last_key = ms_to_ktime(ms);
}

static void an_answer_follows_its_key_closely(struct kunit *test)
{
	struct fixture *f = test->priv;

	KUNIT_EXPECT_FALSE(test, tinyepd_policy_follows_key(&f->policy, ms_to_ktime(100)));
	key(f, 2000);
	KUNIT_EXPECT_TRUE(test, tinyepd_policy_follows_key(&f->policy, ms_to_ktime(2499)));
	KUNIT_EXPECT_FALSE(test, tinyepd_policy_follows_key(&f->policy, ms_to_ktime(2500)));
}

static void a_cleaning_waits_for_a_typist_but_not_for_ever(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->settings[TINYEPD_CLEAN_AFTER] = 30;
	key(f, 3000);
	refresh(f, 3000, TINYEPD_PARTIAL, 30);
	KUNIT_EXPECT_EQ(test, due(f, 3000), 23000);
	refresh(f, 3000, TINYEPD_PARTIAL, 269);
	KUNIT_EXPECT_EQ(test, due(f, 3000), 23000);
	frame(f, 3000, true);
	KUNIT_EXPECT_STREQ(test, action(f, 3000), "partial if changed");

	refresh(f, 3000, TINYEPD_PARTIAL, 1);
	KUNIT_EXPECT_EQ(test, due(f, 3000), 5000);
	refresh(f, 3000, TINYEPD_PARTIAL, 299);
	KUNIT_EXPECT_EQ(test, due(f, 3000), 5000);
	refresh(f, 3000, TINYEPD_PARTIAL, 1);
	KUNIT_EXPECT_STREQ(test, action(f, 3000), "fast");
}

static void so_does_the_daily_one(struct kunit *test)
{
	const s64 day = DAY_MS + SLACK_MS + 1000;
	struct fixture *f = test->priv;

	f->settings[TINYEPD_CLEAN_INTERVAL_S] = DAY_MS / 1000;
	key(f, day);
	KUNIT_EXPECT_EQ(test, due(f, day), day + 20000);
	key(f, day + 600000);
	KUNIT_EXPECT_EQ(test, due(f, day + 600000), day + 602000);
	key(f, day + 1200000);
	KUNIT_EXPECT_STREQ(test, action(f, day + 1200000), "full");
}

static void a_large_change_is_cleaned_at_the_next_pause(struct kunit *test)
{
	struct fixture *f = test->priv;

	tinyepd_policy_refreshed(&f->policy, TINYEPD_PARTIAL, true, ms_to_ktime(2000));
	refresh(f, 3000, TINYEPD_PARTIAL, 1);
	KUNIT_EXPECT_EQ(test, due(f, 3000), -1);
	f->settings[TINYEPD_CLEAN_AFTER] = 30;
	KUNIT_EXPECT_EQ(test, due(f, 3000), 8000);
	refresh(f, 8000, TINYEPD_FAST, 1);
	KUNIT_EXPECT_EQ(test, due(f, 8000), -1);
}

static void after_sleep_the_next_picture_carries_the_cleaning(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->settings[TINYEPD_CLEAN_AFTER] = 30;
	refresh(f, 3000, TINYEPD_PARTIAL, 30);
	f->policy.put_to_sleep = ms_to_ktime(DAY_MS);
	KUNIT_EXPECT_EQ(test, due(f, DAY_MS), -1);
	frame(f, DAY_MS + 5000, true);
	KUNIT_EXPECT_STREQ(test, action(f, DAY_MS + 5000), "fast");
	f->settings[TINYEPD_CLEAN_INTERVAL_S] = DAY_MS / 1000;
	KUNIT_EXPECT_STREQ(test, action(f, DAY_MS + 5000), "full");

	/* With no picture, the day starts again. */
	f->policy.pending = false;
	KUNIT_EXPECT_EQ(test, due(f, DAY_MS + 5000), 2 * DAY_MS + SLACK_MS);
}

static void a_daily_picture_carries_the_daily_cleaning(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->settings[TINYEPD_CLEAN_INTERVAL_S] = DAY_MS / 1000;
	KUNIT_EXPECT_STREQ(test, action(f, DAY_MS + SLACK_MS), "wait");
	frame(f, DAY_MS - SLACK_MS, true);
	KUNIT_EXPECT_STREQ(test, action(f, DAY_MS - SLACK_MS), "partial if changed");
	KUNIT_EXPECT_STREQ(test, action(f, DAY_MS - SLACK_MS + 1000), "full");
}

static void clean(struct fixture *f, s64 start_ms, s64 end_ms)
{
	tinyepd_policy_drove(&f->policy, f->settings, ms_to_ktime(start_ms), ms_to_ktime(end_ms),
			     true);
}

static void a_cleaning_holds_a_picture_for_180_s_at_most(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->settings[TINYEPD_MIN_INTERVAL_MS] = 3600000;
	clean(f, 4000000, 4020000);
	frame(f, 4100000, true);
	KUNIT_EXPECT_EQ(test, due(f, 4100000), 4200000);
	f->policy.pending_since = ms_to_ktime(4005000);
	KUNIT_EXPECT_EQ(test, due(f, 4020000), 4185000);

	/* Nothing else gets past the limit. */
	f->policy.pending = false;
	tinyepd_policy_request(&f->policy, TINYEPD_FULL);
	KUNIT_EXPECT_EQ(test, due(f, 4100000), 7620000);

	f->settings[TINYEPD_BURST] = 2;
	refresh(f, 90000000, TINYEPD_PARTIAL, 1);
	clean(f, 90005000, 90006000);
	KUNIT_EXPECT_EQ(test, f->policy.spent, 0);
	clean(f, 90007000, 90008000);
	KUNIT_EXPECT_EQ(test, f->policy.spent, 1);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(first_picture_is_full_even_if_white),
	KUNIT_CASE(a_frame_waits_for_nothing),
	KUNIT_CASE(a_frame_settles_where_every_refresh_flashes),
	KUNIT_CASE(cleans_by_count),
	KUNIT_CASE(only_a_full_refresh_restarts_the_day),
	KUNIT_CASE(only_a_stop_skips_the_interval),
	KUNIT_CASE(a_burst_is_won_back_by_rest),
	KUNIT_CASE(a_held_change_is_owed_at_its_time_or_to_a_waiter),
	KUNIT_CASE(retries_back_off),
	KUNIT_CASE(repairs_back_off_until_one_lasts),
	KUNIT_CASE(panel_and_temperature_limit_the_choice),
	KUNIT_CASE(one_full_refresh_follows_the_greys),
	KUNIT_CASE(a_client_gets_at_least_what_it_asks_for),
	KUNIT_CASE(a_delay_holds_frames_and_cleanings_but_no_waiter),
	KUNIT_CASE(delays_put_a_refresh_off_for_ten_minutes),
	KUNIT_CASE(an_answer_follows_its_key_closely),
	KUNIT_CASE(a_cleaning_waits_for_a_typist_but_not_for_ever),
	KUNIT_CASE(so_does_the_daily_one),
	KUNIT_CASE(a_large_change_is_cleaned_at_the_next_pause),
	KUNIT_CASE(after_sleep_the_next_picture_carries_the_cleaning),
	KUNIT_CASE(a_daily_picture_carries_the_daily_cleaning),
	KUNIT_CASE(a_cleaning_holds_a_picture_for_180_s_at_most),
	{ }
};

static struct kunit_suite policy_suite = {
	.name = "tinyepd_policy",
	.init = set_up,
	.test_cases = cases,
};

kunit_test_suite(policy_suite);
