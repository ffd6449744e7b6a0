/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PANELS_UC81XX_H
#define TINYEPD_PANELS_UC81XX_H

/*
 * What the tables of the UltraChip controllers share. OTP times in them are
 * GxEPD2's measurements, unless they say otherwise.
 */

#include "panels/panel.h"
#include "panels/uc81xx_regs.h"

extern const struct tinyepd_ram tinyepd_uc_white_is_1;
extern const struct tinyepd_ram tinyepd_uc_black_is_1;
extern const struct tinyepd_ram tinyepd_uc_greys;

extern const struct tinyepd_group tinyepd_uc_full_groups[4];
extern const struct tinyepd_group tinyepd_uc_grey_groups[8];

#endif
