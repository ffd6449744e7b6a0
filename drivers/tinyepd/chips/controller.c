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

/* Bytes of a layer that are encoded at a time, and the most that each turns into. */
#define ENCODE_BYTES	32
#define MAX_PLANE_BITS	4

/* No working booster starts or stops in less than this fraction of its usual time. */
#define FAR_TOO_QUICK	8
#define PROOF_ATTEMPTS	3

static const struct tinyepd_chip_ops *const command_sets[] = {
	[TINYEPD_SET_SSD1608] = &tinyepd_ssd1608_ops,
	[TINYEPD_SET_SSD1675] = &tinyepd_ssd1675_ops,
	[TINYEPD_SET_SSD1677] = &tinyepd_ssd1677_ops,
	[TINYEPD_SET_SSD168X] = &tinyepd_ssd168x_ops,
	[TINYEPD_SET_SSD1683] = &tinyepd_ssd1683_ops,
	[TINYEPD_SET_UC8151] = &tinyepd_uc8151_ops,
	[TINYEPD_SET_UC8176] = &tinyepd_uc8176_ops,
	[TINYEPD_SET_UC8179] = &tinyepd_uc8179_ops,
	[TINYEPD_SET_UC8159] = &tinyepd_uc8159_ops,
	[TINYEPD_SET_PACKED] = &tinyepd_packed_ops,
};

static const struct tinyepd_chip_ops *ops(const struct tinyepd_controller *ctl)
{
	return command_sets[ctl->link.panel->chip->command_set];
}

static bool failed(const struct tinyepd_controller *ctl)
{
	return ctl->link.bus.error;
}

/* Whether BUSY may have lasted a fair part of @usual_ms, for the last command. */
static bool took_time(const struct tinyepd_controller *ctl, unsigned int usual_ms)
{
	return ctl->link.bus.run.most_ms * FAR_TOO_QUICK >= usual_ms;
}

static void pause_before_command(struct tinyepd_controller *ctl)
{
	if (ctl->link.panel->pause_ms)
		tinyepd_bus_delay(&ctl->link.bus, ctl->link.panel->pause_ms);
}

static void start_booster(struct tinyepd_controller *ctl)
{
	if (ctl->booster || failed(ctl) || !ops(ctl)->start_booster)
		return;

	ctl->booster = true;
	pause_before_command(ctl);
	ops(ctl)->start_booster(&ctl->link);
	if (ctl->link.bus.run.seen && took_time(ctl, ctl->link.panel->chip->booster_on_ms))
		ctl->proven = true;
}

/* Returns false if BUSY shows that the booster was off, although we had started it. */
static bool stop_booster(struct tinyepd_controller *ctl)
{
	if (!ctl->booster || failed(ctl))
		return true;

	pause_before_command(ctl);
	ops(ctl)->stop_booster(&ctl->link);
	if (failed(ctl))
		return true;

	ctl->booster = false;
	if (ctl->mode && ctl->mode->ends_with_booster)
		ctl->mode = NULL;

	if (!ctl->link.bus.busy_works || ctl->link.bus.run.seen)
		return true;

	return took_time(ctl, ctl->link.panel->chip->booster_off_ms);
}

/* Only a brown-out stops the booster unasked, and that may have cut the last refresh short. */
static void stop_and_check_booster(struct tinyepd_controller *ctl)
{
	if (!stop_booster(ctl))
		tinyepd_bus_fail(&ctl->link.bus, -EPROTO);
}

/*
 * A chip of the other family does not answer the booster's start with BUSY,
 * however BUSY is wired. If we looked too late to tell, we try again.
 */
static bool prove_family(struct tinyepd_controller *ctl)
{
	int attempts;

	if (ctl->proven)
		return true;

	start_booster(ctl);
	for (attempts = 1; attempts < PROOF_ATTEMPTS && !ctl->proven; attempts++) {
		if (!took_time(ctl, ctl->link.panel->chip->booster_on_ms))
			break;
		stop_booster(ctl);
		start_booster(ctl);
	}

	return ctl->proven;
}

