// SPDX-License-Identifier: GPL-2.0-only
/*
 * The order of things that all command sets share: entering a mode, writing
 * the planes, the booster, and making the controller safe after a failure.
 *
 * A mode is entered through a reset, so that no register is left over from
 * another one. The exception is where a library does without: leads_to_partial.
 */

#include <linux/errno.h>

#include "chips/controller.h"
#include "picture/encode.h"

/* Bytes of a bitmap that are encoded at a time, and the most that each turns into. */
#define ENCODE_BYTES	32
#define MAX_PLANE_BITS	4

static const struct tinyepd_chip_ops *const command_sets[] = {
	[TINYEPD_SET_SSD1608] = &tinyepd_ssd1608_ops,
	[TINYEPD_SET_SSD168X] = &tinyepd_ssd168x_ops,
	[TINYEPD_SET_UC8151] = &tinyepd_uc8151_ops,
	[TINYEPD_SET_UC8179] = &tinyepd_uc8179_ops,
};

static const struct tinyepd_chip_ops *ops(const struct tinyepd_controller *ctl)
{
	return command_sets[ctl->link.panel->chip->command_set];
}

static bool failed(const struct tinyepd_controller *ctl)
{
	return ctl->link.bus.error;
}

static void start_booster(struct tinyepd_controller *ctl)
{
	if (ctl->link.booster || failed(ctl) || !ops(ctl)->start_booster)
		return;

	ctl->link.booster = true;
	ops(ctl)->start_booster(&ctl->link);
}

static void stop_booster(struct tinyepd_controller *ctl)
{
	if (!ctl->link.booster || failed(ctl))
		return;

	ops(ctl)->stop_booster(&ctl->link);
	if (failed(ctl))
		return;

	ctl->link.booster = false;
	if (ctl->mode && ctl->mode->ends_with_booster)
		ctl->mode = NULL;
}

static void forget_state(struct tinyepd_controller *ctl)
{
	ctl->link.booster = false;
	ctl->awake = false;
	ctl->mode = NULL;
	ctl->in_step = false;
}

/* The RAM is not trusted afterwards, because on some boards a reset cuts the supply. */
static void restart(struct tinyepd_controller *ctl)
{
	struct tinyepd_bus *bus = &ctl->link.bus;

	stop_booster(ctl);
	if (failed(ctl))
		return;

	forget_state(ctl);
	tinyepd_bus_power_on(bus);
	tinyepd_bus_reset(bus);
	/*
	 * A chip of the other family has BUSY the other way round, so it times out
	 * here. That matters: the UC81xx's PLL command programs an SSD16xx's OTP.
	 */
	tinyepd_bus_wait_ready(bus);
	ctl->awake = true;
}

static void set_up(struct tinyepd_controller *ctl, const struct tinyepd_mode *mode,
		   enum tinyepd_role role)
{
	bool waveform_owed = !tinyepd_uses_otp(mode);
	struct tinyepd_link *link = &ctl->link;
	const struct tinyepd_step *step;

	for (step = mode->setup; step->action != TINYEPD_STEP_END; step++) {
		switch (step->action) {
		case TINYEPD_STEP_WRITE:
			tinyepd_bus_write(&link->bus, step->code, step->data, step->len);
			break;
		case TINYEPD_STEP_RUN:
			tinyepd_bus_run(&link->bus, step->code, NULL, 0, step->ms);
			break;
		case TINYEPD_STEP_DELAY:
			tinyepd_bus_delay(&link->bus, step->ms);
			break;
		case TINYEPD_STEP_WAVEFORM:
			if (waveform_owed)
				ops(ctl)->write_waveform(link, &mode->waveform);
			waveform_owed = false;
			break;
		case TINYEPD_STEP_BOOSTER_ON:
			start_booster(ctl);
			break;
		}
	}

	/* A waveform file can be laid over an OTP mode, whose set-up has no step for it. */
	if (waveform_owed)
		ops(ctl)->write_waveform(link, &mode->waveform);

	ops(ctl)->finish_setup(link, mode, role);
	ctl->mode = mode;
}

static void write_row(struct tinyepd_bus *bus, const struct tinyepd_plane *plane, const u8 *row,
		      size_t len)
{
	u8 encoded[ENCODE_BYTES * MAX_PLANE_BITS];
	size_t done, part;

	if (tinyepd_plane_is_plain(plane)) {
		tinyepd_bus_add(bus, row, len);
		return;
	}

	for (done = 0; done < len; done += part) {
		part = min_t(size_t, len - done, ENCODE_BYTES);
		tinyepd_encode(encoded, row + done, part, plane);
		tinyepd_bus_add(bus, encoded, part * plane->bits);
	}
}

static void write_plane(struct tinyepd_controller *ctl, const struct tinyepd_plane *plane,
			const struct tinyepd_bitmap *bitmap, const struct tinyepd_damage *damage)
{
	struct tinyepd_link *link = &ctl->link;
	unsigned int i;
	int y;

	for (i = 0; i < damage->count; i++) {
		const struct drm_rect *window = &damage->windows[i];

		ops(ctl)->enter_window(link, window);
		tinyepd_bus_begin(&link->bus, plane->command);
		for (y = window->y1; y < window->y2; y++)
			write_row(&link->bus, plane, tinyepd_at(bitmap, window->x1, y),
				  drm_rect_width(window));
		tinyepd_bus_end(&link->bus);
		if (ops(ctl)->leave_window)
			ops(ctl)->leave_window(link, window);
	}
}

/* Leaves the controller without high voltage, whatever state it is in. */
static void make_safe(struct tinyepd_controller *ctl, bool takes_commands)
{
	struct tinyepd_bus *bus = &ctl->link.bus;

	bus->error = 0;
	if (takes_commands)
		stop_booster(ctl);
	tinyepd_bus_reset(bus);
	tinyepd_bus_power_off(bus);
	bus->error = 0;
	forget_state(ctl);
}

