// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which refresh, and when. The time is an argument; nothing here waits.
 */

#include "policy.h"

/* A frame that comes in several writes should cost one refresh: wait for a lull, briefly. */
#define GATHER_LULL_MS		2
#define GATHER_MAX_MS		20

/* Cursors: the largest console font's fits, and the slowest blink once a second. */
#define FLICKER_MAX_PIXELS	2048
#define FLICKER_GAP_MS		1200
#define FLICKER_REPEATS		2

#define CLEAN_PAUSE_MS		5000
#define CLEAN_OVERDUE		4

#define RETRY_FIRST_MS		1000
#define RETRY_DOUBLINGS		5
/* Attempts that flash the panel end up beyond the data sheets' 180 s. */
#define RETRY_DOUBLINGS_DRIVEN	8

/* The data sheets' operating range, and where GxEPD2 advises against a faked temperature. */
#define RATED_MIN_MILLICELSIUS	0
#define RATED_MAX_MILLICELSIUS	50000
#define COLD_MILLICELSIUS	10000

/* A change with the signature of the one before it has undone that one. */
static bool is_flicker(struct tinyepd_policy *policy, const struct tinyepd_change *change,
		       ktime_t now)
{
	if (change->signature == policy->signature &&
	    ktime_ms_delta(now, policy->last_frame) < FLICKER_GAP_MS)
		policy->repeats++;
	else
		policy->repeats = 0;
	policy->signature = change->signature;
	policy->last_frame = now;

	if (tinyepd_area(&change->window) * BITS_PER_BYTE > FLICKER_MAX_PIXELS)
		return false;

	/* A cursor stays recognised while a clock ticks beside it. */
	return policy->repeats >= FLICKER_REPEATS ||
	       (policy->last_flicker && change->signature == policy->flicker &&
		ktime_ms_delta(now, policy->last_flicker) < FLICKER_GAP_MS);
}

enum tinyepd_fate tinyepd_policy_frame(struct tinyepd_policy *policy,
				       const struct tinyepd_change *change, ktime_t now)
{
	if (policy->picture && !drm_rect_visible(&change->window))
		return TINYEPD_SKIPPED;

	if (policy->picture && is_flicker(policy, change, now)) {
		policy->flicker = change->signature;
		policy->last_flicker = now;
		policy->held = true;
		return TINYEPD_SKIPPED;
	}

	policy->picture = true;
	policy->last_change = now;
	if (policy->pending)
		return TINYEPD_MERGED;

	policy->pending = true;
	policy->first_change = now;
	return TINYEPD_QUEUED;
}

static ktime_t frame_due(const struct tinyepd_policy *policy, ktime_t now)
{
	if ((policy->pending || policy->held) && (policy->hurry || policy->closing))
		return now;

	if (policy->pending)
		return min(ktime_add_ms(policy->last_change, GATHER_LULL_MS),
			   ktime_add_ms(policy->first_change, GATHER_MAX_MS));

	return policy->held ? ktime_add_ms(policy->last_flicker, FLICKER_GAP_MS) : TINYEPD_NEVER;
}

static void force(struct tinyepd_plan *plan, enum tinyepd_refresh kind, ktime_t due, ktime_t now)
{
	plan->at = min(plan->at, due);
	if (due <= now) {
		plan->kind = max(plan->kind, kind);
		plan->forced = true;
	}
}

static void plan_cleaning(struct tinyepd_plan *plan, const struct tinyepd_policy *policy,
			  const u32 *settings, ktime_t now)
{
	const u64 count = settings[TINYEPD_CLEAN_AFTER];
	const u64 interval_ms = (u64)settings[TINYEPD_CLEAN_INTERVAL_S] * MSEC_PER_SEC;
	ktime_t quiet_since = max(policy->last_change, policy->last_refresh);

	if (interval_ms)
		force(plan, TINYEPD_FULL, ktime_add_ms(policy->last_full, interval_ms), now);

	if (!count || policy->partials < count || settings[TINYEPD_WAVEFORM] == TINYEPD_PARTIAL)
		return;

	if (policy->partials >= CLEAN_OVERDUE * count)
		force(plan, TINYEPD_FAST, now, now);
	else
		force(plan, TINYEPD_FAST, ktime_add_ms(quiet_since, CLEAN_PAUSE_MS), now);
}

