// SPDX-License-Identifier: GPL-2.0-only
/*
 * The worker: it does what the policy has planned, and saves power in between.
 */

#include <linux/delay.h>
#include <linux/sched.h>

#include "engine/internal.h"

/* Waits up to this long are too short to count in jiffies. */
#define SHORT_WAIT_US	5000

static void set_alarm(struct tinyepd_engine *engine, ktime_t at)
{
	u64 ms;

	if (at == TINYEPD_NEVER)
		return;

	/* A timer can be an eighth late, so aim short and look again. */
	ms = clamp_t(s64, ktime_ms_delta(at, ktime_get_boottime()), 0, S32_MAX);
	mutex_lock(&engine->lock);
	if (!engine->paused)
		queue_delayed_work(engine->queue, &engine->work, msecs_to_jiffies(ms - ms / 8));
	mutex_unlock(&engine->lock);
}

/* Returns whether there may be more to do at once. */
static bool step(struct tinyepd_engine *engine)
{
	struct tinyepd_task task;
	struct tinyepd_plan plan;
	ktime_t now, power_at;

	mutex_lock(&engine->lock);
	if (engine->paused) {
		mutex_unlock(&engine->lock);
		return false;
	}

	tinyepd_engine_catch_up_on_keys(engine);
	now = ktime_get_boottime();
	plan = tinyepd_policy_plan(&engine->policy, engine->settings, now);
	if (plan.at <= now)
		tinyepd_engine_take(engine, &plan, &task);
	mutex_unlock(&engine->lock);

	if (plan.at <= now) {
		tinyepd_engine_serve(engine, &task);
		return true;
	}

	if (plan.at < ktime_add_us(now, SHORT_WAIT_US)) {
		unsigned long us = ktime_us_delta(plan.at, now) + 1;

		usleep_range(us, us + 100);
		return true;
	}

	power_at = tinyepd_engine_save_power(engine);
	set_alarm(engine, min(plan.at, power_at));
	return false;
}

void tinyepd_engine_work(struct work_struct *work)
{
	struct tinyepd_engine *engine = container_of(work, struct tinyepd_engine, work.work);

	while (step(engine))
		cond_resched();
}
