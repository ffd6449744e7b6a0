// SPDX-License-Identifier: GPL-2.0-only
/*
 * When the two kinds of cleaning are due. Each function returns a time, or TINYEPD_NEVER.
 */

#include <linux/math64.h>
#include <linux/minmax.h>

#include "engine/cleaning.h"

/* A pause in the picture's changes. */
#define PAUSE_MS		5000
/* Someone who types has stopped after the first, and is between sentences after the second. */
#define STOPPED_MS		20000
#define REST_MS			2000

/* From these multiples of clean_after on, a cleaning no longer waits for each of the three. */
#define PAUSE_LIMIT		4
#define STOPPED_LIMIT		10
#define REST_LIMIT		20

/* The daily cleaning waits this long for someone to stop typing, and as long again for a rest. */
#define DAILY_PATIENCE_MS	(10 * 60 * MSEC_PER_SEC)
/* A picture that comes this part of the interval early or late carries it: 9 minutes in a day. */
#define DAILY_SLACK		160

/* The time from @due on at which no key will have come for @ms. */
static ktime_t after_keys(const struct tinyepd_policy *policy, ktime_t due, unsigned int ms)
{
	if (!policy->last_key)
		return due;

	return max(due, ktime_add_ms(policy->last_key, ms));
}

/* For what partial refreshes leave behind. */
ktime_t tinyepd_ghost_cleaning_due(const struct tinyepd_policy *policy, const u32 *settings,
				   ktime_t now)
{
	const u64 count = settings[TINYEPD_CLEAN_AFTER];
	ktime_t due = ktime_add_ms(max(policy->last_change, policy->last_refresh), PAUSE_MS);

	if (!count || settings[TINYEPD_WAVEFORM] == TINYEPD_WAVEFORM_PARTIAL)
		return TINYEPD_NEVER;
	if (policy->partials < count && !policy->large_ghost)
		return TINYEPD_NEVER;

	/* The supply may have been cut, so the next picture carries the cleaning. */
	if (policy->put_to_sleep && !policy->pending)
		return TINYEPD_NEVER;
	if (policy->put_to_sleep || policy->partials >= PAUSE_LIMIT * count)
		due = now;

	if (policy->partials < STOPPED_LIMIT * count)
		return after_keys(policy, due, STOPPED_MS);
	if (policy->partials < REST_LIMIT * count)
		return after_keys(policy, due, REST_MS);

	return due;
}

/* For a picture that has had no full refresh for clean_interval_s. */
ktime_t tinyepd_daily_cleaning_due(const struct tinyepd_policy *policy, const u32 *settings)
{
	const u64 interval_ms = (u64)settings[TINYEPD_CLEAN_INTERVAL_S] * MSEC_PER_SEC;
	const u64 slack_ms = div_u64(interval_ms, DAILY_SLACK);
	ktime_t due, stopped, resting;

	if (!interval_ms)
		return TINYEPD_NEVER;

	if (policy->pending)
		due = ktime_add_ms(policy->last_full, interval_ms - slack_ms);
	else
		due = ktime_add_ms(max(policy->last_full, policy->put_to_sleep),
				   interval_ms + slack_ms);

	stopped = after_keys(policy, due, STOPPED_MS);
	resting = after_keys(policy, ktime_add_ms(due, DAILY_PATIENCE_MS), REST_MS);

	return min3(stopped, resting, ktime_add_ms(due, 2 * DAILY_PATIENCE_MS));
}
