// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a waveform does to the glass. Ink moves at a constant speed while it is
 * driven and stops at either end. A pixel that is left on the way is unsettled,
 * unless the waveform is one for greys.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "emulator.h"

/* From black to white: the shortest pulse that a vendor ships for most of these panels. */
#define USUAL_TRAVEL_US	250000
/* A one-way pulse this long, on a pixel that is there already, leaves charge behind. */
#define BURN_IN_US	100000
#define FILM_STEP_US	50000
#define FILM_WHITE	15
/* Where a pixel can be when a refresh begins: unsettled, white or black. */
#define STARTS		3
#define SHADE_WHITE	BIT(20)

void emu_wave_add(struct emu_panel *p, struct emu_wave *wave, unsigned int level, u32 us)
{
	if (!us)
		return;

	if (level > TO_WHITE || wave->count == EMU_PHASES_MAX) {
		emu_broken(p, RULE_SETUP, "a reserved level, or a LUT too long to model");
		return;
	}
	wave->phases[wave->count].level = level;
	wave->phases[wave->count++].us = us;
}

static u32 time_at(const struct emu_wave *wave, enum emu_level level)
{
	u32 i, us = 0;

	for (i = 0; i < wave->count; i++)
		if (wave->phases[i].level == level)
			us += wave->phases[i].us;

	return us;
}

u32 emu_wave_us(const struct emu_wave *wave)
{
	return time_at(wave, GROUND) + time_at(wave, TO_BLACK) + time_at(wave, TO_WHITE);
}

/*
 * OTP contents are not published, so only their effect is modelled. A maker
 * shortens a waveform only as the ink gets quicker, so each pulse always suffices.
 */
void emu_otp_waves(struct emu_panel *p, bool partial, u32 us)
{
	const u32 pulse = max_t(u32, partial ? us : us / 2, USUAL_TRAVEL_US);
	int t;

	for (t = 0; t < TRANSITIONS; t++) {
		enum emu_level home = t & 1 ? TO_WHITE : TO_BLACK;

		p->waves[t].count = 0;
		if (partial) {
			emu_wave_add(p, &p->waves[t], t == KW || t == WK ? home : GROUND, pulse);
		} else {
			emu_wave_add(p, &p->waves[t], t & 1 ? TO_BLACK : TO_WHITE, pulse);
			emu_wave_add(p, &p->waves[t], home, pulse);
		}
	}
}

static int travel_us(const struct emu_panel *p)
{
	return p->model->travel_ms ? p->model->travel_ms * USEC_PER_MSEC : USUAL_TRAVEL_US;
}

/* The UC8179's OTP makes KW light and WK dark, say Waveshare's library and bb_epaper. */
void emu_otp_greys(struct emu_panel *p)
{
	static const int thirds_darker[TRANSITIONS] = { [KW] = 1, [WK] = 2, [KK] = 3 };
	int t;

	for (t = 0; t < TRANSITIONS; t++) {
		p->waves[t].count = 0;
		emu_wave_add(p, &p->waves[t], TO_BLACK, travel_us(p));
		emu_wave_add(p, &p->waves[t], TO_WHITE, travel_us(p));
		emu_wave_add(p, &p->waves[t], TO_BLACK, travel_us(p) * thirds_darker[t] / 3);
	}
}

/* Where ink that starts at @position (0 is black) is after @us. */
static int travel(const struct emu_panel *p, const struct emu_wave *wave, int position, u32 us)
{
	u32 i;

	for (i = 0; i < wave->count && us; i++) {
		int part = min(us, wave->phases[i].us);

		if (wave->phases[i].level == TO_WHITE)
			position = min(position + part, travel_us(p));
		else if (wave->phases[i].level == TO_BLACK)
			position = max(position - part, 0);
		us -= part;
	}

	return position;
}

static enum emu_ink outcome(const struct emu_panel *p, const struct emu_wave *wave,
			    enum emu_ink start)
{
	const int white = travel_us(p), settled = white / 10;
	int darkest = travel(p, wave, start == INK_WHITE ? white : 0, U32_MAX);
	int lightest = travel(p, wave, start == INK_BLACK ? 0 : white, U32_MAX);

	if (darkest >= white - settled)
		return INK_WHITE;

	return lightest <= settled ? INK_BLACK : INK_UNSETTLED;
}

/*
 * How light @wave leaves ink that starts at @position. The UC81xx's two greys get
 * the same pulses in sum, and differ only in their order. So here ink slows down as
 * it nears an end, covering nine tenths of the way in the time that it takes to travel.
 */
