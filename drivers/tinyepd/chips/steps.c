// SPDX-License-Identifier: GPL-2.0-only
/*
 * Carries out the steps in a mode's tables.
 */

#include "chips/internal.h"

static void send_waveform(struct tinyepd_controller *ctl, const struct tinyepd_mode *mode)
{
	const struct tinyepd_lut *lut;

	if (tinyepd_has_groups(mode)) {
		tinyepd_ops(ctl)->write_waveform(&ctl->link, &mode->waveform);
		return;
	}

	for (lut = mode->luts; lut && lut->len; lut++)
		tinyepd_bus_write(&ctl->link.bus, lut->code, lut->data, lut->len);
}

void tinyepd_take_step(struct tinyepd_controller *ctl, const struct tinyepd_mode *mode,
		       const struct tinyepd_step *step)
{
	struct tinyepd_link *link = &ctl->link;

	switch (step->action) {
	case TINYEPD_STEP_WRITE:
		tinyepd_pause_before_command(ctl);
		link->bus.listener = step->half;
		tinyepd_bus_write(&link->bus, step->code, step->data, step->len);
		link->bus.listener = TINYEPD_BOTH;
		break;
	case TINYEPD_STEP_RUN:
		tinyepd_pause_before_command(ctl);
		tinyepd_bus_run(&link->bus, step->code, step->data, step->len, step->ms);
		break;
	case TINYEPD_STEP_DELAY:
		tinyepd_bus_delay(&link->bus, step->ms);
		break;
	case TINYEPD_STEP_WAIT:
		tinyepd_bus_wait_ready(&link->bus);
		break;
	case TINYEPD_STEP_WAVEFORM:
		send_waveform(ctl, mode);
		break;
	case TINYEPD_STEP_BOOSTER_ON:
		tinyepd_start_booster(ctl);
		break;
	}
}

/* @steps may be NULL. */
void tinyepd_take_steps(struct tinyepd_controller *ctl, const struct tinyepd_mode *mode,
			const struct tinyepd_step *steps)
{
	for (; steps && steps->action != TINYEPD_STEP_END; steps++)
		tinyepd_take_step(ctl, mode, steps);
}
