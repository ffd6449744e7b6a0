// SPDX-License-Identifier: GPL-2.0-only

#include "helpers.h"
#include "picture/console.h"

#define BLACK	TINYEPD_CONSOLE_BLACK
#define WHITE	TINYEPD_CONSOLE_WHITE

static void text_is_legible_on_any_other_colour(struct kunit *test)
{
	static const u32 colours[2][TINYEPD_CONSOLE_COLOURS] = {
		{ 0x0000aa, 0x000000, 0x00aa00, 0xffffff, 0xaaaaaa, [WHITE] = 0xffffff },
		{ 0x0015, 0x0000, 0x0540, 0xffff, 0xad55, [WHITE] = 0xffff },
	};
	static const u8 lumas[TINYEPD_CONSOLE_COLOURS] = { 19, 0, 99, 255, 170, [WHITE] = 255 };
	int i, threshold;

	for (threshold = 16; threshold < 256; threshold += 56) {
		for (i = 0; i < 2 * 5 * 5; i++) {
			const int text = i % 5, background = i / 5 % 5, format = i / 25;
			const struct tinyepd_console console = {
				colours[format], 4 >> format, &tinyepd_black_and_white, threshold
			};
			const bool on_white = lumas[background] >= threshold;
			const bool white = lumas[text] >= threshold;
			const int used = tinyepd_text_colour(&console, text, background);

			KUNIT_EXPECT_EQ(test, tinyepd_background_colour(&console, background),
					background);
			if (text == background || white != on_white)
				KUNIT_EXPECT_EQ(test, used, text);
			else
				KUNIT_EXPECT_NE(test, lumas[used] >= threshold, on_white);
		}
	}
}

/* Not even the ends of this user's palette are pure, so a dither would put grey into them. */
static void nothing_is_grey(struct kunit *test)
{
	static const u32 colours[] = { 0x101010, 0x555555, 0xaaaaaa, 0xeeeeee, [WHITE] = 0xffffff };
	const struct tinyepd_console console = { colours, 4, &tinyepd_four_greys, 16 };
	int text, background;

	for (background = 0; background < 4; background++) {
		const int drawn = background < 2 ? BLACK : WHITE, other = BLACK + WHITE - drawn;

		KUNIT_EXPECT_EQ(test, tinyepd_background_colour(&console, background), drawn);
		for (text = 0; text < 4; text++)
			KUNIT_EXPECT_EQ(test, tinyepd_text_colour(&console, text, background),
					text == background ? drawn : other);
	}
}

static void text_is_legible_on_a_coloured_ink(struct kunit *test)
{
	static const u32 colours[] = { 0x000000, 0xaa0000, 0xff5555, [WHITE] = 0xffffff };
	const struct tinyepd_console console = { colours, 4, &tinyepd_with_red, 128 };

	KUNIT_EXPECT_EQ(test, tinyepd_text_colour(&console, 2, 1), BLACK);
	KUNIT_EXPECT_EQ(test, tinyepd_text_colour(&console, 1, 0), 1);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(text_is_legible_on_any_other_colour),
	KUNIT_CASE(nothing_is_grey),
	KUNIT_CASE(text_is_legible_on_a_coloured_ink),
	{ }
};

static struct kunit_suite console_suite = { .name = "tinyepd_console", .test_cases = cases };

kunit_test_suite(console_suite);
