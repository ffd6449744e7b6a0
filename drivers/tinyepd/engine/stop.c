// SPDX-License-Identifier: GPL-2.0-only
/*
 * Stopping for a suspend, an unbind or a shutdown, and going on after a suspend.
 */

#include <linux/completion.h>
#include <linux/sched.h>

#include "engine/internal.h"

/**
 * struct stop - the engine's last piece of work
 * @work: on the engine's queue, so it follows a refresh that is running
 * @done: completed when the panel is off
 * @engine: the engine
 * @why: the reason
 * @was_refreshing: a refresh was running when the stop began
 */
struct stop {
	struct work_struct work;
	struct completion done;
	struct tinyepd_engine *engine;
	enum tinyepd_ending why;
	bool was_refreshing;
};

/* Where every refresh flashes, each can take two minutes. With a silent BUSY, each does. */
static bool may_refresh(const struct stop *stop)
{
	const struct tinyepd_engine *engine = stop->engine;

	if (!tinyepd_always_flashes(engine->ctl.link.panel))
		return true;
	if (READ_ONCE(engine->busy_silent))
		return false;

	/* After a suspend, there is another chance. */
	return stop->why != TINYEPD_SUSPEND || !stop->was_refreshing;
}

/* In one attempt, and without regard to min_interval_ms. */
static void flush_pending_frame(struct tinyepd_engine *engine, enum tinyepd_ending why)
{
	struct tinyepd_task task;
	struct tinyepd_plan plan;

	mutex_lock(&engine->lock);
	if (why == TINYEPD_SHUTDOWN &&
	    engine->settings[TINYEPD_ON_SHUTDOWN] == TINYEPD_SHUTDOWN_WHITE) {
		tinyepd_picture_wipe(&engine->wanted);
		engine->dirty = tinyepd_whole(engine->wanted.layers);
		tinyepd_policy_request(&engine->policy, TINYEPD_FULL);
	}
	engine->policy.sync_waiting = true;
	plan = tinyepd_policy_owed(&engine->policy, engine->settings, ktime_get_boottime());
	tinyepd_engine_take(engine, &plan, &task);
	mutex_unlock(&engine->lock);

	tinyepd_engine_serve(engine, &task);
}

static void stop_work(struct work_struct *work)
{
	struct stop *stop = container_of(work, struct stop, work);

	if (may_refresh(stop))
		flush_pending_frame(stop->engine, stop->why);
	tinyepd_engine_switch_off(stop->engine);
	complete(&stop->done);
}

/* Lets a running refresh end, shows what is owed if that is prompt, and switches the panel off. */
void tinyepd_engine_stop(struct tinyepd_engine *engine, enum tinyepd_ending why)
{
	struct stop stop = { .engine = engine, .why = why };
	bool gone;

	mutex_lock(&engine->lock);
	engine->paused = true;
	tinyepd_policy_end_delay(&engine->policy, ktime_get_boottime());
	stop.was_refreshing = engine->refreshing;
	gone = engine->gone;
	mutex_unlock(&engine->lock);
	if (gone)
		return;

	init_completion(&stop.done);
	INIT_WORK_ONSTACK(&stop.work, stop_work);
	queue_work(engine->queue, &stop.work);
	/* This ends, as each of the panel's waits has a time-out, but it can take minutes. */
	wait_for_completion_state(&stop.done, TASK_IDLE);
	flush_work(&stop.work);
	destroy_work_on_stack(&stop.work);
	cancel_delayed_work_sync(&engine->work);

	mutex_lock(&engine->lock);
	engine->gone = why != TINYEPD_SUSPEND;
	mutex_unlock(&engine->lock);
	wake_up_all(&engine->progress);
}

/* If there is a picture, it gets a full refresh once the engine goes on. */
void tinyepd_engine_distrust_glass(struct tinyepd_engine *engine)
{
	mutex_lock(&engine->lock);
	engine->policy.glass_known = false;
	mutex_unlock(&engine->lock);
}

void tinyepd_engine_resume(struct tinyepd_engine *engine)
{
	mutex_lock(&engine->lock);
	if (!engine->gone)
		engine->paused = false;
	tinyepd_engine_kick(engine);
	mutex_unlock(&engine->lock);
}
