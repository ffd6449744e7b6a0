/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PANELS_BOARD_H
#define TINYEPD_PANELS_BOARD_H

#include <linux/types.h>

/**
 * struct tinyepd_board - the circuit between the host's pins and a panel
 * @pulse_ms: the length of a reset pulse
 */
struct tinyepd_board {
	u16 pulse_ms;
};

extern const struct tinyepd_board tinyepd_waveshare_board;

#endif