static bool is_risky(const struct tinyepd_controller *ctl, const struct tinyepd_step *step)
{
	return ops(ctl)->is_risky && ops(ctl)->is_risky(step->code);
}

static void forget_state(struct tinyepd_controller *ctl)
{
	ctl->booster = false;
	ctl->awake = false;
	if (!ops(ctl)->proves_apart)
		ctl->proven = false;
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
	/* A chip of the other family has BUSY the other way round, so it times out here. */
	tinyepd_bus_wait_ready(bus);
	ctl->awake = true;
}

static void take_step(struct tinyepd_controller *ctl, const struct tinyepd_mode *mode,
		      const struct tinyepd_step *step)
{
	struct tinyepd_link *link = &ctl->link;

	switch (step->action) {
	case TINYEPD_STEP_WRITE:
		pause_before_command(ctl);
		tinyepd_bus_write(&link->bus, step->code, step->data, step->len);
		break;
	case TINYEPD_STEP_RUN:
		pause_before_command(ctl);
		tinyepd_bus_run(&link->bus, step->code, step->data, step->len, step->ms);
		break;
	case TINYEPD_STEP_DELAY:
		tinyepd_bus_delay(&link->bus, step->ms);
		break;
	case TINYEPD_STEP_WAIT:
		tinyepd_bus_wait_ready(&link->bus);
		break;
	case TINYEPD_STEP_WAVEFORM:
		if (!tinyepd_uses_otp(mode))
			ops(ctl)->write_waveform(link, &mode->waveform);
		break;
	case TINYEPD_STEP_BOOSTER_ON:
		start_booster(ctl);
		break;
	}
}

/* @steps may be NULL. */
static void take_steps(struct tinyepd_controller *ctl, const struct tinyepd_mode *mode,
		       const struct tinyepd_step *steps)
{
	for (; steps && steps->action != TINYEPD_STEP_END; steps++)
		take_step(ctl, mode, steps);
}

/* Returns false if it stopped at a command that is only safe once the family is proven. */
static bool set_up(struct tinyepd_controller *ctl, const struct tinyepd_mode *mode,
		   enum tinyepd_role role)
{
	bool waveform_owed = !tinyepd_uses_otp(mode);
	const struct tinyepd_step *step;

	for (step = mode->setup; step->action != TINYEPD_STEP_END; step++) {
		if (is_risky(ctl, step) && !prove_family(ctl))
			return false;

		take_step(ctl, mode, step);
		if (step->action == TINYEPD_STEP_WAVEFORM)
			waveform_owed = false;
	}

	/* A waveform file can be laid over an OTP mode, whose set-up has no step for it. */
	if (waveform_owed)
		ops(ctl)->write_waveform(&ctl->link, &mode->waveform);

	if (ops(ctl)->finish_setup)
		ops(ctl)->finish_setup(&ctl->link, mode, role);
	ctl->mode = mode;
	return true;
}

static bool needs_no_proof(const struct tinyepd_controller *ctl, const struct tinyepd_mode *mode)
{
	const struct tinyepd_step *step;

	for (step = mode->setup; step->action != TINYEPD_STEP_END; step++)
		if (is_risky(ctl, step))
			return false;

	return true;
}

/* A full mode that is safe to send to any chip, or NULL if no library has one for the panel. */
static const struct tinyepd_mode *safe_mode(const struct tinyepd_controller *ctl)
{
	const struct tinyepd_panel *panel = ctl->link.panel;

	if (needs_no_proof(ctl, panel->modes[TINYEPD_FULL]))
		return panel->modes[TINYEPD_FULL];

	return panel->otp_full;
}

/* Starts the booster with as much of the set-up as is safe on any chip, to hear BUSY answer. */
static bool prove_apart(struct tinyepd_controller *ctl, const struct tinyepd_mode *mode)
{
	const struct tinyepd_step *step;

	if (!ops(ctl)->proves_apart || ctl->proven || needs_no_proof(ctl, mode))
		return true;

	restart(ctl);
	for (step = mode->setup; step->action != TINYEPD_STEP_END && !ctl->booster; step++)
		if (!is_risky(ctl, step))
			take_step(ctl, mode, step);

	return prove_family(ctl);
}

