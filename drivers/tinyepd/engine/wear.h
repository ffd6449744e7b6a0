/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_ENGINE_WEAR_H
#define TINYEPD_ENGINE_WEAR_H

#include <linux/ktime.h>

/* The makers' data sheets */
#define TINYEPD_RATED_REFRESHES	1000000

/**
 * struct tinyepd_wear - a run of refreshes that would wear a panel out in a month; starts zeroed
 * @since: its first refresh
 * @until: when it ends, if no more come
 * @count: its refreshes
 * @per_hour: its rate, once it has lasted long enough with nobody there; or else 0
 */
struct tinyepd_wear {
	ktime_t since;
	ktime_t until;
	u32 count;
	u32 per_hour;
};

void tinyepd_wear_add(struct tinyepd_wear *wear, ktime_t last_key, ktime_t now);
u32 tinyepd_wear_per_hour(const struct tinyepd_wear *wear, ktime_t now);

#endif
