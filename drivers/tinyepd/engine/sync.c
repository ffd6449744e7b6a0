// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waiting until a picture is on the glass.
 */

#include <linux/sched/signal.h>

#include "engine/internal.h"

/**
 * struct waiter - one sync, and what the engine had counted when it began
 * @kind: when it ends
 * @ticket: its own number
 * @picture: the number of the newest picture
 * @errors: the faults
 */
struct waiter {
	enum tinyepd_sync kind;
	u64 ticket;
	u64 picture;
	u64 errors;
};

static bool is_replaced(const struct tinyepd_engine *engine, const struct waiter *waiter)
{
	const ktime_t now = ktime_get_boottime();

	lockdep_assert_held(&engine->lock);

	if (waiter->kind != TINYEPD_SYNC_UNLESS_REPLACED)
		return false;

	/* A picture that is on its way to the glass is seen through. */
	if (engine->refreshing && engine->taken_picture == waiter->picture)
		return false;
	if (engine->pictures != waiter->picture)
		return true;

	/* A later job has drawn the same picture, which is held back. That job waits for it now. */
	return engine->newest_job != waiter->ticket && !engine->policy.failures &&
	       tinyepd_policy_plan(&engine->policy, engine->settings, now).at > now;
}

/* Waits until all that has been drawn is on the glass, or an attempt at that has failed. */
int tinyepd_engine_sync(struct tinyepd_engine *engine, enum tinyepd_sync kind)
{
	DEFINE_WAIT_FUNC(wait, woken_wake_function);
	struct waiter waiter = { .kind = kind };
	int ret = 0;

	mutex_lock(&engine->lock);
	waiter.ticket = ++engine->tickets;
	waiter.picture = engine->pictures;
	waiter.errors = engine->counters.errors;
	if (kind == TINYEPD_SYNC_UNLESS_REPLACED) {
		engine->newest_job = waiter.ticket;
		wake_up_all(&engine->progress);
	}
	engine->waiters++;
	engine->policy.sync_waiting = true;
	tinyepd_policy_end_delay(&engine->policy, ktime_get_boottime());
	tinyepd_engine_kick(engine);

	add_wait_queue(&engine->progress, &wait);
	while (!ret && engine->served < waiter.ticket) {
		if (engine->counters.errors != waiter.errors) {
			ret = tinyepd_fault_errno(engine->last_fault);
		} else if (is_replaced(engine, &waiter)) {
			break;
		} else if (engine->gone) {
			ret = -ENODEV;
		} else if (signal_pending(current)) {
			ret = -ERESTARTSYS;
		} else {
			mutex_unlock(&engine->lock);
			wait_woken(&wait, TASK_INTERRUPTIBLE, MAX_SCHEDULE_TIMEOUT);
			mutex_lock(&engine->lock);
		}
	}

	/* One who has gone must not cut a later frame's delay short. */
	if (!--engine->waiters)
		engine->policy.sync_waiting = false;
	mutex_unlock(&engine->lock);
	remove_wait_queue(&engine->progress, &wait);

	return ret;
}
