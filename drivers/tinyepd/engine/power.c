// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panel's power between refreshes: the booster, deep sleep and the supply.
 */

#include <linux/pm_runtime.h>

#include "engine/internal.h"

#define BOOSTER_IDLE_MS		2000

static enum tinyepd_fault power_down_locked(struct tinyepd_engine *engine,
					    enum tinyepd_fault (*how)(struct tinyepd_controller *))
{
	const enum tinyepd_fault fault = how(&engine->ctl);

	mutex_lock(&engine->lock);
	tinyepd_engine_account(engine, fault);
	mutex_unlock(&engine->lock);

	return fault;
}

static void power_down(struct tinyepd_engine *engine,
		       enum tinyepd_fault (*how)(struct tinyepd_controller *))
{
	mutex_lock(&engine->panel_lock);
	power_down_locked(engine, how);
	mutex_unlock(&engine->panel_lock);
}

void tinyepd_engine_sleep(struct tinyepd_engine *engine)
{
	power_down(engine, tinyepd_controller_sleep);
}

/*
 * The same for a user, who may have to wait for a refresh, and may then cut the supply.
 * A @reset first is for a controller that someone else has used, whatever we believe of it.
 */
int tinyepd_engine_sleep_interruptible(struct tinyepd_engine *engine, bool reset)
{
	enum tinyepd_fault fault;
	int ret = mutex_lock_interruptible(&engine->panel_lock);

	if (ret)
		return ret;

	mutex_lock(&engine->lock);
	engine->policy.put_to_sleep = ktime_get_boottime();
	mutex_unlock(&engine->lock);

	fault = power_down_locked(engine,
				  reset ? tinyepd_controller_check : tinyepd_controller_sleep);
	mutex_unlock(&engine->panel_lock);

	return tinyepd_fault_errno(fault);
}

static ktime_t supply_due(struct tinyepd_engine *engine)
{
	ktime_t at;

	mutex_lock(&engine->lock);
	at = engine->cut_at;
	mutex_unlock(&engine->lock);

	return at;
}

/* Switches off what has been idle for long enough. Returns when to look again. */
ktime_t tinyepd_engine_save_power(struct tinyepd_engine *engine)
{
	ktime_t next;
	u64 expiry;

	mutex_lock(&engine->lock);
	next = ktime_add_ms(engine->policy.last_refresh, BOOSTER_IDLE_MS);
	mutex_unlock(&engine->lock);

	if (ktime_get_boottime() >= next) {
		power_down(engine, tinyepd_controller_rest);
		next = TINYEPD_NEVER;
	}

	if (ktime_get_boottime() >= supply_due(engine))
		power_down(engine, tinyepd_controller_cut_supply);
	next = min(next, supply_due(engine));

	/* The PM core's own timer may be a quarter late, so we watch its deadline too. */
	expiry = pm_runtime_autosuspend_expiration(engine->dev);
	if (expiry)
		return min(next, ktime_mono_to_any(ns_to_ktime(expiry), TK_OFFS_BOOT));

	pm_runtime_suspend(engine->dev);
	return next;
}

/* Nobody is going to draw, so this waits until the supply may be cut. */
void tinyepd_engine_switch_off(struct tinyepd_engine *engine)
{
	s64 left_ms;

	tinyepd_engine_sleep(engine);
	if (supply_due(engine) == TINYEPD_NEVER)
		return;

	left_ms = ktime_ms_delta(supply_due(engine), ktime_get_boottime());
	tinyepd_sleep_ms(max_t(s64, left_ms + 1, 0));
	power_down(engine, tinyepd_controller_cut_supply);
}
