// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chips that take one plane of several bits a pixel. Their power commands
 * are the UC81xx's. Their other registers differ from chip to chip, so a mode's
 * set-up has all of them, and nothing is laid over it.
 */

#include "chips/command_set.h"
#include "chips/uc81xx.h"

const struct tinyepd_chip_ops tinyepd_uc8159_ops = {
	.start_booster = tinyepd_uc_start_booster,
	.stop_booster = tinyepd_uc_stop_booster,
	.refresh = tinyepd_uc_refresh,
	.is_risky = tinyepd_uc_is_risky,
	.proves_apart = true,
	.sleep = tinyepd_uc_sleep,
};
