// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which refresh, and when. The time is an argument; nothing here waits.
 */

#include "engine/cleaning.h"

/* A program answers a key within this time, even a browser. */
#define ANSWER_MS		500

/* The makers' least time between refreshes. A cleaning holds a picture back no longer. */
#define AFTER_CLEANING_MS	180000

/* Programs often wipe before they draw. With fbdev's own wait, this is under a second. */
#define SETTLE_MS		700

#define RETRY_FIRST_MS		1000
#define RETRY_DOUBLINGS		5
/* Repairs flash the panel, so they back off further: to 18 hours. */
#define REPAIR_DOUBLINGS	16
/* A new picture waits only for this many: 256 s, which is beyond the data sheets' 180 s. */
#define NEW_PICTURE_DOUBLINGS	8

/* The data sheets' operating range, and where GxEPD2 advises against a faked temperature. */
#define RATED_MIN_MILLICELSIUS	0
#define RATED_MAX_MILLICELSIUS	50000
#define COLD_MILLICELSIUS	10000

void tinyepd_policy_init(struct tinyepd_policy *policy, bool always_flashes)
{
	*policy = (struct tinyepd_policy){
		.always_flashes = always_flashes,
		.held_until = TINYEPD_NEVER,
	};
}

/* A frame is not new if it changed nothing, or only blinkers that are being held. */
enum tinyepd_frame_result tinyepd_policy_frame(struct tinyepd_policy *policy, bool is_new,
					       ktime_t now)
{
	/* The first frame counts even if it is white, since the glass is not known to be. */
	if (policy->has_picture && !is_new)
		return TINYEPD_SKIPPED;

	policy->has_picture = true;
	policy->last_change = now;
	if (policy->pending)
		return TINYEPD_MERGED;

	policy->pending = true;
	policy->pending_since = now;
	return TINYEPD_QUEUED;
}

/* Whether a change is the answer to a key, and so no blink. */
bool tinyepd_policy_follows_key(const struct tinyepd_policy *policy, ktime_t now)
{
	return policy->last_key && now < ktime_add_ms(policy->last_key, ANSWER_MS);
}

/* Of several requests, the most thorough one is served. */
void tinyepd_policy_request(struct tinyepd_policy *policy, enum tinyepd_role role)
{
	if (!policy->requested || role > policy->request)
		policy->request = role;
	policy->requested = true;
}

static enum tinyepd_role role_for_frames(const u32 *settings)
{
	switch (settings[TINYEPD_WAVEFORM]) {
	case TINYEPD_WAVEFORM_FAST:
		return TINYEPD_FAST;
	case TINYEPD_WAVEFORM_FULL:
		return TINYEPD_FULL;
	default:
		return TINYEPD_PARTIAL;
	}
}

/* Adds a refresh that must happen at @due, whether or not the picture has changed. */
static void force(struct tinyepd_plan *plan, enum tinyepd_role role, ktime_t due, ktime_t now)
{
	plan->at = min(plan->at, due);
	if (due <= now) {
		plan->role = max(plan->role, role);
		plan->forced = true;
	}
}

static void plan_cleaning(struct tinyepd_plan *plan, const struct tinyepd_policy *policy,
			  const u32 *settings, ktime_t now)
{
	if (!policy->glass_known)
		return;

	force(plan, TINYEPD_FULL, tinyepd_daily_cleaning_due(policy, settings), now);
	force(plan, TINYEPD_FAST, tinyepd_ghost_cleaning_due(policy, settings, now), now);
}

/* The earliest time that min_interval_ms and burst allow. */
static ktime_t wear_limit(const struct tinyepd_policy *policy, const u32 *settings)
{
	const ktime_t limit = ktime_add_ms(policy->last_refresh, settings[TINYEPD_MIN_INTERVAL_MS]);

	if (!policy->driven || policy->spent < settings[TINYEPD_BURST])
		return 0;
	if (!policy->only_cleaned || !policy->pending)
		return limit;

	return min(limit, ktime_add_ms(min(policy->last_refresh, policy->pending_since),
				       AFTER_CLEANING_MS));
}

