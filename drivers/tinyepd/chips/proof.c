// SPDX-License-Identifier: GPL-2.0-only
/*
 * Proves that the chip is of the family that the panel's name says. Some of
 * the other chips' commands would program an SSD16xx's OTP, so those are not
 * sent until then.
 */

#include "chips/internal.h"

#define PROOF_ATTEMPTS	3
/* The longest that a library rests after it stops the booster: Waveshare's epd5in65f. */
#define PROOF_REST_MS	500

bool tinyepd_is_risky(const struct tinyepd_controller *ctl, const struct tinyepd_step *step)
{
	return tinyepd_ops(ctl)->is_risky && tinyepd_ops(ctl)->is_risky(step->code);
}

/* No library stops the booster and starts it again at once, so we do not either. */
void tinyepd_rest_after_proof(struct tinyepd_controller *ctl)
{
	if (!ctl->booster)
		return;

	tinyepd_stop_booster(ctl);
	tinyepd_bus_delay(&ctl->link.bus, PROOF_REST_MS);
}

/*
 * A chip of the other family does not answer the booster's start with BUSY,
 * however BUSY is wired. If we looked too late to tell, we try again.
 */
bool tinyepd_prove_family(struct tinyepd_controller *ctl)
{
	int attempts;

	if (ctl->proven)
		return true;

	tinyepd_start_booster(ctl);
	for (attempts = 1; attempts < PROOF_ATTEMPTS && !ctl->proven; attempts++) {
		if (!tinyepd_took_time(ctl, ctl->link.panel->chip->booster_on_ms))
			break;
		tinyepd_rest_after_proof(ctl);
		tinyepd_start_booster(ctl);
	}

	return ctl->proven;
}

static bool needs_no_proof(const struct tinyepd_controller *ctl, const struct tinyepd_mode *mode)
{
	const struct tinyepd_step *step;

	for (step = mode->setup; step->action != TINYEPD_STEP_END; step++)
		if (tinyepd_is_risky(ctl, step))
			return false;

	return true;
}

/* A full mode that is safe to send to any chip, or NULL if no library has one for the panel. */
const struct tinyepd_mode *tinyepd_safe_mode(const struct tinyepd_controller *ctl)
{
	const struct tinyepd_panel *panel = ctl->link.panel;

	if (needs_no_proof(ctl, panel->modes[TINYEPD_FULL]))
		return panel->modes[TINYEPD_FULL];

	return panel->otp_full;
}

/* Starts the booster with as much of the set-up as is safe on any chip, to hear BUSY answer. */
bool tinyepd_prove_apart(struct tinyepd_controller *ctl, const struct tinyepd_mode *mode)
{
	const struct tinyepd_step *step;

	if (!tinyepd_ops(ctl)->proves_apart || ctl->proven || needs_no_proof(ctl, mode))
		return true;

	tinyepd_restart(ctl);
	for (step = mode->setup; step->action != TINYEPD_STEP_END; step++) {
		/* A delay that follows the booster's start is part of it. */
		if (ctl->booster && step->action != TINYEPD_STEP_DELAY)
			break;
		/* On an SSD16xx this starts a refresh, whose BUSY could pass for the answer. */
		if (step->action == TINYEPD_STEP_WAVEFORM)
			continue;
		if (!tinyepd_is_risky(ctl, step))
			tinyepd_take_step(ctl, mode, step);
	}
	if (!tinyepd_prove_family(ctl))
		return false;

	tinyepd_rest_after_proof(ctl);
	return true;
}
