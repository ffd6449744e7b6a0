// SPDX-License-Identifier: GPL-2.0-only
/*
 * Blinkers, by example and against a model that keeps whole pictures.
 */

#include "helpers.h"
#include "picture/blinker.h"

#define WIDTH		64
#define HEIGHT		72
#define PITCH		(WIDTH / 8)
#define BYTES		(PITCH * HEIGHT)
#define MODEL_BLINKERS	16

struct fixture {
	struct tinyepd_blinkers all;
	struct tinyepd_change change;
	struct tinyepd_bitmap wanted, glass;
	u8 flips[BYTES];	/* of the frame that is being drawn */
	int ms;
	int refreshes;
	bool answers_key;
};

static int set_up(struct kunit *test)
{
	struct fixture *f = memory(test, sizeof(*f));

	f->wanted = white_bitmap(test, WIDTH, HEIGHT);
	f->glass = white_bitmap(test, WIDTH, HEIGHT);
	test->priv = f;

	return 0;
}

static void flip(struct fixture *f, int left, int top, int width, int height)
{
	int x, y;

	for (y = top; y < top + height; y++)
		for (x = left; x < left + width; x++)
			f->flips[y * PITCH + x / 8] ^= 0x80 >> x % 8;
}

/* As the engine does, with a panel that takes no time. */
static void refresh(struct fixture *f)
{
	struct tinyepd_picture wanted = picture_of(f->wanted);
	struct drm_rect altered = { };

	tinyepd_blinkers_hold(&f->all, &wanted, &altered, ms_to_ktime(f->ms));
	memcpy(f->glass.bits, f->wanted.bits, BYTES);
	tinyepd_blinkers_release(&f->all, &wanted);
	f->refreshes++;
}

static void pass_time(struct fixture *f, int ms)
{
	f->ms += ms;
	if (tinyepd_blinkers_due(&f->all) <= ms_to_ktime(f->ms))
		refresh(f);
}

/* The flips are listed backwards, and some bytes in two halves, as clips may leave them. */
static void commit(struct fixture *f, int after_ms)
{
	const struct tinyepd_picture wanted = picture_of(f->wanted);
	int at, half;

	pass_time(f, after_ms);
	tinyepd_change_clear(&f->change);
	f->change.answers_key = f->answers_key;
	for (at = BYTES - 1; at >= 0; at--) {
		const u8 halves[] = { f->flips[at] & 0xf0, f->flips[at] & 0x0f };

		for (half = 0; half < 2; half++) {
			const struct drm_rect byte = DRM_RECT_INIT(at % PITCH, at / PITCH, 1, 1);
			u8 bits = halves[half];

			if (at % 16)
				bits = half ? 0 : f->flips[at];
			if (!bits)
				continue;

			f->wanted.bits[at] ^= bits;
			tinyepd_cover(&f->change.window, &byte);
			if (f->change.count++ >= TINYEPD_MAX_FLIPS)
				continue;
			f->change.flips[f->change.count - 1].offset = at;
			f->change.flips[f->change.count - 1].bits = bits;
		}
	}
	memset(f->flips, 0, BYTES);

	if (!tinyepd_blinkers_absorb(&f->all, &f->change, &wanted, ms_to_ktime(f->ms)))
		refresh(f);
}

static bool black_on_glass(struct fixture *f, int x, int y)
{
	return !(*tinyepd_at(&f->glass, x / 8, y) & 0x80 >> x % 8);
}

static bool glass_is_wanted(struct fixture *f)
{
	return !memcmp(f->glass.bits, f->wanted.bits, BYTES);
}

static void a_warning_rests_visible_until_it_stops(struct kunit *test)
{
	struct fixture *f = test->priv;
	int i;

	for (i = 0; i < 20; i++) {
		flip(f, 5, 5, 32, 32);
		commit(f, i ? 600 : 5000);
		KUNIT_EXPECT_EQ(test, black_on_glass(f, 9, 9), i != 1);
	}
	KUNIT_EXPECT_EQ(test, f->refreshes, 3);

	pass_time(f, TINYEPD_BLINK_GAP_MS - 1);
	KUNIT_EXPECT_TRUE(test, black_on_glass(f, 9, 9));
	pass_time(f, 1);
	KUNIT_EXPECT_TRUE(test, glass_is_wanted(f));
}

static void a_cursor_that_came_with_a_page_rests_visible(struct kunit *test)
{
	struct fixture *f = test->priv;
	int i;

	flip(f, 0, 0, WIDTH, 60);
	flip(f, 8, 66, 8, 2);
	commit(f, 5000);
	for (i = 0; i < 21; i++) {
		flip(f, 8, 66, 8, 2);
		commit(f, 200);
	}
	KUNIT_EXPECT_TRUE(test, black_on_glass(f, 9, 66));
	KUNIT_EXPECT_FALSE(test, glass_is_wanted(f));
}

