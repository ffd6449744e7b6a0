// SPDX-License-Identifier: GPL-2.0-only
/*
 * The order of things that both families share: waking, the RAM planes, the
 * booster, and making the controller safe after a failure.
 */

#include <linux/errno.h>
#include <linux/math.h>
#include <linux/time64.h>

#include "controller.h"

/* A refresh this many times too long is not a slow one, but another waveform. */
#define FAR_TOO_LONG	5

static const struct tinyepd_family *family_of(const struct tinyepd_controller *ctl)
{
	return ctl->panel->chip->family;
}

static void set_booster(struct tinyepd_controller *ctl, bool on)
{
	if (ctl->booster == on || ctl->bus.error)
		return;

	family_of(ctl)->booster(ctl, on);
	ctl->booster = on || ctl->bus.error;
}

static void forget(struct tinyepd_controller *ctl)
{
	ctl->awake = false;
	ctl->booster = false;
	ctl->in_step = false;
	ctl->partial_loaded = false;
}

/* RAM is not trusted afterwards: on some boards a reset cuts the supply. */
static void restart(struct tinyepd_controller *ctl)
{
	set_booster(ctl, false);
	if (ctl->bus.error)
		return;

	forget(ctl);
	tinyepd_bus_power_on(&ctl->bus);
	tinyepd_bus_reset(&ctl->bus);
	/*
	 * The other family's BUSY has the other polarity, so it never gets past
	 * here. It must not: the UC81xx's PLL command programs an SSD16xx's OTP.
	 */
	tinyepd_bus_wait_ready(&ctl->bus);
	family_of(ctl)->init(ctl);
	ctl->awake = true;
}

/* Ends a sequence. After a failure, the controller is left without high voltage. */
static int finish(struct tinyepd_controller *ctl)
{
	int error = ctl->bus.error;

	if (!error)
		return 0;

	if (error != -EAGAIN)
		tinyepd_bus_count_error(&ctl->bus);
	ctl->bus.error = 0;
	if (error != -ETIMEDOUT)
		set_booster(ctl, false);
	tinyepd_bus_reset(&ctl->bus);
	tinyepd_bus_power_off(&ctl->bus);
	ctl->bus.error = 0;
	forget(ctl);

	return error;
}

static unsigned int nominal_ms(const struct tinyepd_chip *chip, const struct tinyepd_update *update)
{
	const struct tinyepd_waveform *waveform = update->waveform;
	unsigned int ms = waveform->otp_ms;

	if (waveform->groups)
		ms = (tinyepd_frames(waveform) + chip->tail_frames) * MSEC_PER_SEC /
		     (waveform->hz ?: chip->frame_hz);
	if (update->kind != TINYEPD_PARTIAL && chip->flash_stops_booster)
		ms += chip->booster_off_ms;

	return ms;
}

/*
 * Nothing is read back, so BUSY is the only witness of a brown-out: a refresh
 * that one cuts short, or that runs on cleared registers, takes the wrong time.
 * The same wrong time twice running is just this panel's pace, and is learnt.
 */
static int check_time(struct tinyepd_pace *pace, unsigned int ms, unsigned int nominal, bool otp)
{
	/* OTP waveforms differ by batch, so at first little is assumed of them. */
	unsigned int usual = pace->usual ?: (otp ? nominal / 2 : nominal);
	unsigned int least = min(usual, nominal);
	bool again = pace->odd && abs((int)ms - (int)pace->odd) <= ms / 8;

	if (again || (ms >= least * 7 / 8 && ms <= FAR_TOO_LONG * max(usual, nominal))) {
		pace->usual = ms;
		pace->odd = 0;
		return 0;
	}

	pace->odd = ms;
	/* They also shorten as the room warms, which is no fault. */
	return otp && ms > least * 5 / 8 && ms < least ? -EAGAIN : -EPROTO;
}