static int shade(const struct emu_panel *p, const struct emu_wave *wave, int position)
{
	const int time_constant_ms = travel_us(p) / 2300;
	int ms;
	u32 i;

	for (i = 0; i < wave->count; i++) {
		const int end = wave->phases[i].level == TO_WHITE ? SHADE_WHITE : 0;

		if (wave->phases[i].level == GROUND)
			continue;
		for (ms = wave->phases[i].us / USEC_PER_MSEC; ms; ms--)
			position += (end - position) / time_constant_ms;
	}

	return position;
}

/* Whether @wave leaves ink at one place between the ends, wherever it started. */
static bool makes_grey(const struct emu_panel *p, const struct emu_wave *wave)
{
	const int white = travel_us(p);

	if (outcome(p, wave, INK_UNSETTLED) != INK_UNSETTLED)
		return false;
	if (travel(p, wave, white, U32_MAX) - travel(p, wave, 0, U32_MAX) <= white / 10)
		return true;

	/* Waveshare's greys on the 5.79" never reach an end. They shake the ink to the middle. */
	return shade(p, wave, SHADE_WHITE) - shade(p, wave, 0) <= SHADE_WHITE / 100;
}

/* No source has the greys' reflectance, so all that we can say is which of two is lighter. */
static bool find_greys(const struct emu_panel *p, int *dark, int *light)
{
	int t, count = 0;

	for (t = 0; t < TRANSITIONS; t++) {
		if (makes_grey(p, &p->waves[t]))
			*(count++ ? light : dark) = t;
	}
	if (count != 2 || shade(p, &p->waves[*dark], 0) == shade(p, &p->waves[*light], 0))
		return false;

	if (shade(p, &p->waves[*dark], 0) > shade(p, &p->waves[*light], 0))
		swap(*dark, *light);

	return true;
}

void emu_drive_border(struct emu_panel *p, int transition)
{
	p->border = outcome(p, &p->waves[transition], p->border);
}

/* The pixels of one byte that take each transition. */
static void classify(u8 old, u8 new, u8 *pixels)
{
	pixels[KK] = ~old & ~new;
	pixels[KW] = ~old & new;
	pixels[WK] = old & ~new;
	pixels[WW] = old & new;
}

/* One frame for the demo's animation: a hex digit of brightness for each pixel. */
static void film(struct emu_panel *p, u32 us, const struct emu_window *area, u8 old_and,
		 u8 old_xor, u8 new_xor)
{
	const int white = travel_us(p), starts[STARTS] = { white / 2, white, 0 };
	char shades[TRANSITIONS][STARTS], still[STARTS], *out;
	int t, ink, x, y;

	for (ink = 0; ink < STARTS; ink++) {
		still[ink] = hex_asc_lo(starts[ink] * FILM_WHITE / white);
		for (t = 0; t < TRANSITIONS; t++)
			shades[t][ink] = hex_asc_lo(travel(p, &p->waves[t], starts[ink], us) *
						    FILM_WHITE / white);
	}

	emu_log(p, "# frame %llu ", p->now + us);
	out = emu_reserve(p, p->model->width * p->model->height);
	for (y = 0; out && y < p->model->height; y++) {
		for (x = 0; x < p->model->width; x++) {
			int at = y * emu_stride(p) + x / 8, bit = 7 - x % 8;
			bool inside = y >= area->y0 && y <= area->y1 && x / 8 >= area->x0 &&
				      x / 8 <= area->x1;

			t = (((p->ram[OLD][at] & old_and) ^ old_xor) >> bit & 1) * 2 +
			    ((p->ram[NEW][at] ^ new_xor) >> bit & 1);
			ink = (emu_glass(p, INK_WHITE)[at] >> bit & 1) * INK_WHITE +
			      (emu_glass(p, INK_BLACK)[at] >> bit & 1) * INK_BLACK;
			*out++ = inside ? shades[t][ink] : still[ink];
		}
	}
	emu_log(p, "\n");
}

/* For each transition, masks of all ones or all zeros. */
struct effect {
	u8 to_white[STARTS], to_black[STARTS], burns[STARTS], moves;
};

static const struct effect to_grey = { .moves = 0xff };

static void find_effect(struct emu_panel *p, struct effect *effect, const struct emu_wave *wave)
{
	u32 darker = time_at(wave, TO_BLACK), lighter = time_at(wave, TO_WHITE);
	int ink;

	for (ink = 0; ink < STARTS; ink++) {
		effect->to_white[ink] = outcome(p, wave, ink) == INK_WHITE ? 0xff : 0;
		effect->to_black[ink] = outcome(p, wave, ink) == INK_BLACK ? 0xff : 0;
	}
	effect->burns[INK_UNSETTLED] = 0;
	effect->burns[INK_WHITE] = !darker && lighter >= BURN_IN_US ? 0xff : 0;
	effect->burns[INK_BLACK] = !lighter && darker >= BURN_IN_US ? 0xff : 0;
	effect->moves = darker + lighter >= BURN_IN_US ? 0xff : 0;
}

