// SPDX-License-Identifier: GPL-2.0-only
/*
 * The boards that panels are sold on.
 */

#include "panels/board.h"

/* On many of them reset also cuts the supply: 2 ms works, 5 ms does not. */
const struct tinyepd_board tinyepd_waveshare_board = {
	.pulse_ms = 2,
};
