/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_CHIPS_FAULT_H
#define TINYEPD_CHIPS_FAULT_H

/* What can go wrong with a panel. engine/faults.c has the words and the errno for each. */
enum tinyepd_fault {
	TINYEPD_NO_FAULT,
	TINYEPD_BUSY_STUCK,
	TINYEPD_BUSY_SILENT,		/* and no mode is safe without it */
	TINYEPD_SPI_FAILED,
	TINYEPD_SPI_TIMED_OUT,
	TINYEPD_WRONG_TIME,		/* of a refresh or of the booster, as after a brown-out */
	TINYEPD_SAME_WRONG_TIME,	/* again and again, so it may be right for this panel */
	TINYEPD_PIN_FAILED,		/* a GPIO, or the supply's regulator */
	TINYEPD_FAULTS
};

#endif