static ktime_t back_off(ktime_t from, u32 doublings, u32 most)
{
	return ktime_add_ms(from, RETRY_FIRST_MS << min(doublings, most));
}

/* When to try again after a failure. Someone who is waiting cuts that short. */
static ktime_t retry_due(const struct tinyepd_policy *policy)
{
	const ktime_t retry = back_off(policy->failed_at, policy->failures - 1, RETRY_DOUBLINGS);
	u32 most = REPAIR_DOUBLINGS;

	if (policy->sync_waiting)
		return ktime_add_ms(policy->failed_at, RETRY_FIRST_MS);
	if (policy->glass_known || !policy->driven)
		return retry;

	if (policy->pending || policy->requested)
		most = NEW_PICTURE_DOUBLINGS;

	return max(retry, back_off(policy->last_refresh, policy->repairs, most));
}

/* What the glass is owed, without regard to cleaning, a delay, the interval or a back-off. */
struct tinyepd_plan tinyepd_policy_owed(const struct tinyepd_policy *policy, const u32 *settings,
					ktime_t now)
{
	struct tinyepd_plan plan = { .at = policy->held_until, .role = role_for_frames(settings) };

	if (policy->pending || (policy->sync_waiting && policy->held_until != TINYEPD_NEVER))
		plan.at = now;

	/* A refresh that is asked for is the one that is given, whatever the setting. */
	if (policy->requested) {
		plan.role = policy->request;
		force(&plan, policy->request, now, now);
	}
	if (policy->has_picture && !policy->glass_known)
		force(&plan, TINYEPD_FULL, now, now);

	return plan;
}

static bool is_refresh_due(const struct tinyepd_policy *policy, const u32 *settings, ktime_t now)
{
	struct tinyepd_plan plan = tinyepd_policy_owed(policy, settings, now);

	plan_cleaning(&plan, policy, settings, now);

	return plan.at <= now;
}

void tinyepd_policy_end_delay(struct tinyepd_policy *policy, ktime_t now)
{
	policy->delayed_until = min(policy->delayed_until, now);
}

/* This comes before tinyepd_policy_frame() for the frame that has them. */
void tinyepd_policy_hints(struct tinyepd_policy *policy, const u32 *settings,
			  const struct tinyepd_hints *hints, ktime_t now)
{
	if (hints->has_delay) {
		/* The limit counts only while a refresh is being put off. */
		if (!policy->delayed_until || !is_refresh_due(policy, settings, now))
			policy->delayed_since = now;
		policy->delayed_until = min(ktime_add_ms(now, hints->delay_ms),
					    ktime_add_ms(policy->delayed_since,
							 TINYEPD_LONGEST_DELAY_MS));
	}

	if (hints->role != TINYEPD_PARTIAL)
		tinyepd_policy_request(policy, max(hints->role, role_for_frames(settings)));
}

struct tinyepd_plan tinyepd_policy_plan(const struct tinyepd_policy *policy, const u32 *settings,
					ktime_t now)
{
	struct tinyepd_plan plan = tinyepd_policy_owed(policy, settings, now);
	const bool owed = plan.at != TINYEPD_NEVER;

	plan_cleaning(&plan, policy, settings, now);

	if (!policy->sync_waiting)
		plan.at = max(plan.at, policy->delayed_until);

	/* Whoever waits for the glass, or asks for a refresh, has finished drawing. */
	if (policy->always_flashes && policy->pending && !policy->sync_waiting &&
	    !policy->requested)
		plan.at = max(plan.at, ktime_add_ms(policy->pending_since, SETTLE_MS));

	plan.at = max(plan.at, wear_limit(policy, settings));

	/* Answering a waiter, or checking on a failure, needs no refresh and so no interval. */
	if (!owed && plan.at > now && (policy->sync_waiting || policy->failures)) {
		plan.at = now;
		plan.forced = false;
	}

	if (policy->failures)
		plan.at = max(plan.at, retry_due(policy));

	return plan;
}

