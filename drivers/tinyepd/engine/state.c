// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the engine tells others: its state, its failures and its counters.
 */

#include <linux/device.h>

#include "engine/internal.h"

static const char *usual_cause(int error)
{
	switch (error) {
	case -ETIMEDOUT:
		return "BUSY stays asserted: check the cable, BUSY and PWR pins, and panel family";
	case -EIO:
		return "an SPI transfer failed: check the bus, and try a lower speed";
	case -EPROTO:
		return "a refresh took the wrong time: check the supply, and the panel's revision";
	case -ENXIO:
		return "BUSY never asserts, so this panel is not driven: check its name and wiring";
	default:
		return "the supply or a GPIO failed";
	}
}

/* Writes the likely cause of an error into @text. */
void tinyepd_engine_cause(const struct tinyepd_engine *engine, int error, char *text, size_t size)
{
	const char *other_name = engine->ctl.link.panel->other_name;

	/* The other chip has BUSY the other way round. */
	if (error == -ETIMEDOUT && other_name)
		snprintf(text, size,
			 "BUSY stays asserted: this module comes with two chips, so try the name %s; else check the cable, BUSY and PWR pins",
			 other_name);
	else
		strscpy(text, usual_cause(error), size);
}

static void log_error(const struct tinyepd_engine *engine, int error)
{
	char cause[TINYEPD_CAUSE_SIZE];

	tinyepd_engine_cause(engine, error, cause, sizeof(cause));
	dev_err_ratelimited(engine->dev, "%s (%pe)\n", cause, ERR_PTR(error));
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

/* Has the worker plan again. */
void tinyepd_engine_kick(struct tinyepd_engine *engine)
{
	lockdep_assert_held(&engine->lock);

	tinyepd_engine_update_state(engine);
	if (!engine->paused)
		mod_delayed_work(engine->queue, &engine->work, 0);
}

/* Records how a call to the controller ended. After an error, a retry is planned. */
void tinyepd_engine_account(struct tinyepd_engine *engine, int error)
{
	lockdep_assert_held(&engine->panel_lock);
	lockdep_assert_held(&engine->lock);

	engine->awake = engine->ctl.awake;
	if (engine->cut_at != engine->ctl.link.bus.cut_at) {
		engine->cut_at = engine->ctl.link.bus.cut_at;
		tinyepd_engine_kick(engine);
	}
	if (!error) {
		tinyepd_engine_update_state(engine);
		return;
	}

	/* A retry that fails in the same way is not logged again. */
	if (!engine->policy.failures || error != engine->last_error)
		log_error(engine, error);

	/* A brown-out may have cut the last refresh short, even if it is found later. */
	if (error == -EPROTO)
		engine->policy.glass_known = false;

	WRITE_ONCE(engine->last_error, error);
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
