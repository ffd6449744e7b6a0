// SPDX-License-Identifier: GPL-2.0-only
/*
 * Takes the newest picture to the glass: chooses the mode, has the controller
 * run it, and judges the result.
 */

#include <linux/device.h>
#include <linux/pm_runtime.h>

#include "engine/internal.h"

static void choose_mode(const struct tinyepd_controller *ctl, struct tinyepd_update *update,
			struct tinyepd_temperature temperature)
{
	/* Where each refresh flashes, a picture gets the best one unless fast is asked for. */
	if (update->role == TINYEPD_PARTIAL && !ctl->modes[TINYEPD_PARTIAL])
		update->role = TINYEPD_FULL;

	update->role = tinyepd_policy_allowed(update->role, ctl->modes[TINYEPD_FAST],
					      tinyepd_controller_can_partial(ctl), temperature);
	update->mode = ctl->modes[update->role];
	update->millicelsius = temperature.millicelsius;

	/* The panel's own full mode does without a temperature. */
	if (update->mode->needs_temperature && !temperature.known)
		update->mode = ctl->link.panel->modes[TINYEPD_FULL];
}

/* For check_timing=0. A time that keeps coming is logged once. */
static void log_wrong_time(struct tinyepd_engine *engine, enum tinyepd_role role,
			   const struct tinyepd_timing *timing)
{
	tinyepd_count_wrong_time(&engine->pace[role]);
	if (engine->pace[role].wrong_count > 1)
		return;

	dev_notice_ratelimited(engine->dev,
			       "a %s refresh took the wrong time, %u ms and not %u; going on, as check_timing is 0\n",
			       tinyepd_role_names[role], timing->most_ms, timing->nominal_ms);
}

/* Finds out whether the refresh that has just ended went wrong. */
static enum tinyepd_fault judge(struct tinyepd_engine *engine, const struct tinyepd_update *update,
				const struct tinyepd_outcome *outcome)
{
	struct tinyepd_pace *pace = &engine->pace[update->role];
	struct tinyepd_controller *ctl = &engine->ctl;
	const struct tinyepd_timing timing = {
		.least_ms = outcome->run.least_ms,
		.most_ms = outcome->run.most_ms,
		.nominal_ms = tinyepd_mode_ms(update->mode, ctl->link.panel),
		.longest_ms = tinyepd_mode_longest_ms(update->mode, ctl->link.panel),
		.booster_ms = outcome->booster_ms,
		.only_typical = !tinyepd_has_groups(update->mode),
		.same_frames = update->mode->luts && outcome->booster_stopped,
	};
	enum tinyepd_verdict verdict = tinyepd_judge_time(pace, &timing);
	enum tinyepd_fault fault;

	lockdep_assert_held(&engine->panel_lock);

	engine->last_role = update->role;
	if (verdict == TINYEPD_TIME_WRONG) {
		if (!ctl->ignores_timing)
			return tinyepd_controller_abandon(ctl);

		log_wrong_time(engine, update->role, &timing);
		return TINYEPD_NO_FAULT;
	}

	/* After a brown-out the booster is off, which stopping it shows. That costs no flash. */
	if (verdict == TINYEPD_TIME_DOUBTFUL && !ctl->ignores_timing) {
		fault = tinyepd_controller_rest(ctl);
		if (fault)
			return fault;
	}

	tinyepd_accept_time(pace, &timing);
	return TINYEPD_NO_FAULT;
}

static bool changes_most(const struct tinyepd_engine *engine, const struct tinyepd_update *update)
{
	return update->role == TINYEPD_PARTIAL &&
	       tinyepd_damage_is_most(&update->damage, engine->shown.layers, engine->next.layers);
}

/* After a failed refresh, the pictures also differ outside the damage. A full one follows that. */
static void note_shown(struct tinyepd_engine *engine, const struct tinyepd_update *update)
{
	const struct drm_rect whole = tinyepd_whole(engine->next.layers);
	unsigned int i;

	if (update->role != TINYEPD_PARTIAL) {
		tinyepd_picture_take(&engine->shown, &engine->next, &whole);
		return;
	}

	for (i = 0; i < update->damage.count; i++)
		tinyepd_picture_take(&engine->shown, &engine->next, &update->damage.windows[i]);
}