/* If BUSY is silent, the update may have to become a full one, in the safe mode. */
static void enter_mode(struct tinyepd_controller *ctl, struct tinyepd_update *update)
{
	if (prove_apart(ctl, update->mode)) {
		restart(ctl);
		if (set_up(ctl, update->mode, update->role))
			return;
	}
	if (!safe_mode(ctl))
		tinyepd_bus_fail(&ctl->link.bus, -ENXIO);
	if (failed(ctl))
		return;

	update->role = TINYEPD_FULL;
	update->mode = safe_mode(ctl);
	restart(ctl);
	set_up(ctl, update->mode, update->role);
}

static void write_row(struct tinyepd_link *link, const struct tinyepd_plane *plane,
		      const struct tinyepd_picture *picture, unsigned int depth, size_t offset,
		      size_t len)
{
	u8 encoded[ENCODE_BYTES * MAX_PLANE_BITS];
	size_t done, part, left = len * plane->bits;

	if (tinyepd_plane_is_plain(plane, depth)) {
		tinyepd_bus_add(&link->bus, picture->layers[0].bits + offset, len);
		return;
	}

	if (link->panel->ram_width)
		left = link->panel->ram_width * plane->bits / BITS_PER_BYTE;

	for (done = 0; done < len; done += part, left -= part * plane->bits) {
		part = min_t(size_t, len - done, ENCODE_BYTES);
		tinyepd_encode(encoded, picture, depth, offset + done, part, plane);
		tinyepd_bus_add(&link->bus, encoded, min_t(size_t, left, part * plane->bits));
	}
}

static void write_plane(struct tinyepd_controller *ctl, const struct tinyepd_ram *ram,
			const struct tinyepd_plane *plane, const struct tinyepd_picture *picture,
			const struct tinyepd_damage *damage)
{
	const unsigned int pitch = tinyepd_pitch(picture->layers);
	struct tinyepd_link *link = &ctl->link;
	unsigned int i;
	int y;

	for (i = 0; i < damage->count; i++) {
		const struct drm_rect *window = &damage->windows[i];

		if (ops(ctl)->enter_window)
			ops(ctl)->enter_window(link, window);
		pause_before_command(ctl);
		tinyepd_bus_begin(&link->bus, plane->command);
		for (y = window->y1; y < window->y2; y++)
			write_row(link, plane, picture, ram->depth, y * pitch + window->x1,
				  drm_rect_width(window));
		tinyepd_bus_end(&link->bus);
		if (ops(ctl)->leave_window)
			ops(ctl)->leave_window(link, window);
	}
}

/* Ends a sequence of commands. After a failure, leaves the controller without high voltage. */
static int finish(struct tinyepd_controller *ctl)
{
	struct tinyepd_bus *bus = &ctl->link.bus;
	int error = bus->error;

	if (!error)
		return 0;

	/* The SPI core has counted a failed transfer already. */
	if (error != -EIO)
		tinyepd_bus_count_error(bus);

	/* While BUSY is stuck, the controller takes no commands. */
	bus->error = 0;
	if (error != -ETIMEDOUT)
		stop_booster(ctl);
	tinyepd_bus_reset(bus);
	tinyepd_bus_power_off(bus);
	bus->error = 0;
	forget_state(ctl);

	return error;
}

