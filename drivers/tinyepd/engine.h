/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_ENGINE_H
#define TINYEPD_ENGINE_H

#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "controller.h"
#include "policy.h"

enum tinyepd_state {
	TINYEPD_SLEEPING,
	TINYEPD_IDLE,
	TINYEPD_UPDATING,
	TINYEPD_ERROR,
};

/* The first ones are the refreshes, by enum tinyepd_refresh. */
enum tinyepd_counter {
	TINYEPD_FRAMES_SKIPPED = TINYEPD_REFRESHES,
	TINYEPD_FRAMES_MERGED,
	TINYEPD_ERRORS,
	TINYEPD_COUNTERS
};

enum tinyepd_ending {
	TINYEPD_SUSPEND,
	TINYEPD_UNBIND,
	TINYEPD_SHUTDOWN,
};

/*
 * Clients draw on @wanted at their own pace. One worker copies it to @next and
 * drives the panel until @shown agrees; the frames in between are never seen.
 */
struct tinyepd_engine {
	struct device *dev;
	const char *thermal_zone;
	struct workqueue_struct *queue;
	struct delayed_work work;
	wait_queue_head_t progress;

	/* The worker's alone, and tinyepd_engine_stop()'s once the worker has stopped. */
	struct tinyepd_bitmap next;
	struct tinyepd_bitmap shown;
	bool warned_temperature;
	bool warned_blind;

	/* Covers @ctl. Held through a refresh, so no client may need it. Taken before @lock. */
	struct mutex panel_lock;
	struct tinyepd_controller ctl;

	/* Covers all that follows. Never held while waiting for the panel. */
	struct mutex lock;
	struct tinyepd_bitmap wanted;
	struct drm_rect dirty;		/* where @wanted may differ from @next */
	struct tinyepd_tone tone;
	u32 settings[TINYEPD_SETTINGS];
	struct tinyepd_policy policy;
	u64 counters[TINYEPD_COUNTERS];
	u64 tickets;			/* given to waiters so far */
	u64 served;			/* the last of them whose picture has been shown */
	ktime_t sleep_at;		/* TINYEPD_NEVER while the display is enabled */
	enum tinyepd_state state;
	int last_error;
	bool refreshing;
	bool awake;
	bool paused;			/* the worker must not run */
	bool gone;			/* nor ever again; @dev and the bus are not to be used */
};

int tinyepd_engine_init(struct tinyepd_engine *engine, struct device *dev);
void tinyepd_engine_free(struct tinyepd_engine *engine);
void tinyepd_engine_stop(struct tinyepd_engine *engine, enum tinyepd_ending why);
void tinyepd_engine_resume(struct tinyepd_engine *engine);
void tinyepd_engine_sleep(struct tinyepd_engine *engine);
void tinyepd_engine_enable(struct tinyepd_engine *engine, bool on);

void tinyepd_engine_begin_frame(struct tinyepd_engine *engine);
void tinyepd_engine_draw(struct tinyepd_engine *engine, const struct tinyepd_source *source,
			 const struct drm_rect *clip, struct tinyepd_change *change);
void tinyepd_engine_end_frame(struct tinyepd_engine *engine, const struct tinyepd_change *change);

void tinyepd_engine_set(struct tinyepd_engine *engine, enum tinyepd_setting which, u32 value);
int tinyepd_engine_request(struct tinyepd_engine *engine, enum tinyepd_refresh kind);
int tinyepd_engine_sync(struct tinyepd_engine *engine);
int tinyepd_engine_read(struct tinyepd_engine *engine, enum tinyepd_reading what, int *value);
u64 tinyepd_engine_counter(struct tinyepd_engine *engine, unsigned int which);
const char *tinyepd_engine_cause(int error);

#endif
