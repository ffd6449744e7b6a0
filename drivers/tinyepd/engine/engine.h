/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_ENGINE_ENGINE_H
#define TINYEPD_ENGINE_ENGINE_H

#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "chips/controller.h"
#include "engine/policy.h"
#include "engine/timing.h"
#include "engine/wear.h"
#include "picture/blinker.h"
#include "picture/strokes.h"

#define TINYEPD_CAUSE_SIZE	192

enum tinyepd_state {
	TINYEPD_SLEEPING,
	TINYEPD_IDLE,
	TINYEPD_UPDATING,
	TINYEPD_ERROR,
};

struct tinyepd_counters {
	u64 refreshes[TINYEPD_ROLES];
	u64 frames_skipped;
	u64 frames_merged;
	u64 errors;
};

enum tinyepd_sync {
	TINYEPD_SYNC_ALL,
	TINYEPD_SYNC_UNLESS_REPLACED,	/* a newer picture ends the wait too */
};

enum tinyepd_ending {
	TINYEPD_SUSPEND,
	TINYEPD_UNBIND,
	TINYEPD_SHUTDOWN,
};

/**
 * struct tinyepd_frame - what a commit brings
 * @source: its pixels
 * @next_clip: gives the next rectangle to convert, or returns false
 * @clips: its first argument
 * @hints: what the client asks for
 * @is_fbdev: the buffer is fbdev's. When that changes, the clips must cover the frame.
 */
struct tinyepd_frame {
	struct tinyepd_source source;
	bool (*next_clip)(void *clips, struct drm_rect *clip);
	void *clips;
	struct tinyepd_hints hints;
	bool is_fbdev;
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
	atomic64_t last_key;		/* for @policy, whose lock a key cannot take */
	bool for_console;		/* the overlay has the word console */

	/* Only work on @queue uses these, and that runs one at a time. */
	struct tinyepd_picture next;
	struct tinyepd_picture shown;	/* one layer, for the modes that compare with it */
	u64 tickets_tried;		/* the syncs that had begun when BUSY last had its chance */
	bool warned_temperature;
	bool warned_silent;
	bool warned_wear;

	/* Covers the next three. Held through a refresh, so no commit may need it. Before @lock. */
	struct mutex panel_lock;
	struct tinyepd_controller ctl;
	struct tinyepd_pace pace[TINYEPD_ROLES];
	enum tinyepd_role last_role;	/* of the last refresh that was judged */

	/* Covers all that follows. Never held while waiting for the panel. */
	struct mutex lock;
	struct tinyepd_picture wanted;
	struct drm_rect dirty;		/* where @wanted may differ from @next */
	u8 *grey_layers;		/* for @wanted and @next, once greys have been on */
	struct tinyepd_tone tone;
	void *stroke_scratch;		/* while dither is auto */
	struct tinyepd_change *change;	/* of the frame that is being drawn */
	struct tinyepd_blinkers *blinkers;
	u32 settings[TINYEPD_SETTINGS];
	struct tinyepd_policy policy;
	struct tinyepd_wear wear;
	struct tinyepd_counters counters;
	u64 tickets;			/* how many syncs have begun */
	u64 served;			/* how many of them have had their picture shown */
	u64 newest_job;			/* the last ticket of the kind that a newer picture ends */
	u64 pictures;			/* how many frames have changed @wanted */
	u64 taken_picture;		/* how many had, when the worker last took it */
	unsigned int waiters;		/* the syncs that have not returned */
	enum tinyepd_state state;
	enum tinyepd_fault last_fault;
	bool from_fbdev;		/* the last frame was; kept only if @for_console */
	bool refreshing;
	bool awake;			/* a copy of the controller's, for @state */
	ktime_t cut_at;			/* a copy of the bus's, for the worker */
	bool busy_silent;		/* BUSY did not answer the last refresh */
	bool paused;			/* the worker must not run */
	bool gone;			/* it is paused for good: do not use @dev or the bus */
};

int tinyepd_engine_init(struct tinyepd_engine *engine, struct device *dev);
void tinyepd_engine_free(struct tinyepd_engine *engine);
void tinyepd_engine_stop(struct tinyepd_engine *engine, enum tinyepd_ending why);
void tinyepd_engine_resume(struct tinyepd_engine *engine);
void tinyepd_engine_distrust_glass(struct tinyepd_engine *engine);
void tinyepd_engine_sleep(struct tinyepd_engine *engine);
int tinyepd_engine_sleep_interruptible(struct tinyepd_engine *engine, bool reset);

void tinyepd_engine_draw(struct tinyepd_engine *engine, const struct tinyepd_frame *frame);
void tinyepd_engine_hint(struct tinyepd_engine *engine, const struct tinyepd_hints *hints);
int tinyepd_engine_set(struct tinyepd_engine *engine, enum tinyepd_setting which, u32 value);
int tinyepd_engine_request(struct tinyepd_engine *engine, enum tinyepd_role role);
int tinyepd_engine_sync(struct tinyepd_engine *engine, enum tinyepd_sync kind);
int tinyepd_engine_read(struct tinyepd_engine *engine, enum tinyepd_reading what, int *value);
void tinyepd_engine_counters(struct tinyepd_engine *engine, struct tinyepd_counters *counters);
s64 tinyepd_engine_wait_ms(struct tinyepd_engine *engine);
u32 tinyepd_engine_wear_per_hour(struct tinyepd_engine *engine);
const struct tinyepd_palette *tinyepd_engine_palette(const struct tinyepd_engine *engine);

int tinyepd_fault_errno(enum tinyepd_fault fault);
void tinyepd_fault_cause(enum tinyepd_fault fault, const struct tinyepd_panel *panel, char *text,
			 size_t size);

/* This may be called in any context. The worker finds out when it next plans. */
static inline void tinyepd_engine_note_key(struct tinyepd_engine *engine)
{
	atomic64_set(&engine->last_key, ktime_get_boottime());
}

#endif