struct tinyepd_plan tinyepd_policy_plan(const struct tinyepd_policy *policy, const u32 *settings,
					ktime_t now)
{
	const u32 waveform = settings[TINYEPD_WAVEFORM];
	struct tinyepd_plan plan = {
		.at = frame_due(policy, now),
		.kind = waveform == TINYEPD_AUTO ? TINYEPD_PARTIAL : waveform,
	};
	bool owed;

	/* A refresh that is asked for is the one that is given, whatever the setting. */
	if (policy->request != TINYEPD_PARTIAL) {
		plan.kind = policy->request;
		force(&plan, policy->request, now, now);
	}
	if (policy->picture && !policy->known)
		force(&plan, TINYEPD_FULL, policy->pending ? plan.at : now, now);
	if (policy->closing)
		return plan;

	owed = plan.at != TINYEPD_NEVER;
	if (policy->known)
		plan_cleaning(&plan, policy, settings, now);

	if (policy->last_refresh)
		plan.at = max(plan.at, ktime_add_ms(policy->last_refresh,
						    settings[TINYEPD_MIN_INTERVAL_MS]));

	/* Answering a waiter, or checking on a failure, needs no refresh and so no interval. */
	if (!owed && plan.at > now && (policy->hurry || policy->failures))
		plan = (struct tinyepd_plan){ .at = now };

	if (policy->failures)
		plan.at = max(plan.at, policy->hurry ?
			      ktime_add_ms(policy->failed_at, RETRY_FIRST_MS) : policy->retry_at);

	return plan;
}

bool tinyepd_policy_in_rating(int millicelsius)
{
	return millicelsius == TINYEPD_NO_TEMPERATURE ||
	       (millicelsius >= RATED_MIN_MILLICELSIUS && millicelsius <= RATED_MAX_MILLICELSIUS);
}

/* The refresh to use for @kind, given the panel's @fast waveform and its present state. */
enum tinyepd_refresh tinyepd_policy_allowed(enum tinyepd_refresh kind,
					    const struct tinyepd_waveform *fast, bool can_partial,
					    int millicelsius)
{
	const bool cold = millicelsius != TINYEPD_NO_TEMPERATURE &&
			  millicelsius < COLD_MILLICELSIUS;

	if (!tinyepd_policy_in_rating(millicelsius))
		return TINYEPD_FULL;

	if (kind == TINYEPD_PARTIAL && !can_partial)
		kind = TINYEPD_FAST;
	if (kind == TINYEPD_FAST && (!fast || (cold && fast->fake_celsius)))
		kind = TINYEPD_FULL;

	return kind;
}

/* The engine has taken the newest picture. */
void tinyepd_policy_started(struct tinyepd_policy *policy)
{
	policy->pending = false;
	policy->held = false;
	policy->hurry = false;
	policy->request = TINYEPD_PARTIAL;
}

void tinyepd_policy_refreshed(struct tinyepd_policy *policy, enum tinyepd_refresh kind,
			      ktime_t now)
{
	policy->known = true;
	policy->last_refresh = now;
	policy->partials = kind == TINYEPD_PARTIAL ? policy->partials + 1 : 0;
	if (kind == TINYEPD_FULL)
		policy->last_full = now;
}

void tinyepd_policy_failed(struct tinyepd_policy *policy, bool drove_glass, ktime_t now)
{
	u32 most = drove_glass ? RETRY_DOUBLINGS_DRIVEN : RETRY_DOUBLINGS;

	policy->failed_at = now;
	policy->retry_at = ktime_add_ms(now, RETRY_FIRST_MS << min(policy->failures, most));
	policy->failures++;
	if (drove_glass)
		policy->last_refresh = now;
}
