// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sets the controller up for a mode.
 *
 * A mode is entered through a reset, so that no register is left over from
 * another one. The exception is where a library does without: leads_to_partial.
 */

#include "chips/internal.h"

/* Returns false if it stopped at a command that is only safe once the family is proven. */
bool tinyepd_set_up(struct tinyepd_controller *ctl, const struct tinyepd_mode *mode,
		    enum tinyepd_role role)
{
	bool waveform_owed = tinyepd_has_groups(mode);
	const struct tinyepd_step *step;

	if (tinyepd_ops(ctl)->begin_setup)
		tinyepd_ops(ctl)->begin_setup(&ctl->link);

	for (step = mode->setup; step->action != TINYEPD_STEP_END; step++) {
		if (tinyepd_is_risky(ctl, step) && !tinyepd_prove_family(ctl))
			return false;

		tinyepd_take_step(ctl, mode, step);
		if (step->action == TINYEPD_STEP_WAVEFORM)
			waveform_owed = false;
	}

	/* A waveform file can be laid over an OTP mode, whose set-up has no step for it. */
	if (waveform_owed)
		tinyepd_ops(ctl)->write_waveform(&ctl->link, &mode->waveform);

	if (tinyepd_ops(ctl)->finish_setup)
		tinyepd_ops(ctl)->finish_setup(&ctl->link, mode, role);
	ctl->mode = mode;
	return true;
}

/* If BUSY is silent, the update may have to become a full one, in the safe mode. */
void tinyepd_enter_mode(struct tinyepd_controller *ctl, struct tinyepd_update *update)
{
	if (tinyepd_prove_apart(ctl, update->mode)) {
		tinyepd_restart(ctl);
		if (tinyepd_set_up(ctl, update->mode, update->role))
			return;
	}
	if (!tinyepd_safe_mode(ctl))
		tinyepd_bus_fail(&ctl->link.bus, TINYEPD_BUSY_SILENT);
	if (tinyepd_failed(ctl))
		return;

	update->role = TINYEPD_FULL;
	update->mode = tinyepd_safe_mode(ctl);
	tinyepd_rest_after_proof(ctl);
	tinyepd_restart(ctl);
	tinyepd_set_up(ctl, update->mode, update->role);
}
