// SPDX-License-Identifier: GPL-2.0-only
/*
 * What each fault is called: its errno for a sync, and its likely cause for the owner.
 */

#include <linux/errno.h>

#include "engine/engine.h"

static const struct {
	int error;
	const char *cause;
} faults[TINYEPD_FAULTS] = {
	[TINYEPD_NO_FAULT] = { 0, "none" },
	[TINYEPD_BUSY_STUCK] = {
		-ETIMEDOUT,
		"BUSY stays asserted: check the cable, BUSY and PWR pins, and panel family",
	},
	[TINYEPD_BUSY_SILENT] = {
		-ENXIO,
		"BUSY never asserts, so this panel is not driven: check its name and wiring",
	},
	[TINYEPD_SPI_FAILED] = {
		-EIO,
		"an SPI transfer failed: check the bus, and try a lower speed",
	},
	[TINYEPD_SPI_TIMED_OUT] = {
		-EIO,
		"an SPI transfer timed out: check the bus, and try a lower speed",
	},
	[TINYEPD_WRONG_TIME] = {
		-EPROTO,
		"a refresh took the wrong time: check the supply, and the panel's revision",
	},
	[TINYEPD_SAME_WRONG_TIME] = {
		-EPROTO,
		"a refresh took the wrong time, and the same one again and again: if the pictures look right, set check_timing to 0; else check the supply, and the panel's revision",
	},
	[TINYEPD_PIN_FAILED] = { -EIO, "the supply or a GPIO failed" },
};

int tinyepd_fault_errno(enum tinyepd_fault fault)
{
	return faults[fault].error;
}

/* Writes the likely cause into @text. */
void tinyepd_fault_cause(enum tinyepd_fault fault, const struct tinyepd_panel *panel, char *text,
			 size_t size)
{
	/* The other chip has BUSY the other way round. */
	if (fault == TINYEPD_BUSY_STUCK && panel->other_name)
		snprintf(text, size,
			 "BUSY stays asserted: this module comes with two chips, so try the name %s; else check the cable, BUSY and PWR pins",
			 panel->other_name);
	else
		strscpy(text, faults[fault].cause, size);
}
