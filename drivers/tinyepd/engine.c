// SPDX-License-Identifier: GPL-2.0-only
/*
 * The worker between the clients and the panel. It owns the picture on the
 * glass, the power state and the recovery from failures.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/pm_runtime.h>
#include <linux/sched/signal.h>
#include <linux/thermal.h>
#include <linux/vmalloc.h>

#include "engine.h"

#define BOOSTER_IDLE_MS		2000
/* A display is briefly disabled when one client hands it to the next. */
#define DISABLED_GRACE_MS	250
/* Waits up to this long are too short for jiffies. */
#define SHORT_WAIT_US		5000
#define BITMAPS			3

const char *tinyepd_engine_cause(int error)
{
	switch (error) {
	case -ETIMEDOUT:
		return "BUSY stays asserted: check the cable, BUSY and PWR pins, and panel family";
	case -EIO:
		return "an SPI transfer failed: check the bus, and try a lower speed";
	case -EPROTO:
		return "a refresh took the wrong time: check the supply, and the panel's revision";
	default:
		return "the supply or a GPIO failed";
	}
}

static void update_state(struct tinyepd_engine *engine)
{
	const struct tinyepd_policy *policy = &engine->policy;
	enum tinyepd_state state = engine->awake ? TINYEPD_IDLE : TINYEPD_SLEEPING;

	lockdep_assert_held(&engine->lock);

	if (policy->failures)
		state = TINYEPD_ERROR;
	else if (engine->refreshing || policy->pending || policy->request != TINYEPD_PARTIAL)
		state = TINYEPD_UPDATING;

	if (state != engine->state && !engine->gone) {
		WRITE_ONCE(engine->state, state);
		sysfs_notify(&engine->dev->kobj, NULL, "state");
	}
}

static void kick(struct tinyepd_engine *engine)
{
	update_state(engine);
	if (!engine->paused)
		mod_delayed_work(engine->queue, &engine->work, 0);
}

/* Records how a dealing with the controller ended. */
static void account(struct tinyepd_engine *engine, int error, bool drove_glass)
{
	lockdep_assert_held(&engine->panel_lock);

	engine->awake = engine->ctl.awake;
	if (!error) {
		update_state(engine);
		return;
	}

	/* Retries that fail in the same way are not news. */
	if (!engine->policy.failures || error != engine->last_error)
		dev_err_ratelimited(engine->dev, "%s (%pe)\n", tinyepd_engine_cause(error),
				    ERR_PTR(error));

	engine->last_error = error;
	engine->counters[TINYEPD_ERRORS]++;
	tinyepd_policy_failed(&engine->policy, drove_glass, ktime_get_boottime());
	kick(engine);
	wake_up_all(&engine->progress);
}

static void power_down(struct tinyepd_engine *engine, int (*how)(struct tinyepd_controller *))
{
	int ret;

	mutex_lock(&engine->panel_lock);
	ret = how(&engine->ctl);
	mutex_lock(&engine->lock);
	account(engine, ret, false);
	mutex_unlock(&engine->lock);
	mutex_unlock(&engine->panel_lock);
}

void tinyepd_engine_sleep(struct tinyepd_engine *engine)
{
	power_down(engine, tinyepd_controller_sleep);
}

static int read_temperature(struct tinyepd_engine *engine)
{
	struct thermal_zone_device *zone;
	int millicelsius;

	if (!engine->thermal_zone)
		return TINYEPD_NO_TEMPERATURE;

	/* Looked up each time, as nothing would keep the zone from going away. */
	zone = thermal_zone_get_zone_by_name(engine->thermal_zone);
	if (IS_ERR(zone) || thermal_zone_get_temp(zone, &millicelsius))
		return TINYEPD_NO_TEMPERATURE;

	if (!tinyepd_policy_in_rating(millicelsius) && !engine->warned_temperature) {
		engine->warned_temperature = true;
		dev_warn(engine->dev, "%d C is outside the rated 0 to 50 C: full refreshes only\n",
			 millicelsius / 1000);
	}

	return millicelsius;
}

static int attempt(struct tinyepd_controller *ctl, struct tinyepd_update *update)
{
	update->kind = tinyepd_policy_allowed(update->kind, ctl->waveforms[TINYEPD_FAST],
					      tinyepd_controller_can_partial(ctl),
					      update->millicelsius);
	update->waveform = ctl->waveforms[update->kind];
	if (update->waveform->wants_temperature && update->millicelsius == TINYEPD_NO_TEMPERATURE)
		update->waveform = ctl->panel->full;

	return tinyepd_controller_show(ctl, update);
}

