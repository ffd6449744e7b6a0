/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_ENGINE_CLEANING_H
#define TINYEPD_ENGINE_CLEANING_H

#include "engine/policy.h"

ktime_t tinyepd_ghost_cleaning_due(const struct tinyepd_policy *policy, const u32 *settings,
				   ktime_t now);
ktime_t tinyepd_daily_cleaning_due(const struct tinyepd_policy *policy, const u32 *settings);

#endif