/* The role for the picture that has just been taken, where the plan has @role. */
enum tinyepd_role tinyepd_policy_role(struct tinyepd_policy *policy, enum tinyepd_role role,
				      bool has_grey)
{
	const bool had_grey = policy->shows_grey;

	policy->shows_grey = has_grey;
	if (has_grey)
		return TINYEPD_GREY;

	/* The shorter waveforms take each pixel to be black or white to begin with. */
	return had_grey ? TINYEPD_FULL : role;
}

bool tinyepd_policy_in_rating(struct tinyepd_temperature temperature)
{
	if (!temperature.known)
		return true;

	return temperature.millicelsius >= RATED_MIN_MILLICELSIUS &&
	       temperature.millicelsius <= RATED_MAX_MILLICELSIUS;
}

/* The role to use in place of @role. @fast is the panel's fast mode, or NULL. */
enum tinyepd_role tinyepd_policy_allowed(enum tinyepd_role role, const struct tinyepd_mode *fast,
					 bool can_partial, struct tinyepd_temperature temperature)
{
	const bool cold = temperature.known && temperature.millicelsius < COLD_MILLICELSIUS;

	if (!tinyepd_policy_in_rating(temperature))
		return TINYEPD_FULL;

	if (role >= TINYEPD_FULL)
		return role;

	if (role == TINYEPD_PARTIAL && can_partial)
		return TINYEPD_PARTIAL;

	if (!fast || (cold && fast->fakes_heat))
		return TINYEPD_FULL;

	return TINYEPD_FAST;
}

/* The engine has taken the newest picture. */
void tinyepd_policy_started(struct tinyepd_policy *policy)
{
	policy->pending = false;
	policy->sync_waiting = false;
	policy->requested = false;
	policy->delayed_until = 0;
}

/*
 * A refresh that began at @start uses up one interval of the rest before it, or
 * else one of the burst. So refreshes that are an interval apart win nothing back.
 */
static void spend_burst(struct tinyepd_policy *policy, const u32 *settings, ktime_t start,
			int cost)
{
	const u32 interval_ms = settings[TINYEPD_MIN_INTERVAL_MS];
	s64 intervals;

	if (!policy->driven || !interval_ms) {
		policy->spent = 0;
		return;
	}

	intervals = div_s64(ktime_ms_delta(start, policy->last_refresh), interval_ms);
	policy->spent = clamp_t(s64, (s64)policy->spent + cost - intervals, 0,
				settings[TINYEPD_BURST]);
}

/* Accounts for a refresh that drove the glass from @start to @end, well or not. */
void tinyepd_policy_drove(struct tinyepd_policy *policy, const u32 *settings, ktime_t start,
			  ktime_t end, bool only_cleaned)
{
	/* A cleaning leaves the burst to the pictures, unless cleanings keep coming. */
	spend_burst(policy, settings, start, only_cleaned && !policy->only_cleaned ? 0 : 1);
	policy->only_cleaned = only_cleaned;
	policy->put_to_sleep = 0;

	/*
	 * A repair that seems to go well clears nothing, as the fault may show only when
	 * the booster is stopped. The count ends with a refresh that is no repair.
	 */
	if (policy->glass_known)
		policy->repairs = 0;
	else if (policy->driven)
		policy->repairs++;

	policy->driven = true;
	policy->last_refresh = end;
}

/* For a refresh that went well. */
void tinyepd_policy_refreshed(struct tinyepd_policy *policy, enum tinyepd_role role,
			      bool changed_most, ktime_t now)
{
	policy->glass_known = true;

	if (role == TINYEPD_PARTIAL) {
		policy->partials++;
		policy->large_ghost |= changed_most;
	} else {
		policy->partials = 0;
		policy->large_ghost = false;
	}

	if (role >= TINYEPD_FULL)
		policy->last_full = now;
}

void tinyepd_policy_failed(struct tinyepd_policy *policy, ktime_t now)
{
	policy->failed_at = now;
	policy->failures++;
}
