/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PANELS_SSD16XX_H
#define TINYEPD_PANELS_SSD16XX_H

/*
 * What the tables of the Solomon chips share. OTP times in them are GxEPD2's
 * measurements, unless they say otherwise.
 *
 * Waveshare starts and stops the booster around each partial refresh. We leave
 * it on, as GxEPD2 does, so that the next refresh need not wait for it.
 */

#include "panels/panel.h"
#include "panels/ssd16xx_regs.h"

#define SOFT_RESET_MS	10
/* No source times these two. BUSY ends the wait; they only set its time-out. */
#define LOAD_OTP_MS	20
#define FILL_MS		20

/* The sequences of a refresh: CC, C7, FC, D7 and F7. */
#define REGISTER_PARTIAL	(SSD_START | SSD_MODE_2 | SSD_DISPLAY)
#define REGISTER_FLASH		(SSD_START | SSD_DISPLAY | SSD_STOP)
#define OTP_PARTIAL		(REGISTER_PARTIAL | SSD_READ_SENSOR | SSD_LOAD_OTP)
#define OTP_FAST		(REGISTER_FLASH | SSD_LOAD_OTP)
#define OTP_FULL		(REGISTER_FLASH | SSD_READ_SENSOR | SSD_LOAD_OTP)
/* FF, which a library runs by never writing the register. */
#define OTP_BY_DEFAULT		(OTP_FULL | SSD_MODE_2)

extern const struct tinyepd_ram tinyepd_ssd_shown_and_next;
extern const struct tinyepd_ram tinyepd_ssd_next_twice;
extern const struct tinyepd_ram tinyepd_ssd_next_only;
extern const struct tinyepd_ram tinyepd_ssd_colour_is_1;
extern const struct tinyepd_ram tinyepd_ssd_no_colour;
extern const struct tinyepd_ram tinyepd_ssd_greys_black_is_1;
extern const struct tinyepd_ram tinyepd_ssd_greys_white_is_1;

extern const struct tinyepd_group tinyepd_ssd_grey_groups[4];
extern const struct tinyepd_step tinyepd_inky_what_setup[];
extern const struct tinyepd_step tinyepd_5in79_setup[];

#endif
