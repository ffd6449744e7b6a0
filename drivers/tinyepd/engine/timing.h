/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_ENGINE_TIMING_H
#define TINYEPD_ENGINE_TIMING_H

#include <linux/types.h>

enum tinyepd_verdict {
	TINYEPD_TIME_RIGHT,
	TINYEPD_TIME_DOUBTFUL,	/* it may have been cut short */
	TINYEPD_TIME_WRONG,
};

/**
 * struct tinyepd_pace - how long one mode has been taking; starts zeroed
 * @usual_ms: the last time that was accepted, or 0 before the first
 * @odd_ms: the last time, if that was not accepted, or else 0
 */
struct tinyepd_pace {
	unsigned int usual_ms;
	unsigned int odd_ms;
};

enum tinyepd_verdict tinyepd_judge_time(struct tinyepd_pace *pace, unsigned int ms,
					unsigned int nominal_ms, bool otp);

#endif
