// SPDX-License-Identifier: GPL-2.0-only
#include "helpers.h"
#include "picture/damage.h"

static const struct example {
	const char *name;
	struct drm_rect changed[3];
	struct drm_rect windows[3];
} examples[] = {
	{ "nothing" },
	{ "a digit", { { 6, 120, 8, 144 } }, { { 6, 120, 8, 144 } } },
	{ "opposite corners", { { 0, 0, 2, 16 }, { 14, 280, 16, 296 } },
	  { { 0, 0, 2, 16 }, { 14, 280, 16, 296 } } },
	{ "two columns", { { 0, 0, 2, 99 }, { 14, 0, 16, 99 } },
	  { { 0, 0, 2, 99 }, { 14, 0, 16, 99 } } },
	{ "overlapping", { { 2, 2, 6, 9 }, { 4, 5, 8, 12 } }, { { 2, 2, 8, 12 } } },
	{ "a gap cheaper than a window", { { 2, 0, 4, 4 }, { 2, 11, 4, 15 } },
	  { { 2, 0, 4, 15 } } },
	{ "a gap dearer than one", { { 2, 0, 4, 4 }, { 2, 12, 4, 16 } },
	  { { 2, 0, 4, 4 }, { 2, 12, 4, 16 } } },
	{ "one byte", { { 3, 3, 4, 4 } }, { { 3, 3, 5, 5 } } },
	{ "the last byte", { { 15, 295, 16, 296 } }, { { 14, 294, 16, 296 } } },
	{ "everything", { { 0, 0, 16, 296 } }, { { 0, 0, 16, 296 } } },
};

KUNIT_ARRAY_PARAM_DESC(example, examples, name);

static void blacken(struct tinyepd_bitmap *bitmap, const struct drm_rect *window)
{
	int y;

	for (y = window->y1; y < window->y2; y++)
		memset(tinyepd_at(bitmap, window->x1, y), 0, drm_rect_width(window));
}

static void finds_the_expected_windows(struct kunit *test)
{
	struct tinyepd_bitmap old = white_bitmap(test, 128, 296);
	struct tinyepd_bitmap new = white_bitmap(test, 128, 296);
	const struct example *example = test->param_value;
	const struct drm_rect whole = tinyepd_whole(&new);
	struct tinyepd_damage damage;
	int i;

	for (i = 0; i < ARRAY_SIZE(example->changed); i++)
		blacken(&new, &example->changed[i]);
	tinyepd_damage_find(&damage, &old, &new, &whole);

	for (i = 0; drm_rect_visible(&example->windows[i]); i++)
		KUNIT_EXPECT_MEMEQ(test, &damage.windows[i], &example->windows[i], sizeof(whole));
	KUNIT_EXPECT_EQ(test, damage.count, i);
}

static void check_windows(struct kunit *test, const struct tinyepd_damage *damage,
			  const struct tinyepd_bitmap *new)
{
	int i, j, x, y, covered = 0, area = 0;

	for (y = 0; y < new->height; y++) {
		for (x = 0; x < tinyepd_pitch(new); x++) {
			int times = 0;

			for (i = 0; i < damage->count; i++)
				times += contains(&damage->windows[i], x, y);
			if (times > 1 || (!times && !*tinyepd_at(new, x, y)))
				KUNIT_FAIL_AND_ABORT(test, "%d,%d is sent %d times", x, y, times);
			covered += times;
		}
	}

	for (i = 0; i < damage->count; i++) {
		const struct drm_rect *window = &damage->windows[i];

		area += tinyepd_area(window);
		KUNIT_ASSERT_GE(test, min(drm_rect_width(window), drm_rect_height(window)), 2);
		for (j = 0; j < i; j++) {
			struct drm_rect both = *window;

			tinyepd_cover(&both, &damage->windows[j]);
			KUNIT_ASSERT_GT(test, tinyepd_area(&both), tinyepd_area(window) +
					tinyepd_area(&damage->windows[j]) + TINYEPD_WINDOW_COST);
		}
	}
	KUNIT_ASSERT_EQ_MSG(test, covered, area, "a window leaves the bitmap");
}

static void sends_each_change_once_and_no_merge_would_pay(struct kunit *test)
{
	struct tinyepd_bitmap old = white_bitmap(test, 250, 70), new = white_bitmap(test, 250, 70);
	struct tinyepd_damage damage;
	struct rnd_state random;
	int round, left;

	prandom_seed_state(&random, 2);
	for (round = 0; round < 400; round++) {
		struct drm_rect dirty = { }, whole = tinyepd_whole(&new);

		tinyepd_copy(&new, &old, &whole);
		for (left = below(&random, round % 4 ? 8 : 60); left; left--) {
			struct drm_rect rect = { below(&random, whole.x2),
						 below(&random, whole.y2) };

			rect.x2 = rect.x1 + 1 + below(&random, 4);
			rect.y2 = rect.y1 + 1 + below(&random, 9);
			drm_rect_intersect(&rect, &whole);
			blacken(&new, &rect);
			tinyepd_cover(&dirty, &rect);
		}

		tinyepd_damage_find(&damage, &old, &new, &dirty);
		KUNIT_ASSERT_LE(test, damage.count, TINYEPD_MAX_WINDOWS);
		check_windows(test, &damage, &new);
	}
}

static void most_is_more_than_half_of_the_pixels(struct kunit *test)
{
	struct tinyepd_bitmap old = white_bitmap(test, 64, 16), new = white_bitmap(test, 64, 16);
	const struct drm_rect whole = tinyepd_whole(&new);
	struct tinyepd_damage damage;

	memset(new.bits, 0xaa, tinyepd_size(&new));
	tinyepd_damage_find(&damage, &old, &new, &whole);
	KUNIT_EXPECT_FALSE(test, tinyepd_damage_is_most(&damage, &old, &new));
	new.bits[70] = 0xa8;
	KUNIT_EXPECT_TRUE(test, tinyepd_damage_is_most(&damage, &old, &new));
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(finds_the_expected_windows, example_gen_params),
	KUNIT_CASE(sends_each_change_once_and_no_merge_would_pay),
	KUNIT_CASE(most_is_more_than_half_of_the_pixels),
	{ }
};

static struct kunit_suite damage_suite = { .name = "tinyepd_damage", .test_cases = cases };

kunit_test_suite(damage_suite);
