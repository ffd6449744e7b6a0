// SPDX-License-Identifier: GPL-2.0-only
/*
 * Judges a refresh by its time. Nothing is read back, so BUSY is the only
 * witness of a brown-out: a refresh that is cut short, or that runs on cleared
 * registers, takes the wrong time.
 *
 * A false alarm flashes the panel, so each test takes the end of the measured
 * range that speaks for the panel.
 */

#include <linux/math.h>
#include <linux/minmax.h>

#include "engine/timing.h"

/* A cold panel takes three times as long. Five times is another waveform. */
#define FAR_TOO_LONG	5
/* A brown-out seldom comes at the same moment this often. */
#define SAME_TIMES	3

static unsigned int waveform_ms(const struct tinyepd_timing *timing)
{
	return timing->least_ms - min(timing->least_ms, timing->booster_ms);
}

static unsigned int shortest_healthy_ms(const struct tinyepd_pace *pace,
					const struct tinyepd_timing *timing)
{
	/* We know the waveform's frames, so only the chip's oscillator varies. */
	if (!timing->only_typical)
		return timing->nominal_ms * 3 / 4;

	/* Batches differ so much that at first we assume very little. */
	if (!pace->known)
		return timing->nominal_ms / 5;

	if (timing->same_frames)
		return min(timing->nominal_ms, pace->first_ms) * 3 / 4;

	/* A little under a third is always allowed, and less to a panel that began quick. */
	return min(timing->nominal_ms * 5 / 16, pace->first_ms / 2);
}

enum tinyepd_verdict tinyepd_judge_time(struct tinyepd_pace *pace,
					const struct tinyepd_timing *timing)
{
	const unsigned int longest_ms = max(timing->nominal_ms, timing->longest_ms);
	const bool was_too_long = pace->too_long;
	unsigned int usual_ms = timing->nominal_ms;

	pace->judged_ms = waveform_ms(timing);

	/* If it happens twice in a row, this panel has that other waveform, and it works. */
	pace->too_long = timing->least_ms > FAR_TOO_LONG * (longest_ms + timing->booster_ms);
	if (pace->too_long && !was_too_long)
		return TINYEPD_TIME_WRONG;

	if (timing->most_ms < shortest_healthy_ms(pace, timing))
		return TINYEPD_TIME_WRONG;

	if (pace->known)
		usual_ms = pace->last_ms;
	if (timing->most_ms < usual_ms * 7 / 8)
		return TINYEPD_TIME_DOUBTFUL;

	return TINYEPD_TIME_RIGHT;
}

/* For a refresh that is known to have gone well. */
void tinyepd_accept_time(struct tinyepd_pace *pace, const struct tinyepd_timing *timing)
{
	/* If we looked too late to see when BUSY ended, there is nothing to learn. */
	if (timing->least_ms < timing->most_ms / 2)
		return;

	pace->last_ms = waveform_ms(timing);
	if (!pace->known)
		pace->first_ms = timing->least_ms;
	pace->known = true;
}

/*
 * Notes that the last refresh went wrong, by its time or by the booster's. Returns true
 * once the same time keeps coming, which may then be right for this panel.
 */
bool tinyepd_count_wrong_time(struct tinyepd_pace *pace)
{
	if (abs((int)pace->judged_ms - (int)pace->wrong_ms) > pace->wrong_ms / 8) {
		pace->wrong_ms = pace->judged_ms;
		pace->wrong_count = 0;
	}
	pace->wrong_count++;

	/* No panel is so quick that BUSY never shows. That is a loose wire. */
	return pace->wrong_count >= SAME_TIMES && pace->wrong_ms;
}