static void large_slow_and_growing_changes_are_not_held(struct kunit *test)
{
	struct fixture *f = test->priv;
	int i;

	for (i = 0; i < 10; i++) {
		flip(f, 0, 0, 32, 65);
		commit(f, 200);
	}
	for (i = 0; i < 10; i++) {
		flip(f, 0, 0, 8, 8);
		commit(f, TINYEPD_BLINK_GAP_MS);
	}
	for (i = 0; i < 30; i++) {
		flip(f, 30 - i, 8, 1, 8);
		flip(f, 31 + i, 8, 1, 8);
		commit(f, 200);
	}
	KUNIT_EXPECT_EQ(test, f->refreshes, 50);
}

/* The lower left segment is on for every other digit. */
static void no_segment_of_a_counter_is_held(struct kunit *test)
{
	static const u8 digits[] = { 0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f };
	struct fixture *f = test->priv;
	int i, segment;

	for (i = 0; i < 40; i++) {
		for (segment = 0; segment < 7; segment++)
			if ((digits[i % 10] ^ digits[(i + 1) % 10]) & BIT(segment))
				flip(f, 8, 4 * segment, 16, 2);
		commit(f, 1000);
		KUNIT_ASSERT_TRUE_MSG(test, glass_is_wanted(f), "step %d", i);
	}
}

static void a_cursor_outlasts_many_other_changes(struct kunit *test)
{
	struct fixture *f = test->priv;
	int i, n;

	for (i = 0; i < 8; i++) {
		flip(f, 0, 70, 8, 2);
		commit(f, i ? 500 : 5000);
		for (n = 0; i >= 2 && n < 3 * TINYEPD_MAX_BLINKERS; n++) {
			flip(f, 8 * i, 2 * n, 8, 1);
			commit(f, 10);
			KUNIT_ASSERT_TRUE(test, black_on_glass(f, 0, 70));
		}
	}
}

static void a_waiter_gets_the_true_picture_once(struct kunit *test)
{
	struct fixture *f = test->priv;
	int i;

	for (i = 0; i < 4; i++) {
		flip(f, 0, 0, 8, 8);
		commit(f, i ? 200 : 5000);
	}
	memcpy(f->glass.bits, f->wanted.bits, BYTES);
	tinyepd_blinkers_let_through(&f->all);
	KUNIT_EXPECT_EQ(test, tinyepd_blinkers_due(&f->all), KTIME_MAX);

	for (i = 0; i < 4; i++) {
		flip(f, 0, 0, 8, 8);
		commit(f, 200);
		KUNIT_EXPECT_TRUE(test, black_on_glass(f, 0, 0));
	}
	KUNIT_EXPECT_EQ(test, f->refreshes, 4);
}

struct model {
	struct model_blinker {
		u8 mask[BYTES];
		u8 rest[BYTES];		/* a whole picture, with it in its resting state */
		int undos, last_ms;
		bool alive, again;
	} list[MODEL_BLINKERS];
	u8 picture[BYTES];
	struct drm_rect last_new;
	int last_new_ms;
};

static struct drm_rect window_of(const u8 *mask)
{
	struct drm_rect window = { };
	int at;

	for (at = 0; at < BYTES; at++)
		if (mask[at])
			tinyepd_cover(&window, &DRM_RECT_INIT(at % PITCH, at / PITCH, 1, 1));

	return window;
}

/* Pairs of pixels, one above the other, that differ. */
static int edges(const u8 *picture)
{
	int at, count = 0;

	for (at = PITCH; at < BYTES; at++)
		count += hweight8(picture[at] ^ picture[at - PITCH]);

	return count;
}

static void model_remember(struct model *m, const u8 *mask, int ms)
{
	const struct drm_rect window = window_of(mask);
	struct model_blinker *new = m->list;
	struct drm_rect both = m->last_new;
	int at;

	while (new->alive)
		new++;
	memcpy(new->mask, mask, BYTES);
	new->alive = true;
	new->undos = 0;
	new->last_ms = ms;

	for (at = 0; at < BYTES; at++)
		new->rest[at] = m->picture[at] ^ mask[at];
	tinyepd_cover(&both, &window);
	if (ms - m->last_new_ms >= TINYEPD_BLINK_GAP_MS || !drm_rect_equals(&both, &m->last_new) ||
	    edges(new->rest) <= edges(m->picture))
		memcpy(new->rest, m->picture, BYTES);
}