/*
 * A refresh that BUSY never answered may not have reached the panel, as when the cable
 * was out. Once BUSY is back, anything but a full refresh builds on an unknown picture.
 */
static bool needs_repair(const struct tinyepd_engine *engine, const struct tinyepd_update *update,
			 const struct tinyepd_outcome *outcome)
{
	return engine->busy_silent && outcome->run.seen && update->role < TINYEPD_FULL;
}

static enum tinyepd_fault show(struct tinyepd_engine *engine, struct tinyepd_update *update,
			       struct tinyepd_outcome *outcome)
{
	enum tinyepd_fault fault;

	lockdep_assert_held(&engine->panel_lock);

	fault = tinyepd_controller_refresh(&engine->ctl, update, outcome);
	if (fault || needs_repair(engine, update, outcome))
		return fault;

	if (outcome->busy_works) {
		fault = judge(engine, update, outcome);
		if (fault)
			return fault;
	}

	return tinyepd_controller_settle(&engine->ctl, update);
}

static void note_busy_line(struct tinyepd_engine *engine, const struct tinyepd_update *update,
			   const struct tinyepd_outcome *outcome)
{
	const unsigned int nominal_ms = tinyepd_mode_ms(update->mode, engine->ctl.link.panel);

	/* If we poll, and ran late enough to miss the whole refresh, we have learnt nothing. */
	if (!outcome->run.seen && outcome->run.most_ms >= nominal_ms / 3)
		return;

	WRITE_ONCE(engine->busy_silent, !outcome->run.seen);
	if (engine->busy_silent && !engine->warned_silent) {
		engine->warned_silent = true;
		dev_warn(engine->dev, "BUSY never asserts, so each refresh is waited out: check the cable, the BUSY and PWR pins, and the panel's name\n");
	}
}

/* Copies the wanted picture, so that clients can draw on. Returns whether it is a new one. */
static bool take_picture(struct tinyepd_engine *engine, struct tinyepd_damage *damage)
{
	struct drm_rect altered = { }, window = engine->dirty;
	bool changed;

	lockdep_assert_held(&engine->lock);

	/* Whoever waits for the glass is owed the picture exactly as it was drawn. */
	if (engine->policy.sync_waiting)
		tinyepd_blinkers_let_through(engine->blinkers);
	else
		tinyepd_blinkers_hold(engine->blinkers, &engine->wanted, &altered,
				      ktime_get_boottime());
	engine->dirty = altered;
	tinyepd_cover(&window, &altered);

	engine->next.depth = engine->wanted.depth;
	tinyepd_damage_find(damage, engine->next.layers, engine->wanted.layers, &window);
	changed = tinyepd_picture_take(&engine->next, &engine->wanted, &window);
	tinyepd_blinkers_release(engine->blinkers, &engine->wanted);

	tinyepd_policy_started(&engine->policy);
	engine->policy.held_until = tinyepd_blinkers_due(engine->blinkers);

	return changed;
}

/* Ends each sync up to @ticket. */
static void conclude(struct tinyepd_engine *engine, u64 ticket, enum tinyepd_fault fault)
{
	lockdep_assert_held(&engine->panel_lock);
	lockdep_assert_held(&engine->lock);

	if (!fault) {
		engine->policy.failures = 0;
		engine->served = ticket;
		wake_up_all(&engine->progress);
	}
	tinyepd_engine_account(engine, fault);
}

/* Plans a full refresh in place of concluding. Whoever waits goes on waiting for that. */
static void plan_repair(struct tinyepd_engine *engine)
{
	lockdep_assert_held(&engine->lock);

	tinyepd_policy_request(&engine->policy, TINYEPD_FULL);
	engine->policy.sync_waiting = engine->waiters;
	tinyepd_engine_account(engine, TINYEPD_NO_FAULT);
}