static int show(struct tinyepd_engine *engine, struct tinyepd_update *update)
{
	const struct drm_rect whole = tinyepd_whole(&engine->next);
	int i, ret = attempt(&engine->ctl, update);

	/* A doubt is settled by a full refresh, without raising the alarm. */
	if (ret == -EAGAIN) {
		update->kind = TINYEPD_FULL;
		ret = attempt(&engine->ctl, update);
	}
	if (ret)
		return ret == -EAGAIN ? -EPROTO : ret;

	if (engine->ctl.blind && !engine->warned_blind) {
		engine->warned_blind = true;
		dev_warn(engine->dev, "BUSY never asserts, so each refresh is waited out: check the cable, the BUSY and PWR pins, and the panel's name\n");
	}

	if (update->kind != TINYEPD_PARTIAL)
		tinyepd_copy(&engine->shown, &engine->next, &whole);
	for (i = 0; i < update->damage.count; i++)
		tinyepd_copy(&engine->shown, &engine->next, &update->damage.windows[i]);

	return 0;
}

/* Takes the newest picture to the glass. Entered with the lock held, which it drops. */
static void serve(struct tinyepd_engine *engine, const struct tinyepd_plan *plan)
{
	struct tinyepd_update update = {
		.kind = plan->kind,
		.shown = &engine->shown,
		.next = &engine->next,
	};
	const bool failed = engine->policy.failures;
	const u64 ticket = engine->tickets;
	bool refresh;
	int ret = 0;

	tinyepd_copy(&engine->next, &engine->wanted, &engine->dirty);
	tinyepd_damage_find(&update.damage, &engine->shown, &engine->next, &engine->dirty);
	engine->dirty = (struct drm_rect){ };
	tinyepd_policy_started(&engine->policy);
	refresh = plan->forced || update.damage.count;
	engine->refreshing = refresh;
	update_state(engine);
	mutex_unlock(&engine->lock);

	if (refresh) {
		/* Only holds off the idle timer: the controller wakes when it is used. */
		pm_runtime_get_sync(engine->dev);
		update.millicelsius = read_temperature(engine);
	}

	mutex_lock(&engine->panel_lock);
	if (refresh)
		ret = show(engine, &update);
	else if (failed)
		ret = tinyepd_controller_check(&engine->ctl);

	mutex_lock(&engine->lock);
	engine->refreshing = false;
	if (refresh && ret) {
		engine->policy.known = false;
	} else if (refresh) {
		tinyepd_policy_refreshed(&engine->policy, update.kind, ktime_get_boottime());
		engine->counters[update.kind]++;
	}
	if (!ret) {
		engine->policy.failures = 0;
		engine->served = ticket;
		wake_up_all(&engine->progress);
	}
	account(engine, ret, refresh && engine->ctl.drove_glass);
	mutex_unlock(&engine->lock);
	mutex_unlock(&engine->panel_lock);

	if (refresh) {
		pm_runtime_mark_last_busy(engine->dev);
		pm_runtime_put_autosuspend(engine->dev);
	}
}

/* Saves power while there is nothing to show, and sets the alarm for what comes next. */
static void idle(struct tinyepd_engine *engine, ktime_t next, ktime_t rest_at, ktime_t sleep_at)
{
	ktime_t now = ktime_get_boottime();
	u64 expiry, ms;

	if (now >= sleep_at) {
		tinyepd_engine_sleep(engine);
		pm_runtime_suspend(engine->dev);
	} else if (now >= rest_at) {
		power_down(engine, tinyepd_controller_rest);
		next = min(next, sleep_at);
	} else {
		next = min3(next, rest_at, sleep_at);
	}

	/* The PM core's own timer may be a quarter late. */
	expiry = pm_runtime_autosuspend_expiration(engine->dev);
	if (expiry)
		next = min(next, ktime_mono_to_any(ns_to_ktime(expiry), TK_OFFS_BOOT));
	else
		pm_runtime_suspend(engine->dev);
	if (next == TINYEPD_NEVER)
		return;

	/* A timer can be an eighth late, so aim short and look again. */
	ms = clamp_t(s64, ktime_ms_delta(next, ktime_get_boottime()), 0, S32_MAX);
	mutex_lock(&engine->lock);
	if (!engine->paused)
		queue_delayed_work(engine->queue, &engine->work, msecs_to_jiffies(ms - ms / 8));
	mutex_unlock(&engine->lock);
}

