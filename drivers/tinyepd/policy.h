/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_POLICY_H
#define TINYEPD_POLICY_H

#include <linux/ktime.h>

#include "convert.h"
#include "settings.h"
#include "waveforms.h"

#define TINYEPD_NEVER		KTIME_MAX
#define TINYEPD_NO_TEMPERATURE	INT_MIN

/* What became of a frame. */
enum tinyepd_fate {
	TINYEPD_QUEUED,
	TINYEPD_MERGED,		/* with one that was still waiting */
	TINYEPD_SKIPPED,	/* it changed nothing, or was a flicker */
};

/**
 * struct tinyepd_policy - the history from which refreshes are planned; starts zeroed
 * @picture: something has been drawn
 * @known: what the glass shows is known
 * @pending: a frame is waiting
 * @held: a flicker has changed the picture since the last refresh
 * @hurry: someone is waiting for the glass
 * @closing: this is the last chance, before a shutdown or a suspend
 * @request: the flashing refresh that was asked for; TINYEPD_PARTIAL for none
 * @partials: refreshes since the last flashing one
 * @failures: in a row
 * @signature: of the last change
 * @repeats: how often in a row it has been seen again
 * @flicker: the signature of the change that is being held
 * @first_change: when the oldest waiting frame came
 * @last_change: and the newest, flickers aside
 * @last_frame: and the newest, flickers too
 * @last_flicker: when the change that is being held last came
 * @last_refresh: when the glass was last driven, or 0
 * @last_full: when it last had a full refresh
 * @failed_at: the time of the last failure
 * @retry_at: and of the next attempt
 */
struct tinyepd_policy {
	bool picture;
	bool known;
	bool pending;
	bool held;
	bool hurry;
	bool closing;
	enum tinyepd_refresh request;
	u32 partials;
	u32 failures;
	u32 signature;
	u32 repeats;
	u32 flicker;
	ktime_t first_change;
	ktime_t last_change;
	ktime_t last_frame;
	ktime_t last_flicker;
	ktime_t last_refresh;
	ktime_t last_full;
	ktime_t failed_at;
	ktime_t retry_at;
};

struct tinyepd_plan {
	ktime_t at;			/* when to look at the picture next */
	enum tinyepd_refresh kind;	/* the refresh for it, once that time has come */
	bool forced;			/* even if it has not changed */
};

enum tinyepd_fate tinyepd_policy_frame(struct tinyepd_policy *policy,
				       const struct tinyepd_change *change, ktime_t now);
struct tinyepd_plan tinyepd_policy_plan(const struct tinyepd_policy *policy, const u32 *settings,
					ktime_t now);
bool tinyepd_policy_in_rating(int millicelsius);
enum tinyepd_refresh tinyepd_policy_allowed(enum tinyepd_refresh kind,
					    const struct tinyepd_waveform *fast, bool can_partial,
					    int millicelsius);
void tinyepd_policy_started(struct tinyepd_policy *policy);
void tinyepd_policy_refreshed(struct tinyepd_policy *policy, enum tinyepd_refresh kind,
			      ktime_t now);
void tinyepd_policy_failed(struct tinyepd_policy *policy, bool drove_glass, ktime_t now);

#endif