static void refresh(struct tinyepd_engine *engine, struct tinyepd_task *task)
{
	struct tinyepd_update *update = &task->update;
	const ktime_t start = ktime_get_boottime();
	struct tinyepd_temperature temperature;
	struct tinyepd_outcome outcome;
	bool repair, changed_most = false;
	ktime_t end;
	enum tinyepd_fault fault;

	/* This only holds off the idle timer. The controller is woken when it is used. */
	pm_runtime_get_sync(engine->dev);
	temperature = tinyepd_engine_temperature(engine);

	mutex_lock(&engine->panel_lock);
	engine->ctl.ignores_timing = !READ_ONCE(engine->settings[TINYEPD_CHECK_TIMING]);
	choose_mode(&engine->ctl, update, temperature);
	fault = show(engine, update, &outcome);
	end = ktime_get_boottime();
	repair = !fault && needs_repair(engine, update, &outcome);
	if (!fault && !repair) {
		changed_most = changes_most(engine, update);
		note_shown(engine, update);
	}
	if (!fault || outcome.run.seen)
		note_busy_line(engine, update, &outcome);

	mutex_lock(&engine->lock);
	engine->refreshing = false;
	/* A refresh wears the glass even if it fails. */
	if (outcome.run.arrived) {
		engine->counters.refreshes[update->role]++;
		tinyepd_policy_drove(&engine->policy, engine->settings, start, end,
				     task->only_cleans);
		tinyepd_engine_count_wear(engine, end);
	}
	if (fault || repair)
		engine->policy.glass_known = false;
	else
		tinyepd_policy_refreshed(&engine->policy, update->role, changed_most, end);
	if (repair)
		plan_repair(engine);
	else
		conclude(engine, task->ticket, fault);
	engine->tickets_tried = engine->tickets;
	mutex_unlock(&engine->lock);
	mutex_unlock(&engine->panel_lock);

	pm_runtime_mark_last_busy(engine->dev);
	pm_runtime_put_autosuspend(engine->dev);
}

/*
 * The picture has not changed. If the controller failed before, see whether it works now.
 * If BUSY was silent, and someone has begun to wait since, see whether it is back.
 */
static void skip_refresh(struct tinyepd_engine *engine, bool after_failure, u64 ticket)
{
	enum tinyepd_fault fault = TINYEPD_NO_FAULT;
	bool busy_is_back = false;

	mutex_lock(&engine->panel_lock);
	if (after_failure)
		fault = tinyepd_controller_check(&engine->ctl);
	if (!fault && engine->busy_silent && ticket > engine->tickets_tried) {
		engine->tickets_tried = ticket;
		fault = tinyepd_controller_ping(&engine->ctl, &busy_is_back);
	}

	mutex_lock(&engine->lock);
	if (!fault && busy_is_back)
		plan_repair(engine);
	else
		conclude(engine, ticket, fault);
	mutex_unlock(&engine->lock);
	mutex_unlock(&engine->panel_lock);
}

/* Makes a task of a plan whose time has come. tinyepd_engine_serve() must follow. */
void tinyepd_engine_take(struct tinyepd_engine *engine, const struct tinyepd_plan *plan,
			 struct tinyepd_task *task)
{
	struct tinyepd_update *update = &task->update;
	const bool asked_for = engine->policy.requested || !engine->policy.glass_known;
	bool has_grey, changed;

	lockdep_assert_held(&engine->lock);

	memset(task, 0, sizeof(*task));
	task->after_failure = engine->policy.failures;
	task->ticket = engine->tickets;
	engine->taken_picture = engine->pictures;
	changed = take_picture(engine, &update->damage);
	task->needed = changed || plan->forced;
	task->only_cleans = !changed && !asked_for;

	has_grey = engine->grey_layers && tinyepd_picture_has_grey(&engine->next);
	update->role = tinyepd_policy_role(&engine->policy, plan->role, has_grey);
	update->shown = &engine->shown;
	update->next = &engine->next;

	engine->refreshing = task->needed;
	tinyepd_engine_update_state(engine);
}

/* This waits for the panel, so the caller must hold no lock. */
void tinyepd_engine_serve(struct tinyepd_engine *engine, struct tinyepd_task *task)
{
	if (task->needed)
		refresh(engine, task);
	else
		skip_refresh(engine, task->after_failure, task->ticket);
}
