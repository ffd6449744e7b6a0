// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whatever is drawn, in any palette, holding blinkers makes no ink of its own.
 */

#include "helpers.h"
#include "picture/blinker.h"
#include "picture/convert.h"

#define WIDTH	24
#define HEIGHT	6
#define PIXELS	(WIDTH * HEIGHT)
#define FRAMES	3000
#define LAMPS	3

/* A rectangle that goes through its inks, of which some may be the same. */
struct lamp {
	struct drm_rect rect;
	int inks[4];
	int step;
};

struct fixture {
	const struct tinyepd_palette *palette;
	struct rnd_state random;
	struct tinyepd_blinkers all;
	struct tinyepd_change change;
	struct tinyepd_tone tone;
	struct tinyepd_picture wanted, glass;
	struct lamp lamps[LAMPS];
	u32 frame[PIXELS];
	u8 drawn[PIXELS];	/* each pixel's ink in the frame */
	u8 recent[2][PIXELS];	/* that ink, and the last other one that it had */
	ktime_t now;
};

static void place_lamp(struct fixture *f, struct lamp *lamp)
{
	const int blinks = below(&f->random, 3);
	int i;

	drm_rect_init(&lamp->rect, below(&f->random, WIDTH - 5), below(&f->random, HEIGHT - 1),
		      1 + below(&f->random, 6), 1 + below(&f->random, 2));
	for (i = 0; i < ARRAY_SIZE(lamp->inks); i++)
		lamp->inks[i] = below(&f->random, f->palette->count);

	/* Most go back to their first ink at every other step, and half of those just blink. */
	if (blinks > 0)
		lamp->inks[2] = lamp->inks[0];
	if (blinks > 1)
		lamp->inks[3] = lamp->inks[1];
}

static void step_lamp(struct fixture *f, struct lamp *lamp)
{
	const int ink = lamp->inks[lamp->step++ % ARRAY_SIZE(lamp->inks)];
	int at;

	for (at = 0; at < PIXELS; at++) {
		if (contains(&lamp->rect, at % WIDTH, at / WIDTH)) {
			f->frame[at] = f->palette->inks[ink].rgb;
			f->drawn[at] = f->palette->inks[ink].ink;
		}
	}
}

/* As the engine does, with a panel that takes no time. */
static void refresh(struct fixture *f, bool sync)
{
	const struct drm_rect whole = tinyepd_whole(f->wanted.layers);
	struct drm_rect altered = { };

	if (sync)
		tinyepd_blinkers_let_through(&f->all);
	else
		tinyepd_blinkers_hold(&f->all, &f->wanted, &altered, f->now);
	tinyepd_picture_take(&f->glass, &f->wanted, &whole);
	tinyepd_blinkers_release(&f->all, &f->wanted);
}

/* Returns whether the frame needs a refresh. */
static bool commit(struct fixture *f)
{
	const struct tinyepd_source source = { f->frame, 4 * WIDTH, 4, 0 };
	int at;

	for (at = 0; at < PIXELS; at++) {
		if (f->recent[0][at] != f->drawn[at])
			f->recent[1][at] = f->recent[0][at];
		f->recent[0][at] = f->drawn[at];
	}

	tinyepd_change_clear(&f->change);
	tinyepd_convert(&f->wanted, &source, &DRM_RECT_INIT(0, 0, WIDTH, HEIGHT), &f->tone,
			&f->change);

	return f->change.count &&
	       !tinyepd_blinkers_absorb(&f->all, &f->change, &f->wanted, f->now);
}

/* Returns whether holding hides anything. */
static bool check_glass(struct kunit *test, struct fixture *f, int frame)
{
	bool hidden = false;
	int at;

	for (at = 0; at < PIXELS; at++) {
		const int ink = ink_at(&f->glass, at % WIDTH, at / WIDTH);

		if (ink == f->drawn[at])
			continue;

		hidden = true;
		KUNIT_ASSERT_EQ_MSG(test, ink, f->recent[1][at], "frame %d, pixel %d", frame, at);
	}

	return hidden;
}

static void name_palette(const struct tinyepd_palette *const *palette, char *text)
{
	strscpy(text, (*palette)->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(palette, palettes, name_palette);

static struct fixture *start_white(struct kunit *test)
{
	struct fixture *f = memory(test, sizeof(*f));

	f->palette = *(const struct tinyepd_palette *const *)test->param_value;
	prandom_seed_state(&f->random, f->palette->count);
	tinyepd_tone_init(&f->tone, f->palette, 128, TINYEPD_DITHER_NONE, false);
	f->wanted = random_picture(test, &f->random, WIDTH, HEIGHT, f->palette->depth);
	tinyepd_picture_wipe(&f->wanted);
	f->glass = copy_of(test, &f->wanted);
	memset(f->frame, 0xff, sizeof(f->frame));
	memset(f->drawn, TINYEPD_WHITE, sizeof(f->drawn));
	memset(f->recent, TINYEPD_WHITE, sizeof(f->recent));

	return f;
}

static void glass_has_only_inks_that_were_drawn(struct kunit *test)
{
	struct fixture *f = start_white(test);
	int frame, i, hidden = 0;

	for (frame = 0; frame < FRAMES; frame++) {
		if (frame % 20 == 0)
			for (i = 0; i < LAMPS; i++)
				place_lamp(f, &f->lamps[i]);
		for (i = 0; i < LAMPS; i++)
			if (!i || !below(&f->random, 3 * i))
				step_lamp(f, &f->lamps[i]);

		f->now = ktime_add_ms(f->now, below(&f->random, 30) ? 150 : 1500);
		if (commit(f) || tinyepd_blinkers_due(&f->all) <= f->now)
			refresh(f, false);
		hidden += check_glass(test, f, frame);

		if (!below(&f->random, 15)) {
			refresh(f, true);
			KUNIT_ASSERT_FALSE_MSG(test, check_glass(test, f, frame), "sync %d", frame);
		}
	}

	/* The frames must have been worth checking. */
	KUNIT_EXPECT_GT(test, hidden, FRAMES / 20);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(glass_has_only_inks_that_were_drawn, palette_gen_params),
	{ }
};

static struct kunit_suite inks_suite = { .name = "tinyepd_blinker_inks", .test_cases = cases };

kunit_test_suite(inks_suite);