/* Ends a sequence of commands, and returns its first failure. */
static int finish(struct tinyepd_controller *ctl)
{
	int error = ctl->link.bus.error;

	if (!error)
		return 0;

	/* The SPI core has counted a failed transfer already. */
	if (error != -EIO)
		tinyepd_bus_count_error(&ctl->link.bus);
	make_safe(ctl, error != -ETIMEDOUT);

	return error;
}

/* For a refresh that seems to have gone wrong, although no command failed. */
void tinyepd_controller_abandon(struct tinyepd_controller *ctl)
{
	make_safe(ctl, true);
}

/* A partial refresh compares with the shown picture, so the controller must have that. */
bool tinyepd_controller_can_partial(const struct tinyepd_controller *ctl)
{
	const struct tinyepd_mode *mode = ctl->modes[TINYEPD_PARTIAL];
	unsigned int i;

	if (!mode)
		return false;
	if (ctl->mode == mode && ctl->in_step)
		return true;

	for (i = 0; i < mode->ram->count; i++)
		if (mode->ram->planes[i].holds_shown)
			return true;

	return false;
}

/* Puts a picture on the glass. If all is well, tinyepd_controller_settle() must follow. */
int tinyepd_controller_refresh(struct tinyepd_controller *ctl, const struct tinyepd_update *update,
			       struct tinyepd_outcome *outcome)
{
	const struct tinyepd_damage whole = { { tinyepd_whole(update->next) }, 1 };
	const bool partial = update->role == TINYEPD_PARTIAL;
	const struct tinyepd_mode *mode = update->mode;
	struct tinyepd_link *link = &ctl->link;
	unsigned int i, booster_ms;

	memset(outcome, 0, sizeof(*outcome));
	link->millicelsius = update->millicelsius;

	/* A flashing refresh always starts from a reset, which also mends a brown-out. */
	if (!partial || ctl->mode != mode) {
		restart(ctl);
		set_up(ctl, mode, update->role);
	}

	for (i = 0; i < mode->ram->count; i++) {
		const struct tinyepd_plane *plane = &mode->ram->planes[i];

		if (!ctl->in_step)
			write_plane(ctl, plane, plane->holds_shown ? update->shown : update->next,
				    &whole);
		else if (!plane->holds_shown)
			write_plane(ctl, plane, update->next, &update->damage);
	}

	start_booster(ctl);
	if (failed(ctl))
		return finish(ctl);

	outcome->drove_glass = true;
	booster_ms = ops(ctl)->refresh(link, mode, partial ? &update->damage : &whole);
	outcome->timed = link->bus.busy_works;
	if (link->bus.busy_ms > booster_ms)
		outcome->ms = link->bus.busy_ms - booster_ms;

	return finish(ctl);
}

/*
 * Gets ready for a partial refresh, once the picture is on the glass. That saves
 * time later. Also, if a brown-out clears the waveform in between, the next
 * refresh takes the wrong time, which we detect.
 */
int tinyepd_controller_settle(struct tinyepd_controller *ctl, const struct tinyepd_update *update)
{
	const struct tinyepd_damage whole = { { tinyepd_whole(update->next) }, 1 };
	const struct tinyepd_mode *partial = ctl->modes[TINYEPD_PARTIAL];
	const struct tinyepd_damage *stale = &update->damage;
	bool copied = update->mode->copies_planes;
	unsigned int i;

	if (!partial)
		return 0;

	if (update->role != TINYEPD_PARTIAL) {
		if (!update->mode->leads_to_partial) {
			restart(ctl);
			copied = false;
		}
		set_up(ctl, partial, TINYEPD_PARTIAL);
		stale = &whole;
	}

	/*
	 * Sources disagree on whether a refresh keeps, copies or swaps the planes.
	 * Writing the picture to each of them again is right in every case.
	 */
	for (i = 0; i < partial->ram->count && !copied; i++)
		write_plane(ctl, &partial->ram->planes[i], update->next, stale);
	ctl->in_step = true;

	return finish(ctl);
}

/* Switches the booster off. The registers and the RAM stay. */
int tinyepd_controller_rest(struct tinyepd_controller *ctl)
{
	stop_booster(ctl);
	return finish(ctl);
}

/* Only a reset ends deep sleep, and BUSY means nothing until then. */
int tinyepd_controller_sleep(struct tinyepd_controller *ctl)
{
	if (!ctl->awake)
		return finish(ctl);

	stop_booster(ctl);
	ops(ctl)->sleep(&ctl->link);
	if (!failed(ctl)) {
		forget_state(ctl);
		tinyepd_bus_power_off(&ctl->link.bus);
	}

	return finish(ctl);
}

/* Finds out, without touching the glass, whether a failure has passed. */
int tinyepd_controller_check(struct tinyepd_controller *ctl)
{
	restart(ctl);
	return tinyepd_controller_sleep(ctl);
}

/* Leaves the power as it was, so that polling a sensor cannot keep the booster on. */
int tinyepd_controller_read(struct tinyepd_controller *ctl, enum tinyepd_reading what, int *value)
{
	const bool was_awake = ctl->awake, had_booster = ctl->link.booster;

	if (!was_awake) {
		restart(ctl);
		set_up(ctl, ctl->modes[TINYEPD_FULL], TINYEPD_FULL);
	}

	start_booster(ctl);
	*value = ops(ctl)->read(&ctl->link, what);

	if (!was_awake)
		return tinyepd_controller_sleep(ctl);
	if (!had_booster)
		return tinyepd_controller_rest(ctl);

	return finish(ctl);
}