/* For a refresh that took the wrong time, although no command failed. */
int tinyepd_controller_abandon(struct tinyepd_controller *ctl)
{
	tinyepd_bus_fail(&ctl->link.bus, -EPROTO);
	return finish(ctl);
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

static void write_pictures(struct tinyepd_controller *ctl, const struct tinyepd_update *update)
{
	const struct tinyepd_damage whole = { { tinyepd_whole(update->next->layers) }, 1 };
	const struct tinyepd_ram *ram = update->mode->ram;
	unsigned int i;

	for (i = 0; i < ram->count; i++) {
		const struct tinyepd_plane *plane = &ram->planes[i];

		if (!ctl->in_step)
			write_plane(ctl, ram, plane,
				    plane->holds_shown ? update->shown : update->next, &whole);
		else if (!plane->holds_shown)
			write_plane(ctl, ram, plane, update->next, &update->damage);
	}
}

/*
 * Puts a picture on the glass. If all is well, tinyepd_controller_settle() must
 * follow. @update's role and mode are changed if another one had to be used.
 */
int tinyepd_controller_refresh(struct tinyepd_controller *ctl, struct tinyepd_update *update,
			       struct tinyepd_outcome *outcome)
{
	const struct tinyepd_damage whole = { { tinyepd_whole(update->next->layers) }, 1 };
	struct tinyepd_link *link = &ctl->link;

	memset(outcome, 0, sizeof(*outcome));
	link->millicelsius = update->millicelsius;

	/* A flashing refresh always starts from a reset, which also mends a brown-out. */
	if (update->role != TINYEPD_PARTIAL || ctl->mode != update->mode)
		enter_mode(ctl, update);

	write_pictures(ctl, update);
	start_booster(ctl);
	take_steps(ctl, update->mode, update->mode->before_refresh);
	pause_before_command(ctl);
	if (failed(ctl))
		return finish(ctl);

	if (!ctl->booster)
		outcome->booster_ms = link->panel->chip->booster_on_ms;
	ctl->booster = true;
	ops(ctl)->refresh(link, update->mode,
			  update->role == TINYEPD_PARTIAL ? &update->damage : &whole);
	outcome->run = link->bus.run;
	outcome->busy_works = link->bus.busy_works;

	return finish(ctl);
}

/*
 * Gets ready for a partial refresh, once the picture is on the glass. That saves
 * time later. Also, if a brown-out clears the waveform in between, the next
 * refresh takes the wrong time, which we detect.
 */
int tinyepd_controller_settle(struct tinyepd_controller *ctl, const struct tinyepd_update *update)
{
	const struct tinyepd_damage whole = { { tinyepd_whole(update->next->layers) }, 1 };
	const struct tinyepd_mode *partial = ctl->modes[TINYEPD_PARTIAL];
	const struct tinyepd_damage *stale = &update->damage;
	bool copied = update->mode->copies_planes;
	unsigned int i;

	/* The next refresh is going to flash, and so to start from a reset. */
	if (!partial || update->role == TINYEPD_GREY) {
		stop_and_check_booster(ctl);
		take_steps(ctl, update->mode, update->mode->after_refresh);
		return finish(ctl);
	}

	if (update->role != TINYEPD_PARTIAL) {
		if (!update->mode->leads_to_partial) {
			stop_and_check_booster(ctl);
			restart(ctl);
			copied = false;
		}
		if (!set_up(ctl, partial, TINYEPD_PARTIAL)) {
			ctl->mode = NULL;
			return finish(ctl);
		}
		stale = &whole;
	}

	/*
	 * Sources disagree on whether a refresh keeps, copies or swaps the planes.
	 * Writing the picture to each of them again is right in every case.
	 */
	for (i = 0; i < partial->ram->count && !copied; i++)
		write_plane(ctl, partial->ram, &partial->ram->planes[i], update->next, stale);
	ctl->in_step = true;

	return finish(ctl);
}

/* Switches the booster off. The registers and the RAM stay. */
int tinyepd_controller_rest(struct tinyepd_controller *ctl)
{
	stop_and_check_booster(ctl);
	return finish(ctl);
}

/* Only a reset ends deep sleep, and BUSY means nothing until then. */
int tinyepd_controller_sleep(struct tinyepd_controller *ctl)
{
	if (!ctl->awake)
		return finish(ctl);

	stop_and_check_booster(ctl);
	pause_before_command(ctl);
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
	const bool was_awake = ctl->awake, had_booster = ctl->booster;

	if (!was_awake) {
		struct tinyepd_update full = { TINYEPD_FULL, ctl->modes[TINYEPD_FULL] };

		enter_mode(ctl, &full);
	}

	start_booster(ctl);
	*value = ops(ctl)->read(&ctl->link, what);

	if (!was_awake)
		return tinyepd_controller_sleep(ctl);
	if (!had_booster)
		return tinyepd_controller_rest(ctl);

	return finish(ctl);
}