/* Returns whether there may be more to do at once. */
static bool step(struct tinyepd_engine *engine)
{
	ktime_t now, rest_at, sleep_at;
	struct tinyepd_plan plan;

	mutex_lock(&engine->lock);
	if (engine->paused) {
		mutex_unlock(&engine->lock);
		return false;
	}

	now = ktime_get_boottime();
	plan = tinyepd_policy_plan(&engine->policy, engine->settings, now);
	if (plan.at <= now) {
		serve(engine, &plan);
		return true;
	}

	rest_at = ktime_add_ms(engine->policy.last_refresh, BOOSTER_IDLE_MS);
	sleep_at = engine->sleep_at;
	mutex_unlock(&engine->lock);

	if (plan.at < ktime_add_us(now, SHORT_WAIT_US)) {
		unsigned long us = ktime_us_delta(plan.at, now) + 1;

		usleep_range(us, us + 100);
		return true;
	}

	idle(engine, plan.at, rest_at, sleep_at);
	return false;
}

static void engine_work(struct work_struct *work)
{
	struct tinyepd_engine *engine = container_of(work, struct tinyepd_engine, work.work);

	while (step(engine))
		cond_resched();
}

static void update_tone(struct tinyepd_engine *engine)
{
	tinyepd_tone_init(&engine->tone, engine->settings[TINYEPD_THRESHOLD],
			  engine->settings[TINYEPD_DITHER], engine->settings[TINYEPD_INVERT]);
}

/* The controller and the settings must be set up. Undone by tinyepd_engine_free(). */
int tinyepd_engine_init(struct tinyepd_engine *engine, struct device *dev)
{
	const struct tinyepd_panel *panel = engine->ctl.panel;
	struct tinyepd_bitmap bitmap = { NULL, panel->width, panel->height };
	const size_t size = tinyepd_size(&bitmap);

	bitmap.bits = vmalloc(BITMAPS * size);
	if (!bitmap.bits)
		return -ENOMEM;

	engine->queue = alloc_ordered_workqueue("tinyepd-%s", 0, dev_name(dev));
	if (!engine->queue) {
		vfree(bitmap.bits);
		return -ENOMEM;
	}

	memset(bitmap.bits, 0xff, BITMAPS * size);
	engine->wanted = bitmap;
	bitmap.bits += size;
	engine->next = bitmap;
	bitmap.bits += size;
	engine->shown = bitmap;

	engine->dev = dev;
	mutex_init(&engine->lock);
	mutex_init(&engine->panel_lock);
	init_waitqueue_head(&engine->progress);
	INIT_DELAYED_WORK(&engine->work, engine_work);
	update_tone(engine);

	return 0;
}

/* Once the engine has stopped for good, and no client can draw. */
void tinyepd_engine_free(struct tinyepd_engine *engine)
{
	destroy_workqueue(engine->queue);
	vfree(engine->wanted.bits);
}

/* Shows what is owed, with one attempt and without waiting its turn, and sleeps. */
void tinyepd_engine_stop(struct tinyepd_engine *engine, enum tinyepd_ending why)
{
	struct tinyepd_plan plan;
	ktime_t now;
	bool gone;

	mutex_lock(&engine->lock);
	engine->paused = true;
	gone = engine->gone;
	mutex_unlock(&engine->lock);
	if (gone)
		return;

	cancel_delayed_work_sync(&engine->work);

	mutex_lock(&engine->lock);
	if (why == TINYEPD_SHUTDOWN && engine->settings[TINYEPD_ON_SHUTDOWN]) {
		memset(engine->wanted.bits, 0xff, tinyepd_size(&engine->wanted));
		engine->dirty = tinyepd_whole(&engine->wanted);
		engine->policy.request = TINYEPD_FULL;
	}
	now = ktime_get_boottime();
	engine->policy.closing = true;
	plan = tinyepd_policy_plan(&engine->policy, engine->settings, now);
	engine->policy.closing = false;
	serve(engine, &plan);

	tinyepd_engine_sleep(engine);

	mutex_lock(&engine->lock);
	engine->gone = why != TINYEPD_SUSPEND;
	mutex_unlock(&engine->lock);
	wake_up_all(&engine->progress);
}

void tinyepd_engine_resume(struct tinyepd_engine *engine)
{
	mutex_lock(&engine->lock);
	engine->paused = engine->gone;
	kick(engine);
	mutex_unlock(&engine->lock);
}

