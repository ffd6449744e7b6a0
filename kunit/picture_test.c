// SPDX-License-Identifier: GPL-2.0-only
#include "helpers.h"

static void invert_keeps_the_padding_white(struct kunit *test)
{
	u8 bits[] = { 0x0f, 0xbf, 0xff, 0x3f };
	struct tinyepd_picture picture = picture_of((struct tinyepd_bitmap){ bits, 10, 2 });

	tinyepd_picture_invert(&picture, &tinyepd_black_and_white);
	KUNIT_EXPECT_MEMEQ(test, bits, "\xf0\x7f\x00\xff", sizeof(bits));
}

static void invert_leaves_the_colours(struct kunit *test)
{
	struct tinyepd_picture picture, before;
	struct rnd_state random;
	int x;

	prandom_seed_state(&random, 2);
	before = random_picture(test, &random, 64, 1, 3);
	picture = copy_of(test, &before);
	tinyepd_picture_invert(&picture, &tinyepd_seven_colours);

	for (x = 0; x < 64; x++) {
		const int ink = ink_at(&before, x, 0);

		KUNIT_EXPECT_EQ(test, ink_at(&picture, x, 0), ink > TINYEPD_WHITE ? ink : !ink);
	}
}

static void any_one_pixel_makes_a_picture_grey_and_new(struct kunit *test)
{
	const struct drm_rect window = DRM_RECT_INIT(1, 1, 2, 3);
	struct tinyepd_picture white, picture, copy;
	struct rnd_state random;
	int x, y;

	prandom_seed_state(&random, 1);
	white = random_picture(test, &random, 29, 5, 2);
	tinyepd_picture_wipe(&white);
	KUNIT_EXPECT_EQ(test, ink_at(&white, 28, 4), TINYEPD_WHITE);
	KUNIT_EXPECT_FALSE(test, tinyepd_picture_has_grey(&white));

	for (y = 0; y < 5; y++) {
		for (x = 0; x < 29; x++) {
			const bool inside = contains(&window, x / 8, y);

			/* Light differs from white in the second layer alone. */
			picture = copy_of(test, &white);
			set_ink(&picture, x, y, TINYEPD_LIGHT);
			KUNIT_ASSERT_TRUE(test, tinyepd_picture_has_grey(&picture));

			copy = copy_of(test, &white);
			KUNIT_ASSERT_EQ(test, tinyepd_picture_take(&copy, &picture, &window),
					inside);
			KUNIT_ASSERT_TRUE(test, same_picture(&copy, inside ? &picture : &white));
		}
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE(invert_keeps_the_padding_white),
	KUNIT_CASE(invert_leaves_the_colours),
	KUNIT_CASE(any_one_pixel_makes_a_picture_grey_and_new),
	{ }
};

static struct kunit_suite picture_suite = { .name = "tinyepd_picture", .test_cases = cases };

kunit_test_suite(picture_suite);