/* Returns the pixels that burn in. Until the refresh ends, those that move are unsettled. */
static u8 drive_byte(struct emu_panel *p, int at, const u8 *pixels, const struct effect *effects)
{
	u8 start[STARTS], white = 0, black = 0, burnt = 0, moving = 0;
	int t, ink;

	start[INK_WHITE] = emu_glass(p, INK_WHITE)[at];
	start[INK_BLACK] = emu_glass(p, INK_BLACK)[at];
	start[INK_UNSETTLED] = ~(start[INK_WHITE] | start[INK_BLACK]);

	for (t = 0; t < TRANSITIONS; t++) {
		moving |= pixels[t] & effects[t].moves;
		for (ink = 0; ink < STARTS; ink++) {
			white |= pixels[t] & start[ink] & effects[t].to_white[ink];
			black |= pixels[t] & start[ink] & effects[t].to_black[ink];
			burnt |= pixels[t] & start[ink] & effects[t].burns[ink];
		}
	}

	p->after[INK_WHITE][at] = white;
	p->after[INK_BLACK][at] = black;
	emu_glass(p, INK_WHITE)[at] &= ~moving;
	emu_glass(p, INK_BLACK)[at] &= ~moving;

	return burnt;
}

/* Whether a row is known to stay: both planes agree with the glass, and such pixels rest. */
static bool row_rests(struct emu_panel *p, int at)
{
	const int len = emu_stride(p);
	int i;

	if (memcmp(p->ram[OLD] + at, p->ram[NEW] + at, len) ||
	    memcmp(p->ram[NEW] + at, emu_glass(p, INK_WHITE) + at, len))
		return false;

	for (i = at; i < at + len; i++)
		if ((emu_glass(p, INK_WHITE)[i] | emu_glass(p, INK_BLACK)[i]) != 0xff)
			return false;

	return true;
}

/* The planes count as (old & @old_and) ^ @old_xor and new ^ @new_xor, with a set bit white. */
void emu_drive(struct emu_panel *p, u32 us, const struct emu_window *area, u8 old_and, u8 old_xor,
	       u8 new_xor)
{
	const u8 last_visible = 0xff << (-p->model->width & 7);
	struct effect effects[TRANSITIONS];
	u8 pixels[TRANSITIONS], burnt = 0;
	int t, x, y, dark, light;
	bool quiet, greys;
	u32 at_us;

	for (at_us = FILM_STEP_US; p->filming && at_us < us + FILM_STEP_US; at_us += FILM_STEP_US)
		film(p, min(at_us, us), area, old_and, old_xor, new_xor);

	for (t = 0; t < TRANSITIONS; t++)
		find_effect(p, &effects[t], &p->waves[t]);
	if (effects[KK].moves || effects[WW].moves)
		p->flashes++;
	quiet = !effects[KK].moves && !effects[WW].moves && effects[KK].to_black[INK_BLACK] &&
		effects[WW].to_white[INK_WHITE] && old_and == 0xff && !old_xor && !new_xor;

	greys = find_greys(p, &dark, &light);
	if (greys && p->written[OLD] < emu_plane_size(p))
		emu_broken(p, RULE_RAM, "greys from one plane");
	if (greys) {
		effects[dark] = to_grey;
		effects[light] = to_grey;
	}

	memcpy(p->after[INK_WHITE], emu_glass(p, INK_WHITE), emu_plane_size(p));
	memcpy(p->after[INK_BLACK], emu_glass(p, INK_BLACK), emu_plane_size(p));

	for (y = area->y0; y <= area->y1; y++) {
		if (quiet && row_rests(p, y * emu_stride(p)))
			continue;

		for (x = area->x0; x <= area->x1; x++) {
			int at = y * emu_stride(p) + x;

			classify((p->ram[OLD][at] & old_and) ^ old_xor, p->ram[NEW][at] ^ new_xor,
				 pixels);
			burnt |= drive_byte(p, at, pixels, effects) &
				 (x == emu_stride(p) - 1 ? last_visible : 0xff);
			if (greys) {
				emu_paint(p, INK_DARK, at, pixels[dark]);
				emu_paint(p, INK_LIGHT, at, pixels[light]);
			}
		}
	}

	if (burnt)
		emu_broken(p, RULE_BURN_IN, "pixels pushed towards the colour that they have");
}
