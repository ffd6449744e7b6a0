/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_CHIPS_CONTROLLER_H
#define TINYEPD_CHIPS_CONTROLLER_H

#include "chips/command_set.h"
#include "picture/picture.h"

/**
 * struct tinyepd_update - one refresh
 * @role: how thorough it is
 * @mode: the mode that does it
 * @shown: the picture on the glass, as far as is known
 * @next: the picture to show
 * @damage: where their first layers differ
 * @millicelsius: the temperature, if @mode needs it
 */
struct tinyepd_update {
	enum tinyepd_role role;
	const struct tinyepd_mode *mode;
	const struct tinyepd_picture *shown;
	const struct tinyepd_picture *next;
	struct tinyepd_damage damage;
	int millicelsius;
};

/**
 * struct tinyepd_outcome - what was seen of a refresh
 * @run: the command that starts the waveform; all zero if it was not sent
 * @busy_works: BUSY has been seen since the last reset, so @run can be judged
 * @booster_ms: the part of @run's time that starting the booster usually takes
 * @booster_stopped: the refresh ended with that, so it cannot show a brown-out any more
 */
struct tinyepd_outcome {
	struct tinyepd_run run;
	bool busy_works;
	unsigned int booster_ms;
	bool booster_stopped;
};

/**
 * struct tinyepd_controller - a panel's controller, and what is known of its state
 * @link: its wires and its glass
 * @modes: by role: the panel's, with the devicetree's choices laid over them
 * @ignores_timing: BUSY's times are not to count as signs of a brown-out
 * @awake: it has been reset, and is not in deep sleep
 * @proven: it has shown that it is of the expected family: since that reset, or at
 *	any time if its command set proves that apart
 * @booster: the high voltage may be on
 * @stop_ms: how long its last stop took, where that is compared; or 0
 * @mode: the mode that it is set up for, or NULL
 * @in_step: every plane of @mode holds the picture that is on the glass
 */
struct tinyepd_controller {
	struct tinyepd_link link;
	const struct tinyepd_mode *modes[TINYEPD_ROLES];
	bool ignores_timing;
	bool awake;
	bool proven;
	bool booster;
	unsigned int stop_ms;
	const struct tinyepd_mode *mode;
	bool in_step;
};

/* After a fault, the controller is reset, and its supply is to be cut, as after deep sleep. */
enum tinyepd_fault tinyepd_controller_refresh(struct tinyepd_controller *ctl,
					      struct tinyepd_update *update,
					      struct tinyepd_outcome *outcome);
enum tinyepd_fault tinyepd_controller_settle(struct tinyepd_controller *ctl,
					     const struct tinyepd_update *update);
enum tinyepd_fault tinyepd_controller_rest(struct tinyepd_controller *ctl);
enum tinyepd_fault tinyepd_controller_sleep(struct tinyepd_controller *ctl);
enum tinyepd_fault tinyepd_controller_cut_supply(struct tinyepd_controller *ctl);
enum tinyepd_fault tinyepd_controller_check(struct tinyepd_controller *ctl);
enum tinyepd_fault tinyepd_controller_ping(struct tinyepd_controller *ctl, bool *answered);
enum tinyepd_fault tinyepd_controller_read(struct tinyepd_controller *ctl,
					   enum tinyepd_reading what, int *value);

bool tinyepd_controller_can_partial(const struct tinyepd_controller *ctl);
enum tinyepd_fault tinyepd_controller_abandon(struct tinyepd_controller *ctl);

#endif
