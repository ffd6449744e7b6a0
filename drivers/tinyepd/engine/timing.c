// SPDX-License-Identifier: GPL-2.0-only
/*
 * Judges a refresh by its time. Nothing is read back, so BUSY is the only
 * witness of a brown-out: a refresh that is cut short, or that runs on cleared
 * registers, takes the wrong time.
 */

#include <linux/math.h>
#include <linux/minmax.h>

#include "engine/timing.h"

/* A refresh this many times too long is not a slow one, but another waveform. */
#define FAR_TOO_LONG	5

enum tinyepd_verdict tinyepd_judge_time(struct tinyepd_pace *pace, unsigned int ms,
					unsigned int nominal_ms, bool otp)
{
	unsigned int least, most, usual = pace->usual_ms;
	bool repeated;

	/* OTP waveforms differ by batch, so at first we assume little about them. */
	if (!usual)
		usual = otp ? nominal_ms / 2 : nominal_ms;
	least = min(usual, nominal_ms);
	most = FAR_TOO_LONG * max(usual, nominal_ms);

	/* The same odd time twice in a row is this panel's own pace. */
	repeated = pace->odd_ms && abs((int)ms - (int)pace->odd_ms) <= ms / 8;
	if (repeated || (ms >= least * 7 / 8 && ms <= most)) {
		pace->usual_ms = ms;
		pace->odd_ms = 0;
		return TINYEPD_TIME_RIGHT;
	}

	pace->odd_ms = ms;

	/* OTP waveforms also get shorter as the room warms, which is no fault. */
	if (otp && ms > least * 5 / 8 && ms < least)
		return TINYEPD_TIME_DOUBTFUL;

	return TINYEPD_TIME_WRONG;
}