/* A disabled display still gets the picture that it is owed, and then sleeps. */
void tinyepd_engine_enable(struct tinyepd_engine *engine, bool on)
{
	mutex_lock(&engine->lock);
	engine->sleep_at = on ? TINYEPD_NEVER :
				ktime_add_ms(ktime_get_boottime(), DISABLED_GRACE_MS);
	kick(engine);
	mutex_unlock(&engine->lock);
}

/* The worker sees all of a frame's rectangles or none. */
void tinyepd_engine_begin_frame(struct tinyepd_engine *engine)
{
	mutex_lock(&engine->lock);
}

void tinyepd_engine_draw(struct tinyepd_engine *engine, const struct tinyepd_source *source,
			 const struct drm_rect *clip, struct tinyepd_change *change)
{
	lockdep_assert_held(&engine->lock);
	tinyepd_convert(&engine->wanted, source, clip, &engine->tone, change);
}

static void note_change(struct tinyepd_engine *engine, const struct tinyepd_change *change)
{
	enum tinyepd_fate fate = tinyepd_policy_frame(&engine->policy, change,
						      ktime_get_boottime());

	if (fate == TINYEPD_SKIPPED)
		engine->counters[TINYEPD_FRAMES_SKIPPED]++;
	else if (fate == TINYEPD_MERGED)
		engine->counters[TINYEPD_FRAMES_MERGED]++;

	tinyepd_cover(&engine->dirty, &change->window);
	if (engine->policy.pending || engine->policy.held)
		kick(engine);
}

void tinyepd_engine_end_frame(struct tinyepd_engine *engine, const struct tinyepd_change *change)
{
	note_change(engine, change);
	mutex_unlock(&engine->lock);
}

/* A new threshold or dither needs the frame drawn again, which is up to the caller. */
void tinyepd_engine_set(struct tinyepd_engine *engine, enum tinyepd_setting which, u32 value)
{
	mutex_lock(&engine->lock);
	if (which == TINYEPD_INVERT && value != engine->settings[which] && engine->policy.picture) {
		tinyepd_invert(&engine->wanted);
		note_change(engine, &(struct tinyepd_change){ tinyepd_whole(&engine->wanted) });
	}
	WRITE_ONCE(engine->settings[which], value);
	update_tone(engine);
	kick(engine);
	mutex_unlock(&engine->lock);
}

/* Before the first frame there is nothing to refresh with, and the glass is left alone. */
int tinyepd_engine_request(struct tinyepd_engine *engine, enum tinyepd_refresh kind)
{
	int ret = -ENODATA;

	mutex_lock(&engine->lock);
	if (engine->policy.picture) {
		engine->policy.request = max(engine->policy.request, kind);
		kick(engine);
		ret = 0;
	}
	mutex_unlock(&engine->lock);

	return ret;
}

/* Waits until all that has been drawn is on the glass, or an attempt at that has failed. */
int tinyepd_engine_sync(struct tinyepd_engine *engine)
{
	DEFINE_WAIT_FUNC(wait, woken_wake_function);
	u64 ticket, errors;
	int ret = 0;

	add_wait_queue(&engine->progress, &wait);
	mutex_lock(&engine->lock);
	ticket = ++engine->tickets;
	errors = engine->counters[TINYEPD_ERRORS];
	engine->policy.hurry = true;
	kick(engine);

	while (!ret && engine->served < ticket) {
		if (engine->counters[TINYEPD_ERRORS] != errors) {
			ret = engine->last_error;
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
	mutex_unlock(&engine->lock);
	remove_wait_queue(&engine->progress, &wait);

	return ret;
}

/* A failed reading is the reader's news alone: no picture depends on it. */
int tinyepd_engine_read(struct tinyepd_engine *engine, enum tinyepd_reading what, int *value)
{
	int ret = mutex_lock_interruptible(&engine->panel_lock);

	if (ret)
		return ret;

	if (READ_ONCE(engine->paused))
		ret = -ENODEV;
	else
		ret = tinyepd_controller_read(&engine->ctl, what, value);

	mutex_lock(&engine->lock);
	account(engine, 0, false);
	mutex_unlock(&engine->lock);
	mutex_unlock(&engine->panel_lock);

	return ret;
}

/* @which is an enum tinyepd_refresh or an enum tinyepd_counter. */
u64 tinyepd_engine_counter(struct tinyepd_engine *engine, unsigned int which)
{
	u64 value;

	mutex_lock(&engine->lock);
	value = engine->counters[which];
	mutex_unlock(&engine->lock);

	return value;
}
