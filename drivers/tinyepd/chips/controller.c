// SPDX-License-Identifier: GPL-2.0-only
/*
 * A refresh, a test of BUSY and a sensor's reading, in the order that all command sets share.
 */

#include "chips/internal.h"

/* A partial refresh compares with the shown picture, so the controller must have that. */
bool tinyepd_controller_can_partial(const struct tinyepd_controller *ctl)
{
	const struct tinyepd_mode *mode = ctl->modes[TINYEPD_PARTIAL];
	unsigned int i;

	if (!mode)
		return false;
	if (ctl->mode == mode && ctl->in_step)
		return true;
	if (mode->only_after_flash)
		return false;

	for (i = 0; i < mode->ram->count; i++)
		if (mode->ram->planes[i].holds_shown)
			return true;

	return false;
}

/*
 * Puts a picture on the glass. If all is well, tinyepd_controller_settle() must
 * follow. @update's role and mode are changed if another one had to be used.
 */
enum tinyepd_fault tinyepd_controller_refresh(struct tinyepd_controller *ctl,
					      struct tinyepd_update *update,
					      struct tinyepd_outcome *outcome)
{
	const struct tinyepd_damage whole = { { tinyepd_whole(update->next->layers) }, 1 };
	struct tinyepd_link *link = &ctl->link;

	memset(outcome, 0, sizeof(*outcome));
	link->millicelsius = update->millicelsius;

	/* A flashing refresh always starts from a reset, which also mends a brown-out. */
	if (update->role != TINYEPD_PARTIAL || ctl->mode != update->mode)
		tinyepd_enter_mode(ctl, update);

	tinyepd_write_pictures(ctl, update);
	if (!tinyepd_ops(ctl)->cycles_booster)
		tinyepd_start_booster(ctl);
	tinyepd_take_steps(ctl, update->mode, update->mode->before_refresh);
	tinyepd_pause_before_command(ctl);
	if (tinyepd_failed(ctl))
		return tinyepd_end_sequence(ctl);

	if (!ctl->booster)
		outcome->booster_ms = link->panel->chip->booster_on_ms;
	ctl->booster = true;
	tinyepd_ops(ctl)->refresh(link, update->mode,
				  update->role == TINYEPD_PARTIAL ? &update->damage : &whole);
	if (tinyepd_ops(ctl)->cycles_booster && !tinyepd_failed(ctl))
		ctl->booster = false;
	outcome->booster_stopped = !ctl->booster;
	outcome->run = link->bus.run;
	outcome->busy_works = link->bus.busy_works;

	return tinyepd_end_sequence(ctl);
}

/*
 * Gets ready for a partial refresh, once the picture is on the glass. That saves
 * time later. Also, if a brown-out clears the waveform in between, the next
 * refresh takes the wrong time, which we detect.
 */
enum tinyepd_fault tinyepd_controller_settle(struct tinyepd_controller *ctl,
					     const struct tinyepd_update *update)
{
	const struct tinyepd_damage whole = { { tinyepd_whole(update->next->layers) }, 1 };
	const struct tinyepd_mode *partial = ctl->modes[TINYEPD_PARTIAL];
	const struct tinyepd_damage *stale = &update->damage;
	bool copied = update->mode->copies_planes;

	/* The next refresh is going to flash, and so to start from a reset. */
	if (!partial || update->role == TINYEPD_GREY) {
		tinyepd_stop_and_check_booster(ctl);
		tinyepd_take_steps(ctl, update->mode, update->mode->after_refresh);
		return tinyepd_end_sequence(ctl);
	}

	if (update->role != TINYEPD_PARTIAL) {
		if (!update->mode->leads_to_partial) {
			tinyepd_stop_and_check_booster(ctl);
			tinyepd_restart(ctl);
			copied = false;
		}
		if (!tinyepd_set_up(ctl, partial, TINYEPD_PARTIAL)) {
			ctl->mode = NULL;
			return tinyepd_end_sequence(ctl);
		}
		stale = &whole;
	}

	/*
	 * Sources disagree on whether a refresh keeps, copies or swaps the planes.
	 * Writing the picture to each of them again is right in every case.
	 */
	if (!copied)
		tinyepd_write_each_plane(ctl, partial->ram, update->next, stale);
	ctl->in_step = true;

	return tinyepd_end_sequence(ctl);
}

static void wake(struct tinyepd_controller *ctl)
{
	struct tinyepd_update full = { TINYEPD_FULL, ctl->modes[TINYEPD_FULL] };

	if (!ctl->awake)
		tinyepd_enter_mode(ctl, &full);
}

/* Finds out whether BUSY answers. It makes no reset, which could cost the next refresh a flash. */
enum tinyepd_fault tinyepd_controller_ping(struct tinyepd_controller *ctl, bool *answered)
{
	const bool was_awake = ctl->awake;

	ctl->link.bus.busy_works = false;
	wake(ctl);
	tinyepd_rest_after_proof(ctl);
	if (!ctl->link.bus.busy_works)
		tinyepd_cycle_booster(ctl);
	*answered = ctl->link.bus.busy_works;

	return was_awake ? tinyepd_end_sequence(ctl) : tinyepd_controller_sleep(ctl);
}

/* Leaves the power as it was, so that polling a sensor cannot keep the booster on. */
enum tinyepd_fault tinyepd_controller_read(struct tinyepd_controller *ctl,
					   enum tinyepd_reading what, int *value)
{
	const bool was_awake = ctl->awake, had_booster = ctl->booster;

	wake(ctl);
	tinyepd_start_booster(ctl);
	*value = tinyepd_ops(ctl)->read(&ctl->link, what);

	if (!was_awake)
		return tinyepd_controller_sleep(ctl);
	if (!had_booster)
		return tinyepd_controller_rest(ctl);

	return tinyepd_end_sequence(ctl);
}
