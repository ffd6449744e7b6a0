// SPDX-License-Identifier: GPL-2.0-only
/*
 * Takes the newest picture to the glass: chooses the mode, has the controller
 * run it, and judges the result.
 */

#include <linux/device.h>
#include <linux/pm_runtime.h>
#include <linux/thermal.h>

#include "engine/internal.h"

static struct tinyepd_temperature read_temperature(struct tinyepd_engine *engine)
{
	struct tinyepd_temperature temperature = { };
	struct thermal_zone_device *zone;

	if (!engine->thermal_zone)
		return temperature;

	/* Look the zone up each time, as nothing keeps it from going away. */
	zone = thermal_zone_get_zone_by_name(engine->thermal_zone);
	if (IS_ERR(zone) || thermal_zone_get_temp(zone, &temperature.millicelsius))
		return temperature;

	temperature.known = true;
	if (!tinyepd_policy_in_rating(temperature) && !engine->warned_temperature) {
		engine->warned_temperature = true;
		dev_warn(engine->dev, "%d C is outside the rated 0 to 50 C: full refreshes only\n",
			 temperature.millicelsius / 1000);
	}

	return temperature;
}

static void choose_mode(const struct tinyepd_controller *ctl, struct tinyepd_update *update,
			struct tinyepd_temperature temperature)
{
	update->role = tinyepd_policy_allowed(update->role, ctl->modes[TINYEPD_FAST],
					      tinyepd_controller_can_partial(ctl), temperature);
	update->mode = ctl->modes[update->role];
	update->millicelsius = temperature.millicelsius;

	/* The panel's own full mode does without a temperature. */
	if (update->mode->needs_temperature && !temperature.known)
		update->mode = ctl->link.panel->modes[TINYEPD_FULL];
}

/* Returns -EAGAIN if the refresh may have been cut short, and -EPROTO if it surely went wrong. */
static int attempt(struct tinyepd_engine *engine, const struct tinyepd_update *update,
		   struct tinyepd_outcome *outcome)
{
	struct tinyepd_controller *ctl = &engine->ctl;
	enum tinyepd_verdict verdict = TINYEPD_TIME_RIGHT;
	int ret;

	ret = tinyepd_controller_refresh(ctl, update, outcome);
	if (ret)
		return ret;

	if (outcome->timed)
		verdict = tinyepd_judge_time(&engine->pace[update->role], outcome->ms,
					     tinyepd_mode_ms(update->mode, ctl->link.panel->chip),
					     tinyepd_uses_otp(update->mode));
	if (verdict == TINYEPD_TIME_RIGHT)
		return tinyepd_controller_settle(ctl, update);

	tinyepd_controller_abandon(ctl);
	if (verdict == TINYEPD_TIME_DOUBTFUL)
		return -EAGAIN;

	return -EPROTO;
}

static int show(struct tinyepd_engine *engine, struct tinyepd_update *update,
		struct tinyepd_temperature temperature, struct tinyepd_outcome *outcome)
{
	unsigned int i;
	int ret;

	choose_mode(&engine->ctl, update, temperature);
	ret = attempt(engine, update, outcome);

	/* It may have been cut short. Redo it in full, and report only a second failure. */
	if (ret == -EAGAIN) {
		update->role = TINYEPD_FULL;
		choose_mode(&engine->ctl, update, temperature);
		ret = attempt(engine, update, outcome);
	}
	if (ret == -EAGAIN || ret == -EPROTO) {
		tinyepd_bus_count_error(&engine->ctl.link.bus);
		return -EPROTO;
	}
	if (ret)
		return ret;

	if (!outcome->timed && !engine->warned_silent) {
		engine->warned_silent = true;
		dev_warn(engine->dev, "BUSY never asserts, so each refresh is waited out: check the cable, the BUSY and PWR pins, and the panel's name\n");
	}

	for (i = 0; i < update->damage.count; i++)
		tinyepd_copy(&engine->shown, &engine->next, &update->damage.windows[i]);

	return 0;
}

/* Copies the wanted picture, so that clients can draw on while it is shown. */
static void take_picture(struct tinyepd_engine *engine, struct tinyepd_damage *damage)
{
	const struct drm_rect whole = tinyepd_whole(&engine->next);

	tinyepd_copy(&engine->next, &engine->wanted, &engine->dirty);

	/* After a failed refresh, the two pictures also differ where that one had its damage. */
	tinyepd_damage_find(damage, &engine->shown, &engine->next,
			    engine->policy.glass_known ? &engine->dirty : &whole);
	drm_rect_init(&engine->dirty, 0, 0, 0, 0);
	tinyepd_policy_started(&engine->policy);
}

/* Ends each sync up to @ticket. Needs both locks. */
static void conclude(struct tinyepd_engine *engine, u64 ticket, int error, bool drove_glass)
{
	if (!error) {
		engine->policy.failures = 0;
		engine->served = ticket;
		wake_up_all(&engine->progress);
	}
	tinyepd_engine_account(engine, error, drove_glass);
}

static void refresh(struct tinyepd_engine *engine, struct tinyepd_update *update, u64 ticket)
{
	struct tinyepd_temperature temperature;
	struct tinyepd_outcome outcome;
	int ret;

	/* This only holds off the idle timer. The controller is woken when it is used. */
	pm_runtime_get_sync(engine->dev);
	temperature = read_temperature(engine);

	mutex_lock(&engine->panel_lock);
	ret = show(engine, update, temperature, &outcome);

	mutex_lock(&engine->lock);
	engine->refreshing = false;
	if (ret) {
		engine->policy.glass_known = false;
	} else {
		tinyepd_policy_refreshed(&engine->policy, update->role, ktime_get_boottime());
		engine->counters.refreshes[update->role]++;
	}
	if (!ret || outcome.timed)
		WRITE_ONCE(engine->busy_silent, !outcome.timed);
	conclude(engine, ticket, ret, outcome.drove_glass);
	mutex_unlock(&engine->lock);
	mutex_unlock(&engine->panel_lock);

	pm_runtime_mark_last_busy(engine->dev);
	pm_runtime_put_autosuspend(engine->dev);
}

/* The glass is right already. If the controller failed before, see whether it works now. */
static void skip_refresh(struct tinyepd_engine *engine, bool after_failure, u64 ticket)
{
	int ret = 0;

	mutex_lock(&engine->panel_lock);
	if (after_failure)
		ret = tinyepd_controller_check(&engine->ctl);

	mutex_lock(&engine->lock);
	conclude(engine, ticket, ret, false);
	mutex_unlock(&engine->lock);
	mutex_unlock(&engine->panel_lock);
}

/* Carries out a plan whose time has come. Entered with the engine's lock held, which it drops. */
void tinyepd_engine_serve(struct tinyepd_engine *engine, const struct tinyepd_plan *plan)
{
	struct tinyepd_update update = {
		.role = plan->role,
		.shown = &engine->shown,
		.next = &engine->next,
	};
	const bool after_failure = engine->policy.failures;
	const u64 ticket = engine->tickets;
	bool needed;

	take_picture(engine, &update.damage);
	needed = plan->forced || update.damage.count;
	engine->refreshing = needed;
	tinyepd_engine_update_state(engine);
	mutex_unlock(&engine->lock);

	if (needed)
		refresh(engine, &update, ticket);
	else
		skip_refresh(engine, after_failure, ticket);
}
