// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading a mode.
 */

#include "panels/panel.h"

/* Sources differ threefold on one colour panel's time, and batches do too. This is the longest. */
#define LONGEST_COLOUR_MS	40000
/* The slowest black and white panel that has been timed, the 5.83" V1, takes 14.6 s. */
#define LONGEST_UNTIMED_MS	15000

const char *const tinyepd_role_names[TINYEPD_ROLES] = {
	[TINYEPD_PARTIAL] = "partial",
	[TINYEPD_FAST] = "fast",
	[TINYEPD_FULL] = "full",
	[TINYEPD_GREY] = "grey",
};

/* How long the waveform takes, without the booster's start and stop. */
unsigned int tinyepd_mode_ms(const struct tinyepd_mode *mode, const struct tinyepd_panel *panel)
{
	if (!tinyepd_has_groups(mode))
		return mode->luts_ms ?: mode->otp_ms;

	return tinyepd_waveform_ms(&mode->waveform, tinyepd_usual_hz(panel),
				   panel->chip->tail_frames);
}

/* The longest that it is known to take at room temperature, on any batch. */
unsigned int tinyepd_mode_longest_ms(const struct tinyepd_mode *mode,
				     const struct tinyepd_panel *panel)
{
	if (panel->colours)
		return LONGEST_COLOUR_MS;
	if (mode->untimed)
		return LONGEST_UNTIMED_MS;

	return tinyepd_mode_ms(mode, panel);
}

/* The step that leaves a register as the mode has it, or NULL if the mode does not set it. */
const struct tinyepd_step *tinyepd_mode_last_write(const struct tinyepd_mode *mode, u8 code)
{
	const struct tinyepd_step *step, *last = NULL;

	for (step = mode->setup; step->action != TINYEPD_STEP_END; step++)
		if (step->action == TINYEPD_STEP_WRITE && step->code == code)
			last = step;

	return last;
}