static void model_frame(struct model *m, const u8 *flips, int ms)
{
	struct model_blinker *b;
	u8 new[BYTES];
	bool is_new;
	int at;

	memcpy(new, flips, BYTES);
	for (at = 0; at < BYTES; at++)
		m->picture[at] ^= flips[at];

	for (b = m->list; b < m->list + MODEL_BLINKERS; b++) {
		bool touched = false;

		b->alive &= ms - b->last_ms < TINYEPD_BLINK_GAP_MS;
		b->again = b->alive;
		for (at = 0; b->alive && at < BYTES; at++) {
			touched |= b->mask[at] && flips[at];
			b->again &= !b->mask[at] || b->mask[at] == flips[at];
		}
		b->alive &= b->again || !touched;
		for (at = 0; b->again && at < BYTES; at++)
			new[at] ^= b->mask[at];
	}

	is_new = memchr_inv(new, 0, BYTES);
	for (b = m->list; b < m->list + MODEL_BLINKERS; b++) {
		if (!b->again)
			continue;
		b->last_ms = ms;
		if (b->undos < 2)
			b->undos = is_new ? 0 : b->undos + 1;
	}

	if (is_new) {
		model_remember(m, new, ms);
		m->last_new = window_of(flips);
		m->last_new_ms = ms;
	}
}

/* Returns whether holding hides anything. */
static bool check_glass(struct kunit *test, struct model *m, int frame)
{
	struct fixture *f = test->priv;
	struct model_blinker *b;
	u8 glass[BYTES];
	int at;

	memcpy(glass, m->picture, BYTES);
	for (b = m->list; b < m->list + MODEL_BLINKERS; b++)
		for (at = 0; b->alive && b->undos >= 2 && at < BYTES; at++)
			glass[at] = (glass[at] & ~b->mask[at]) | (b->rest[at] & b->mask[at]);

	KUNIT_ASSERT_EQ_MSG(test, memcmp(glass, f->glass.bits, BYTES), 0, "frame %d", frame);
	return !glass_is_wanted(f);
}

/* Three cursors, which may overlap, at their own rates, among other small changes. */
static void agrees_with_a_naive_model(struct kunit *test)
{
	struct model *m = memory(test, sizeof(*m));
	struct fixture *f = test->priv;
	int frame, i, hidden = 0;
	struct rnd_state random;
	int cursors[3][3];

	prandom_seed_state(&random, 7);
	memset(m->picture, 0xff, BYTES);
	for (frame = 0; frame < 2500; frame++) {
		int pause = below(&random, 40) ? 250 : 250 + below(&random, 2000);

		for (i = 0; i < 3; i++) {
			if (!(frame % 25)) {
				cursors[i][0] = below(&random, WIDTH - 9);
				cursors[i][1] = below(&random, HEIGHT - 12);
				cursors[i][2] = 1 + below(&random, 3);
			}
			if (!(frame % cursors[i][2]))
				flip(f, cursors[i][0], cursors[i][1], 9 - i, 4 + 4 * i);
		}
		if (!below(&random, 5) || !memchr_inv(f->flips, 0, BYTES))
			flip(f, below(&random, WIDTH - 12), below(&random, HEIGHT - 9), 12, 9);

		model_frame(m, f->flips, f->ms + pause);
		commit(f, pause);
		hidden += check_glass(test, m, frame);
	}

	/* The cases must have been worth comparing. */
	KUNIT_EXPECT_GT(test, hidden, 500);
	KUNIT_EXPECT_LT(test, f->refreshes, 2000);
	pass_time(f, TINYEPD_BLINK_GAP_MS);
	KUNIT_EXPECT_TRUE(test, glass_is_wanted(f));
}

static int refreshes_for_flips(struct fixture *f, int count)
{
	const int before = f->refreshes;

	while (count--) {
		flip(f, 8, 8, 8, 8);
		commit(f, 400);
	}

	return f->refreshes - before;
}

static void an_answer_to_a_key_is_never_held(struct kunit *test)
{
	struct fixture *f = test->priv;

	KUNIT_EXPECT_EQ(test, refreshes_for_flips(f, 10), 3);
	f->answers_key = true;
	KUNIT_EXPECT_EQ(test, refreshes_for_flips(f, 10), 10);
	KUNIT_EXPECT_MEMEQ(test, f->glass.bits, f->wanted.bits, BYTES);
	f->answers_key = false;
	KUNIT_EXPECT_EQ(test, refreshes_for_flips(f, 10), 2);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(a_warning_rests_visible_until_it_stops),
	KUNIT_CASE(a_cursor_that_came_with_a_page_rests_visible),
	KUNIT_CASE(large_slow_and_growing_changes_are_not_held),
	KUNIT_CASE(no_segment_of_a_counter_is_held),
	KUNIT_CASE(a_cursor_outlasts_many_other_changes),
	KUNIT_CASE(a_waiter_gets_the_true_picture_once),
	KUNIT_CASE(agrees_with_a_naive_model),
	KUNIT_CASE(an_answer_to_a_key_is_never_held),
	{ }
};

static struct kunit_suite blinker_suite = {
	.name = "tinyepd_blinker",
	.init = set_up,
	.test_cases = cases,
};

kunit_test_suite(blinker_suite);
