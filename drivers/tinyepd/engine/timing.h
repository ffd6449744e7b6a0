/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_ENGINE_TIMING_H
#define TINYEPD_ENGINE_TIMING_H

#include <linux/types.h>

enum tinyepd_verdict {
	TINYEPD_TIME_RIGHT,
	TINYEPD_TIME_DOUBTFUL,	/* shorter than before: a warmer room, or a brown-out */
	TINYEPD_TIME_WRONG,
};

/**
 * struct tinyepd_timing - a refresh's time, in milliseconds
 * @least_ms: BUSY lasted at least this long
 * @most_ms: and at most this long
 * @nominal_ms: the waveform's time, by the mode
 * @longest_ms: its time on the slowest batch, where that is known to be longer
 * @booster_ms: what the booster's start usually adds, if the refresh included that
 * @only_typical: we do not know the waveform's frames, so @nominal_ms may be far off
 * @same_frames: but they are the same each time, and the time is the only sign of a brown-out
 */
struct tinyepd_timing {
	unsigned int least_ms;
	unsigned int most_ms;
	unsigned int nominal_ms;
	unsigned int longest_ms;
	unsigned int booster_ms;
	bool only_typical;
	bool same_frames;
};

/**
 * struct tinyepd_pace - how long one mode has been taking; starts zeroed
 * @known: a refresh has been accepted
 * @first_ms: the time of the first one
 * @last_ms: the time of the last one
 * @too_long: the last refresh was far too long
 * @judged_ms: the time of the last refresh, accepted or not
 * @wrong_ms: the last time that turned out wrong
 * @wrong_count: how often that same time has
 */
struct tinyepd_pace {
	bool known;
	unsigned int first_ms;
	unsigned int last_ms;
	bool too_long;
	unsigned int judged_ms;
	unsigned int wrong_ms;
	unsigned int wrong_count;
};

enum tinyepd_verdict tinyepd_judge_time(struct tinyepd_pace *pace,
					const struct tinyepd_timing *timing);
void tinyepd_accept_time(struct tinyepd_pace *pace, const struct tinyepd_timing *timing);
bool tinyepd_count_wrong_time(struct tinyepd_pace *pace);

#endif
