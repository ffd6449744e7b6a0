// SPDX-License-Identifier: GPL-2.0-only
/*
 * The booster: starting it, stopping it, and finding out from BUSY whether a
 * brown-out has stopped it already.
 */

#include "chips/internal.h"

/* No working booster starts or stops in less than this fraction of its usual time. */
#define FAR_TOO_QUICK	8

/* Whether BUSY may have lasted a fair part of @usual_ms, for the last command. */
bool tinyepd_took_time(const struct tinyepd_controller *ctl, unsigned int usual_ms)
{
	return ctl->link.bus.run.most_ms * FAR_TOO_QUICK >= usual_ms;
}

static void send_start(struct tinyepd_controller *ctl)
{
	if (tinyepd_failed(ctl))
		return;

	ctl->booster = true;
	tinyepd_pause_before_command(ctl);
	tinyepd_ops(ctl)->start_booster(&ctl->link);
}

void tinyepd_start_booster(struct tinyepd_controller *ctl)
{
	if (ctl->booster || tinyepd_ops(ctl)->refresh_starts_booster)
		return;

	send_start(ctl);

	/* A BUSY that came but never went proves nothing: an idle SSD16xx looks just so. */
	if (tinyepd_failed(ctl) || !ctl->link.bus.run.seen)
		return;
	if (tinyepd_took_time(ctl, ctl->link.panel->chip->booster_on_ms))
		ctl->proven = true;
}

void tinyepd_stop_booster(struct tinyepd_controller *ctl)
{
	if (!ctl->booster || tinyepd_failed(ctl))
		return;

	tinyepd_pause_before_command(ctl);
	tinyepd_ops(ctl)->stop_booster(&ctl->link);
	if (tinyepd_failed(ctl))
		return;

	ctl->booster = false;
	if (ctl->mode && ctl->mode->ends_with_booster)
		ctl->mode = NULL;
}

/* On most chips, BUSY answers a stop only if there is something to stop. */
static bool stop_is_unanswered(struct tinyepd_controller *ctl)
{
	tinyepd_stop_booster(ctl);

	return !ctl->link.bus.run.seen &&
	       !tinyepd_took_time(ctl, ctl->link.panel->chip->booster_off_ms);
}

/*
 * The next two tests measure the same command again, with the booster certainly on.
 * A healthy chip gives the same time twice, whatever that is, and so cannot fail.
 */

/* Where the stop begins with a start, it takes that much longer if the booster is off. */
static bool stop_takes_longer(struct tinyepd_controller *ctl)
{
	const struct tinyepd_chip *chip = ctl->link.panel->chip;
	const struct tinyepd_run *run = &ctl->link.bus.run;
	const unsigned int usual_ms = ctl->stop_ms ?: chip->booster_off_ms;
	unsigned int first_ms, start_ms;

	tinyepd_stop_booster(ctl);
	first_ms = run->least_ms;
	ctl->stop_ms = first_ms;
	if (first_ms < usual_ms + chip->booster_on_ms / 2)
		return false;

	send_start(ctl);
	start_ms = max_t(unsigned int, run->least_ms, chip->booster_on_ms);
	tinyepd_stop_booster(ctl);
	ctl->stop_ms = run->least_ms;

	return first_ms >= run->most_ms + start_ms / 2;
}

/* Where BUSY lingers after any stop, we ask with a start, as Waveshare's epd7in3e repeats it. */
static bool start_is_answered(struct tinyepd_controller *ctl)
{
	const struct tinyepd_run *run = &ctl->link.bus.run;
	bool was_off = false;
	unsigned int first_ms;

	send_start(ctl);
	first_ms = run->least_ms;
	if (2 * first_ms >= ctl->link.panel->chip->booster_on_ms) {
		send_start(ctl);
		was_off = run->most_ms * FAR_TOO_QUICK <= first_ms;
	}
	tinyepd_stop_booster(ctl);

	return was_off;
}

/* Only a brown-out stops the booster unasked, and that may have cut the last refresh short. */
void tinyepd_stop_and_check_booster(struct tinyepd_controller *ctl)
{
	bool was_off = false;

	if (!ctl->booster || !ctl->link.bus.busy_works || ctl->ignores_timing)
		tinyepd_stop_booster(ctl);
	else if (tinyepd_ops(ctl)->stop_starts_booster)
		was_off = stop_takes_longer(ctl);
	else if (tinyepd_ops(ctl)->stop_lingers)
		was_off = start_is_answered(ctl);
	else
		was_off = stop_is_unanswered(ctl);

	if (was_off)
		tinyepd_bus_fail(&ctl->link.bus, TINYEPD_WRONG_TIME);
}

/* Gives BUSY something to answer, without driving the glass. The booster must be off. */
void tinyepd_cycle_booster(struct tinyepd_controller *ctl)
{
	send_start(ctl);
	tinyepd_stop_booster(ctl);
}
