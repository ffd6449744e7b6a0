// SPDX-License-Identifier: GPL-2.0-only
/*
 * Notices refreshes that come too often for too long, as from a forgotten animation.
 */

#include <linux/math64.h>

#include "engine/wear.h"

#define MINUTE_MS		(60 * MSEC_PER_SEC)
#define HOUR_MS			(60 * MINUTE_MS)
/* At one refresh in this time, the rated number last 30 days. */
#define PERIOD_MS		(30ULL * 24 * HOUR_MS / TINYEPD_RATED_REFRESHES)
/* A run that is well above that rate survives a pause of up to this. */
#define LONGEST_PAUSE_MS	(2 * MINUTE_MS)
#define UNATTENDED_MS		(15 * MINUTE_MS)

/* Counts one refresh. Each makes the run last a period longer. */
void tinyepd_wear_add(struct tinyepd_wear *wear, ktime_t last_key, ktime_t now)
{
	if (now > wear->until)
		*wear = (struct tinyepd_wear){ .since = now, .until = now };

	wear->until = min(ktime_add_ms(wear->until, PERIOD_MS),
			  ktime_add_ms(now, LONGEST_PAUSE_MS));

	/* A key does not take the warning back, or nobody could type the command that shows it. */
	if (wear->per_hour || ktime_ms_delta(now, max(wear->since, last_key)) >= UNATTENDED_MS)
		wear->per_hour = div64_u64((u64)wear->count * HOUR_MS,
					   ktime_ms_delta(now, wear->since));
	wear->count++;
}

/* The rate to warn of, or 0. */
u32 tinyepd_wear_per_hour(const struct tinyepd_wear *wear, ktime_t now)
{
	return now > wear->until ? 0 : wear->per_hour;
}