static void refresh(struct tinyepd_controller *ctl, const struct tinyepd_update *update)
{
	const struct tinyepd_chip *chip = ctl->panel->chip;
	unsigned int nominal = nominal_ms(chip, update);
	int ms;

	set_booster(ctl, true);
	if (ctl->bus.error)
		return;

	ctl->drove_glass = true;
	ms = chip->family->refresh(ctl, update, nominal);
	if (ctl->bus.error)
		return;

	if (update->kind != TINYEPD_PARTIAL && chip->flash_stops_booster)
		ctl->booster = false;

	ctl->blind = ms < 0;
	if (!ctl->blind)
		tinyepd_bus_fail(&ctl->bus, check_time(&ctl->pace[update->kind], ms, nominal,
						       !update->waveform->groups));
}

static void write_windows(struct tinyepd_controller *ctl, enum tinyepd_plane plane,
			  const struct tinyepd_bitmap *bitmap, const struct tinyepd_damage *damage)
{
	unsigned int i;

	if (plane == TINYEPD_OLD && ctl->panel->chip->hides_old)
		return;

	for (i = 0; i < damage->count; i++)
		family_of(ctl)->write(ctl, plane, bitmap, &damage->windows[i]);
}

static void load_partial(struct tinyepd_controller *ctl)
{
	const struct tinyepd_update partial = {
		.kind = TINYEPD_PARTIAL,
		.waveform = ctl->waveforms[TINYEPD_PARTIAL],
	};

	if (!ctl->partial_loaded)
		family_of(ctl)->load(ctl, &partial);
	ctl->partial_loaded = true;
}

/* A partial refresh needs the glass's picture in the old plane. */
bool tinyepd_controller_can_partial(const struct tinyepd_controller *ctl)
{
	return ctl->in_step || !ctl->panel->chip->hides_old;
}

/**
 * tinyepd_controller_show - put a picture on the glass
 * @ctl: the controller, in any state
 * @update: what to show, and how
 *
 * Return: 0, -ETIMEDOUT if BUSY stuck, -EIO if SPI failed, -EPROTO if the
 * refresh took the wrong time, -EAGAIN if it may have, or the error of the
 * supply or a GPIO.
 */
int tinyepd_controller_show(struct tinyepd_controller *ctl, const struct tinyepd_update *update)
{
	const struct tinyepd_damage all = { { tinyepd_whole(update->next) }, 1 };
	const struct tinyepd_chip *chip = ctl->panel->chip;
	const bool partial = update->kind == TINYEPD_PARTIAL;
	const struct tinyepd_damage *damage = partial ? &update->damage : &all;
	const bool no_old = !partial && chip->flash_without_old;

	ctl->drove_glass = false;

	/* A flashing refresh relies on nothing, so it also mends what a brown-out did. */
	if (!partial || !ctl->awake)
		restart(ctl);

	if (partial)
		load_partial(ctl);
	else
		chip->family->load(ctl, update);

	if (!ctl->in_step)
		write_windows(ctl, TINYEPD_OLD, no_old ? update->next : update->shown, &all);
	write_windows(ctl, TINYEPD_NEW, update->next, ctl->in_step ? damage : &all);

	refresh(ctl, update);

	/*
	 * Sources disagree on whether a refresh keeps, copies or swaps the planes.
	 * Rewriting both is right in each case, and does not delay the picture.
	 */
	if (!chip->copies_planes) {
		write_windows(ctl, TINYEPD_OLD, update->next, damage);
		write_windows(ctl, TINYEPD_NEW, update->next, damage);
	}
	ctl->in_step = true;

	/* Loaded now, it cannot hide a brown-out from the next refresh's timing. */
	load_partial(ctl);

	return finish(ctl);
}

/* Switches the booster off. Registers and RAM stay. */
int tinyepd_controller_rest(struct tinyepd_controller *ctl)
{
	set_booster(ctl, false);
	return finish(ctl);
}

/* Only a reset ends deep sleep, and BUSY means nothing until then. */
int tinyepd_controller_sleep(struct tinyepd_controller *ctl)
{
	if (!ctl->awake)
		return finish(ctl);

	set_booster(ctl, false);
	family_of(ctl)->sleep(ctl);
	if (!ctl->bus.error) {
		forget(ctl);
		tinyepd_bus_power_off(&ctl->bus);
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

	if (!was_awake)
		restart(ctl);
	set_booster(ctl, true);
	*value = ctl->panel->chip->read(ctl, what);
	set_booster(ctl, had_booster);

	return was_awake ? finish(ctl) : finish(ctl) ?: tinyepd_controller_sleep(ctl);
}
