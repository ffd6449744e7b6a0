/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_ENGINE_POLICY_H
#define TINYEPD_ENGINE_POLICY_H

#include <linux/ktime.h>

#include "engine/setting_ids.h"
#include "panels/mode.h"

#define TINYEPD_NEVER			KTIME_MAX
#define TINYEPD_LONGEST_DELAY_MS	600000

/**
 * struct tinyepd_hints - what a client asks for with one commit; all zero for nothing
 * @role: the least refresh
 * @has_delay: it has set @delay_ms, if only to 0
 * @delay_ms: how long to wait for a newer frame
 */
struct tinyepd_hints {
	enum tinyepd_role role;
	bool has_delay;
	u32 delay_ms;
};

/* What became of a frame. */
enum tinyepd_frame_result {
	TINYEPD_QUEUED,
	TINYEPD_MERGED,		/* with one that was still waiting */
	TINYEPD_SKIPPED,	/* it changed nothing, or was a blink */
};

struct tinyepd_temperature {
	bool known;
	int millicelsius;
};

/**
 * struct tinyepd_policy - the history from which refreshes are planned
 * @always_flashes: the panel has no partial refresh
 * @has_picture: something has been drawn
 * @glass_known: what the glass shows is known
 * @shows_grey: the last picture had grey in it
 * @driven: the glass has been driven
 * @only_cleaned: the last refresh was a cleaning, of a picture that had not changed
 * @large_ghost: since the last flashing refresh, a partial one has changed most pixels
 * @pending: a frame is waiting
 * @pending_since: when the first of those that are waiting came
 * @held_until: when a change that a held blinker hides is owed, unless the
 *	blinker comes again; TINYEPD_NEVER if nothing is hidden
 * @delayed_since: when the first of the delays since the last refresh began
 * @delayed_until: when the newest of them ends; 0 if there has been none
 * @sync_waiting: someone is waiting for the glass
 * @requested: a flashing refresh was asked for
 * @request: its role
 * @partials: the refreshes since the last flashing one
 * @failures: the attempts that have failed in a row
 * @repairs: the refreshes in a row that ran because a fault had spoilt the one before
 * @spent: how many of the burst's refreshes have been used, and not won back
 * @last_change: when the newest frame came that was not a blink
 * @last_key: when a key was last pressed; 0 if none has been
 * @put_to_sleep: when a user did that, if there has been no refresh since; or else 0
 * @last_refresh: when the last drive of the glass ended
 * @last_full: when the last full or grey refresh ended
 * @failed_at: the time of the last failure
 */
struct tinyepd_policy {
	bool always_flashes;
	bool has_picture;
	bool glass_known;
	bool shows_grey;
	bool driven;
	bool only_cleaned;
	bool large_ghost;
	bool pending;
	ktime_t pending_since;
	ktime_t held_until;
	ktime_t delayed_since;
	ktime_t delayed_until;
	bool sync_waiting;
	bool requested;
	enum tinyepd_role request;
	u32 partials;
	u32 failures;
	u32 repairs;
	u32 spent;
	ktime_t last_change;
	ktime_t last_key;
	ktime_t put_to_sleep;
	ktime_t last_refresh;
	ktime_t last_full;
	ktime_t failed_at;
};

/**
 * struct tinyepd_plan - what the worker is to do next
 * @at: when to look at the picture
 * @role: the refresh for it, once that time has come
 * @forced: refresh even if the picture has not changed
 */
struct tinyepd_plan {
	ktime_t at;
	enum tinyepd_role role;
	bool forced;
};

void tinyepd_policy_init(struct tinyepd_policy *policy, bool always_flashes);
enum tinyepd_frame_result tinyepd_policy_frame(struct tinyepd_policy *policy, bool is_new,
					       ktime_t now);
bool tinyepd_policy_follows_key(const struct tinyepd_policy *policy, ktime_t now);
void tinyepd_policy_request(struct tinyepd_policy *policy, enum tinyepd_role role);
void tinyepd_policy_hints(struct tinyepd_policy *policy, const u32 *settings,
			  const struct tinyepd_hints *hints, ktime_t now);
void tinyepd_policy_end_delay(struct tinyepd_policy *policy, ktime_t now);
struct tinyepd_plan tinyepd_policy_owed(const struct tinyepd_policy *policy, const u32 *settings,
					ktime_t now);
struct tinyepd_plan tinyepd_policy_plan(const struct tinyepd_policy *policy, const u32 *settings,
					ktime_t now);
enum tinyepd_role tinyepd_policy_role(struct tinyepd_policy *policy, enum tinyepd_role role,
				      bool has_grey);
bool tinyepd_policy_in_rating(struct tinyepd_temperature temperature);
enum tinyepd_role tinyepd_policy_allowed(enum tinyepd_role role, const struct tinyepd_mode *fast,
					 bool can_partial, struct tinyepd_temperature temperature);
void tinyepd_policy_started(struct tinyepd_policy *policy);
void tinyepd_policy_drove(struct tinyepd_policy *policy, const u32 *settings, ktime_t start,
			  ktime_t end, bool only_cleaned);
void tinyepd_policy_refreshed(struct tinyepd_policy *policy, enum tinyepd_role role,
			      bool changed_most, ktime_t now);
void tinyepd_policy_failed(struct tinyepd_policy *policy, ktime_t now);

#endif
