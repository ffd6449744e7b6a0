// SPDX-License-Identifier: GPL-2.0-only
#include "helpers.h"
#include "picture/convert.h"

struct conversion {
	struct tinyepd_source source;
	int width, height;	/* of the source */
	int threshold;
	bool dither, invert;
};

/* The result is good until the next call. */
static const struct tinyepd_change *convert(struct tinyepd_bitmap *bitmap,
					    const struct conversion *c, struct drm_rect clip)
{
	static struct tinyepd_change change;
	struct tinyepd_tone tone;

	tinyepd_change_clear(&change);
	tinyepd_tone_init(&tone, c->threshold, c->dither, c->invert);
	tinyepd_convert(bitmap, &c->source, &clip, &tone, &change);

	return &change;
}

/* A row of eight XRGB8888 pixels, as one byte. */
static u8 convert_row(const u32 *pixels, int threshold)
{
	const struct conversion c = { { pixels, 32, 4, 0 }, .threshold = threshold };
	u8 byte = 0;

	convert(&(struct tinyepd_bitmap){ &byte, 8, 1 }, &c, DRM_RECT_INIT(0, 0, 8, 1));
	return byte;
}

static void white_from_128_up(struct kunit *test)
{
	static const u32 pixels[] = {
		0x7f7f7f, 0x808080, 0xff0000, 0x00ff00, 0x0000ff, 0xff000000, 0xffffff, 0xff00ff,
	};

	KUNIT_EXPECT_EQ(test, convert_row(pixels, 128), 0x52);
}

static void console_colours_pass_the_presets_threshold(struct kunit *test)
{
	static const u32 pixels[] = {
		0x000000, 0x0000aa, 0x00aa00, 0x00aaaa, 0xaa0000, 0xaa00aa, 0xaa5500, 0x555555,
	};

	KUNIT_EXPECT_EQ(test, convert_row(pixels, 16), 0x7f);
}

static void rotation_is_counter_clockwise(struct kunit *test)
{
	/* Three by two, black but for the top left pixel and the one beside it. */
	static const u32 pixels[] = { 0xffffff, 0xffffff, 0, 0, 0, 0 };
	static const u8 expected[4][3] = {
		{ 0xdf, 0x1f }, { 0x3f, 0xbf, 0xbf }, { 0x1f, 0x7f }, { 0x7f, 0x7f, 0x3f },
	};
	int turns;

	for (turns = 0; turns < 4; turns++) {
		const struct conversion c = { { pixels, 12, 4, 90 * turns }, .threshold = 128 };
		struct tinyepd_bitmap bitmap = white_bitmap(test, 3 - turns % 2, 2 + turns % 2);

		convert(&bitmap, &c, DRM_RECT_INIT(0, 0, 3, 2));
		KUNIT_EXPECT_MEMEQ(test, bitmap.bits, expected[turns], bitmap.height);
	}
}

static int white_in_tile(int grey, int threshold)
{
	u32 row[8];
	const struct conversion c = { { row, 0, 4, 0 }, .threshold = threshold, .dither = true };
	u64 tile = 0;

	memset32(row, grey * 0x010101, 8);
	convert(&(struct tinyepd_bitmap){ (u8 *)&tile, 8, 8 }, &c, DRM_RECT_INIT(0, 0, 8, 8));
	return hweight64(tile);
}

static void dither_keeps_the_shade(struct kunit *test)
{
	int level;

	for (level = 0; level < 256; level++) {
		KUNIT_EXPECT_EQ(test, white_in_tile(level, 128), (level + 2) / 4);
		KUNIT_EXPECT_EQ(test, white_in_tile(0, level), 0);
		KUNIT_EXPECT_EQ(test, white_in_tile(255, level), 64);
	}
}

static bool naive_white(const struct conversion *c, int x, int y, int glass_x, int glass_y)
{
	static const int quadrant[2][2] = { { 0, 2 }, { 3, 1 } };
	const u8 *p = c->source.pixels + y * c->source.pitch + x * c->source.cpp;
	int red, green, blue, level = c->threshold;

	if (c->source.cpp == 4) {
		red = p[2];
		green = p[1];
		blue = p[0];
	} else {
		red = (p[1] >> 3) * 33 / 4;
		green = ((p[1] & 7) * 8 + (p[0] >> 5)) * 65 / 16;
		blue = (p[0] & 31) * 33 / 4;
	}
	if (c->dither)
		level = clamp(level - 126 + 64 * quadrant[glass_y % 2][glass_x % 2] +
			      16 * quadrant[glass_y / 2 % 2][glass_x / 2 % 2] +
			      4 * quadrant[glass_y / 4 % 2][glass_x / 4 % 2], 1, 255);

	return ((77 * red + 150 * green + 29 * blue) / 256 >= level) != c->invert;
}

/* Returns the window around the bytes that change. */
static struct drm_rect naive_convert(struct tinyepd_bitmap *bitmap, const struct conversion *c,
				     const struct drm_rect *clip)
{
	struct drm_rect changed = { };
	int i, turn;

	for (i = 0; i < c->width * c->height; i++) {
		int x = i % c->width, y = i / c->width, gx = x, gy = y;
		int width = c->width, height = c->height;
		u8 *byte, bit;

		for (turn = 0; turn < c->source.rotation; turn += 90) {
			swap(gx, gy);
			gy = width - 1 - gy;
			swap(width, height);
		}
		byte = tinyepd_at(bitmap, gx / 8, gy);
		bit = 0x80 >> gx % 8;
		if (contains(clip, x, y) && naive_white(c, x, y, gx, gy) != !!(*byte & bit)) {
			*byte ^= bit;
			tinyepd_cover(&changed, &DRM_RECT_INIT(gx / 8, gy, 1, 1));
		}
	}

	return changed;
}

