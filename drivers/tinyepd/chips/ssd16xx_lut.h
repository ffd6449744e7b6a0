/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_CHIPS_SSD16XX_LUT_H
#define TINYEPD_CHIPS_SSD16XX_LUT_H

#include "chips/command_set.h"

void tinyepd_ssd1608_write_lut(struct tinyepd_link *link, const struct tinyepd_waveform *waveform);
void tinyepd_ssd1675_write_lut(struct tinyepd_link *link, const struct tinyepd_waveform *waveform);
void tinyepd_ssd1677_write_lut(struct tinyepd_link *link, const struct tinyepd_waveform *waveform);
void tinyepd_ssd168x_write_lut(struct tinyepd_link *link, const struct tinyepd_waveform *waveform);
void tinyepd_ssd1683_write_lut(struct tinyepd_link *link, const struct tinyepd_waveform *waveform);

#endif
