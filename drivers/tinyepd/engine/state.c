// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the engine tells others: its state, its failures and its counters.
 */

#include <linux/device.h>

#include "engine/internal.h"

static void log_fault(const struct tinyepd_engine *engine, enum tinyepd_fault fault)
{
	char cause[TINYEPD_CAUSE_SIZE];

	tinyepd_fault_cause(fault, engine->ctl.link.panel, cause, sizeof(cause));
	dev_err_ratelimited(engine->dev, "%s (%pe)\n", cause, ERR_PTR(tinyepd_fault_errno(fault)));
}

static enum tinyepd_state current_state(const struct tinyepd_engine *engine)
{
	const struct tinyepd_policy *policy = &engine->policy;

	if (policy->failures)
		return TINYEPD_ERROR;
	if (engine->refreshing || policy->pending || policy->requested)
		return TINYEPD_UPDATING;
	if (engine->awake)
		return TINYEPD_IDLE;

	return TINYEPD_SLEEPING;
}

void tinyepd_engine_update_state(struct tinyepd_engine *engine)
{
	enum tinyepd_state state = current_state(engine);

	lockdep_assert_held(&engine->lock);

	if (state != engine->state && !engine->gone) {
		WRITE_ONCE(engine->state, state);
		sysfs_notify(&engine->dev->kobj, NULL, "state");
	}
}

void tinyepd_engine_catch_up_on_keys(struct tinyepd_engine *engine)
{
	lockdep_assert_held(&engine->lock);

	engine->policy.last_key = atomic64_read(&engine->last_key);
}

/* For each refresh. This only warns, as a clock with seconds may be just what the owner wants. */
void tinyepd_engine_count_wear(struct tinyepd_engine *engine, ktime_t now)
{
	u32 per_hour;

	lockdep_assert_held(&engine->lock);

	tinyepd_wear_add(&engine->wear, engine->policy.last_key, now);
	per_hour = tinyepd_wear_per_hour(&engine->wear, now);
	if (!per_hour || engine->warned_wear)
		return;

	engine->warned_wear = true;
	dev_warn(engine->dev,
		 "%u refreshes an hour will wear the panel out in %u days; stop the animation, or set min_interval_ms\n",
		 per_hour, TINYEPD_RATED_REFRESHES / 24 / per_hour);
}

u32 tinyepd_engine_wear_per_hour(struct tinyepd_engine *engine)
{
	u32 per_hour;

	mutex_lock(&engine->lock);
	per_hour = tinyepd_wear_per_hour(&engine->wear, ktime_get_boottime());
	mutex_unlock(&engine->lock);

	return per_hour;
}

/* Has the worker plan again. */
void tinyepd_engine_kick(struct tinyepd_engine *engine)
{
	lockdep_assert_held(&engine->lock);

	tinyepd_engine_update_state(engine);
	if (!engine->paused)
		mod_delayed_work(engine->queue, &engine->work, 0);
}

/* Records how a call to the controller ended. After a fault, a retry is planned. */
void tinyepd_engine_account(struct tinyepd_engine *engine, enum tinyepd_fault fault)
{
	lockdep_assert_held(&engine->panel_lock);
	lockdep_assert_held(&engine->lock);

	engine->awake = engine->ctl.awake;
	if (engine->cut_at != engine->ctl.link.bus.cut_at) {
		engine->cut_at = engine->ctl.link.bus.cut_at;
		tinyepd_engine_kick(engine);
	}
	if (!fault) {
		tinyepd_engine_update_state(engine);
		return;
	}

	/* A brown-out may have cut the last refresh short, even if it is found later. */
	if (fault == TINYEPD_WRONG_TIME) {
		engine->policy.glass_known = false;
		if (tinyepd_count_wrong_time(&engine->pace[engine->last_role]))
			fault = TINYEPD_SAME_WRONG_TIME;
	}

	/* A retry that fails in the same way is not logged again. */
	if (!engine->policy.failures || fault != engine->last_fault)
		log_fault(engine, fault);

	WRITE_ONCE(engine->last_fault, fault);
	engine->counters.errors++;
	tinyepd_policy_failed(&engine->policy, ktime_get_boottime());
	tinyepd_engine_kick(engine);
	wake_up_all(&engine->progress);
}

/* How much longer a refresh that is owed will be held back; 0 if none is. */
s64 tinyepd_engine_wait_ms(struct tinyepd_engine *engine)
{
	const struct tinyepd_policy *policy = &engine->policy;
	const ktime_t now = ktime_get_boottime();
	ktime_t at = now;

	mutex_lock(&engine->lock);
	if (!engine->refreshing && (policy->pending || policy->requested || policy->failures))
		at = tinyepd_policy_plan(policy, engine->settings, now).at;
	mutex_unlock(&engine->lock);

	return max_t(s64, ktime_ms_delta(at, now), 0);
}

void tinyepd_engine_counters(struct tinyepd_engine *engine, struct tinyepd_counters *counters)
{
	mutex_lock(&engine->lock);
	*counters = engine->counters;
	mutex_unlock(&engine->lock);
}