static void check_random_case(struct kunit *test, struct rnd_state *random, int round)
{
	struct conversion c = {
		.source = { .cpp = round & 4 ? 2 : 4, .rotation = 90 * (round & 3) },
		.width = 1 + below(random, 41),
		.height = 1 + below(random, 41),
		.threshold = below(random, 256),
		.dither = below(random, 2),
		.invert = below(random, 2),
	};
	struct tinyepd_bitmap bitmap = white_bitmap(test, round & 1 ? c.height : c.width,
						    round & 1 ? c.width : c.height);
	struct tinyepd_bitmap expected = white_bitmap(test, bitmap.width, bitmap.height);
	struct drm_rect clip = { below(random, 30) - 9, below(random, 30) - 9 }, window;
	const struct tinyepd_change *change;
	u8 *pixels, *before;
	size_t size, i;

	clip.x2 = clip.x1 + below(random, 50);
	clip.y2 = clip.y1 + below(random, 50);
	c.source.pitch = c.width * c.source.cpp + below(random, 10);
	size = (c.height - 1) * c.source.pitch + c.width * c.source.cpp;
	pixels = memory(test, size);
	c.source.pixels = pixels;
	prandom_bytes_state(random, pixels, size);
	prandom_bytes_state(random, bitmap.bits, tinyepd_size(&bitmap));
	memcpy(expected.bits, bitmap.bits, tinyepd_size(&bitmap));
	before = memcpy(memory(test, tinyepd_size(&bitmap)), bitmap.bits, tinyepd_size(&bitmap));

	change = convert(&bitmap, &c, clip);
	window = naive_convert(&expected, &c, &clip);
	KUNIT_ASSERT_EQ_MSG(test, memcmp(bitmap.bits, expected.bits, tinyepd_size(&bitmap)), 0,
			    "round %d", round);
	KUNIT_ASSERT_TRUE_MSG(test, drm_rect_equals(&change->window, &window), "round %d", round);

	for (i = 0; i < change->count; i++)
		before[change->flips[i].offset] ^= change->flips[i].bits;
	KUNIT_ASSERT_EQ_MSG(test, memcmp(before, bitmap.bits, tinyepd_size(&bitmap)), 0,
			    "the flips of round %d", round);
}

static void agrees_with_a_naive_conversion(struct kunit *test)
{
	struct rnd_state random;
	int round;

	prandom_seed_state(&random, 1);
	for (round = 0; round < 1600; round++)
		check_random_case(test, &random, round);
}

/* The flips are listed as they are made. When turned, a byte takes eight rows at once. */
static void reads_the_frame_in_row_order(struct kunit *test)
{
	static const u32 black[20];
	int turns, i;

	for (turns = 0; turns < 4; turns++) {
		const struct conversion c = { { black, 0, 4, 90 * turns }, .threshold = 128 };
		struct tinyepd_bitmap bitmap = white_bitmap(test, 20, 20);
		const struct tinyepd_change *change;
		int last = INT_MIN;

		change = convert(&bitmap, &c, DRM_RECT_INIT(0, 0, 20, 20));
		KUNIT_ASSERT_EQ(test, change->count, 60);
		for (i = 0; i < change->count; i++) {
			const int x = change->flips[i].offset % 3, y = change->flips[i].offset / 3;
			const int places[] = { 99 * y + x, 99 * x - y, -99 * y - x, -99 * x + y };

			KUNIT_EXPECT_GT_MSG(test, places[turns], last, "%d degrees", 90 * turns);
			last = places[turns];
		}
	}
}

static void text_is_legible_on_any_other_colour(struct kunit *test)
{
	static const u32 palettes[2][5] = {
		{ 0x0000aa, 0x000000, 0x00aa00, 0xffffff, 0xaaaaaa },
		{ 0x0015, 0x0000, 0x0540, 0xffff, 0xad55 },
	};
	static const u8 lumas[] = { 19, 0, 99, 255, 170 };
	int i, threshold;

	for (threshold = 16; threshold < 256; threshold += 56) {
		for (i = 0; i < 2 * 5 * 5; i++) {
			const int text = i % 5, background = i / 5 % 5, format = i / 25;
			const bool on_white = lumas[background] >= threshold;
			const bool white = lumas[text] >= threshold;
			const int used = tinyepd_legible(palettes[format], 5, 4 >> format, text,
							 background, threshold);

			if (text == background || white != on_white)
				KUNIT_EXPECT_EQ(test, used, text);
			else
				KUNIT_EXPECT_NE(test, lumas[used] >= threshold, on_white);
		}
	}
}

static void invert_keeps_the_padding_white(struct kunit *test)
{
	u8 bits[] = { 0x0f, 0xbf, 0xff, 0x3f };

	tinyepd_invert(&(struct tinyepd_bitmap){ bits, 10, 2 });
	KUNIT_EXPECT_MEMEQ(test, bits, "\xf0\x7f\x00\xff", sizeof(bits));
}

static struct kunit_case cases[] = {
	KUNIT_CASE(white_from_128_up),
	KUNIT_CASE(console_colours_pass_the_presets_threshold),
	KUNIT_CASE(rotation_is_counter_clockwise),
	KUNIT_CASE(dither_keeps_the_shade),
	KUNIT_CASE(agrees_with_a_naive_conversion),
	KUNIT_CASE(reads_the_frame_in_row_order),
	KUNIT_CASE(text_is_legible_on_any_other_colour),
	KUNIT_CASE(invert_keeps_the_padding_white),
	{ }
};

static struct kunit_suite convert_suite = { .name = "tinyepd_convert", .test_cases = cases };

kunit_test_suite(convert_suite);
