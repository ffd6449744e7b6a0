// SPDX-License-Identifier: GPL-2.0-only
#include "helpers.h"
#include "picture/convert.h"
#include "reference.h"

#define FIRST_WITH_COLOUR	2

struct conversion {
	struct tinyepd_source source;
	int width, height;	/* of the source */
	int threshold;
	enum tinyepd_dither dither;
	bool invert;
	int palette;		/* its place in the list above */
};

/* The result is good until the next call. */
static const struct tinyepd_change *convert_to(struct tinyepd_picture *picture,
					       const struct conversion *c, struct drm_rect clip)
{
	static struct tinyepd_change change;
	static struct tinyepd_tone tone;

	tinyepd_change_clear(&change);
	tinyepd_tone_init(&tone, palettes[c->palette], c->threshold, c->dither, c->invert);
	tinyepd_convert(picture, &c->source, &clip, &tone, &change);

	return &change;
}

static const struct tinyepd_change *convert(struct tinyepd_bitmap *bitmap,
					    const struct conversion *c, struct drm_rect clip)
{
	struct tinyepd_picture picture = picture_of(*bitmap);

	return convert_to(&picture, c, clip);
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
	const struct conversion c = { { row, 0, 4, 0 }, .threshold = threshold,
				      .dither = TINYEPD_DITHER_ORDERED };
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

static int number_of(const struct tinyepd_palette *palette, u32 rgb)
{
	int i;

	for (i = 0; i < palette->count; i++)
		if (palette->inks[i].rgb == rgb)
			return palette->inks[i].ink;

	return -1;
}

/* Returns the window around the bytes that change. */
static struct drm_rect naive_convert(struct tinyepd_picture *picture, const struct conversion *c,
				     const struct drm_rect *clip)
{
	const struct tinyepd_palette *palette = palettes[c->palette];
	struct reference reference = { { }, palette->count, c->threshold, c->dither, c->invert };
	struct drm_rect changed = { };
	int i, turn;

	for (i = 0; i < palette->count; i++)
		reference.inks[i] = palette->inks[i].rgb;

	for (i = 0; i < c->width * c->height; i++) {
		int x = i % c->width, y = i / c->width, gx = x, gy = y;
		const u8 *pixel = c->source.pixels + y * c->source.pitch + x * c->source.cpp;
		int ink, width = c->width, height = c->height;

		for (turn = 0; turn < c->source.rotation; turn += 90) {
			swap(gx, gy);
			gy = width - 1 - gy;
			swap(width, height);
		}
		ink = number_of(palette, reference_ink(&reference,
						       reference_rgb(pixel, c->source.cpp),
						       gx, gy));
		if (contains(clip, x, y) && ink != ink_at(picture, gx, gy)) {
			set_ink(picture, gx, gy, ink);
			tinyepd_cover(&changed, &DRM_RECT_INIT(gx / 8, gy, 1, 1));
		}
	}

	return changed;
}

/* Paints areas of one colour, which the conversion takes a short cut through. Some are pure. */
static void flatten(struct rnd_state *random, const struct conversion *c, u8 *pixels)
{
	static const u32 pure[] = { 0x00000000, 0x00ffffff, 0xffffffff };
	int areas, i;

	for (areas = below(random, 4); areas; areas--) {
		const int left = below(random, 20) - 10, top = below(random, 12) - 6;
		const struct drm_rect area = DRM_RECT_INIT(left, top, below(random, 50), 18);
		const int pick = below(random, 2 * ARRAY_SIZE(pure));
		const __le32 colour = cpu_to_le32(pick < ARRAY_SIZE(pure) ? pure[pick] :
						  prandom_u32_state(random));

		/* A few pixels keep their noise. */
		for (i = 0; i < c->width * c->height; i++)
			if (contains(&area, i % c->width, i / c->width) && below(random, 30))
				memcpy(pixels + i / c->width * c->source.pitch +
				       i % c->width * c->source.cpp, &colour, c->source.cpp);
	}
}

static void check_random_case(struct kunit *test, struct rnd_state *random, int round)
{
	struct conversion c = {
		.source = { .cpp = round & 4 ? 2 : 4, .rotation = 90 * (round & 3) },
		.width = 1 + below(random, 41),
		.height = 1 + below(random, 24),
		.threshold = below(random, 256),
		.dither = below(random, 2),
		.invert = below(random, 2),
		.palette = round / 8 % ARRAY_SIZE(palettes),
	};
	struct tinyepd_picture picture = random_picture(test, random,
							round & 1 ? c.height : c.width,
							round & 1 ? c.width : c.height,
							palettes[c.palette]->depth);
	struct tinyepd_picture expected = copy_of(test, &picture), before = copy_of(test, &picture);
	struct drm_rect clip = { below(random, 30) - 9, below(random, 24) - 9 }, window;
	const struct tinyepd_change *change;
	size_t size, i;
	u8 *pixels;

	clip.x2 = clip.x1 + below(random, 50);
	clip.y2 = clip.y1 + below(random, 50);
	c.source.pitch = c.width * c.source.cpp + below(random, 10);
	size = (c.height - 1) * c.source.pitch + c.width * c.source.cpp;
	pixels = memory(test, size);
	c.source.pixels = pixels;
	prandom_bytes_state(random, pixels, size);
	flatten(random, &c, pixels);

	change = convert_to(&picture, &c, clip);
	window = naive_convert(&expected, &c, &clip);
	KUNIT_ASSERT_TRUE_MSG(test, same_picture(&picture, &expected), "round %d", round);
	KUNIT_ASSERT_TRUE_MSG(test, drm_rect_equals(&change->window, &window), "round %d", round);

	for (i = 0; i < change->count; i++)
		*tinyepd_byte(&before, change->flips[i].offset) ^= change->flips[i].bits;
	KUNIT_ASSERT_TRUE_MSG(test, same_picture(&before, &picture), "flips of round %d", round);
}

static void agrees_with_a_naive_conversion(struct kunit *test)
{
	struct rnd_state random;
	int round;

	prandom_seed_state(&random, 1);
	for (round = 0; round < 1000 * ARRAY_SIZE(palettes); round++)
		check_random_case(test, &random, round);
}

/* Counts the inks in one tile of the pattern, for a colour that is given as @cpp bytes. */
static void count_tile(struct conversion c, u32 pixel, int cpp, int *counts)
{
	u8 bits[TINYEPD_MAX_DEPTH][8] = { }, row[8 * 4];
	struct tinyepd_picture tile = {
		{ { bits[0], 8, 8 }, { bits[1], 8, 8 }, { bits[2], 8, 8 } }, TINYEPD_MAX_DEPTH
	};
	int i;

	for (i = 0; i < 8 * cpp; i++)
		row[i] = pixel >> 8 * (i % cpp);
	c.source = (struct tinyepd_source){ row, 0, cpp, 0 };
	convert_to(&tile, &c, DRM_RECT_INIT(0, 0, 8, 8));

	memset(counts, 0, BIT(TINYEPD_MAX_DEPTH) * sizeof(*counts));
	for (i = 0; i < 64; i++)
		counts[ink_at(&tile, i % 8, i / 8)]++;
}

static void pure_inks_pass_untouched(struct kunit *test)
{
	int round, i, counts[BIT(TINYEPD_MAX_DEPTH)];

	for (round = 0; round < 6 * ARRAY_SIZE(palettes); round++) {
		const struct conversion c = {
			.threshold = 1 + round % 3 * 127, .dither = round % 2, .palette = round / 6
		};

		for (i = 0; i < palettes[c.palette]->count; i++) {
			const int ink = palettes[c.palette]->inks[i].ink;
			const u32 rgb = palettes[c.palette]->inks[i].rgb;

			count_tile(c, rgb, 4, counts);
			KUNIT_EXPECT_EQ_MSG(test, counts[ink], 64, "%06x, round %d", rgb, round);
			count_tile(c, (rgb >> 8 & 0xf800) | (rgb >> 5 & 0x07e0) | (rgb >> 3 & 0x1f),
				   2, counts);
			KUNIT_EXPECT_EQ_MSG(test, counts[ink], 64, "%06x as RGB565", rgb);
		}
	}
}

static void greys_are_the_nearest_level_or_keep_the_shade(struct kunit *test)
{
	static const int inks[] = { TINYEPD_BLACK, TINYEPD_DARK, TINYEPD_LIGHT, TINYEPD_WHITE };
	struct conversion c = { .threshold = 128, .palette = 1 };
	int grey, sum, i, counts[BIT(TINYEPD_MAX_DEPTH)];

	for (grey = 0; grey < 256; grey++) {
		c.dither = TINYEPD_DITHER_NONE;
		count_tile(c, grey * 0x010101, 4, counts);
		KUNIT_EXPECT_EQ(test, counts[inks[DIV_ROUND_CLOSEST(grey, 0x55)]], 64);

		c.dither = TINYEPD_DITHER_ORDERED;
		count_tile(c, grey * 0x010101, 4, counts);
		for (sum = 0, i = 0; i < 4; i++)
			sum += counts[inks[i]] * i * 0x55;
		KUNIT_EXPECT_LE_MSG(test, abs(sum - 64 * grey), 64 * 3, "grey %d", grey);
	}
}

/* A grey with a slight cast too, as smoothed text has after JPEG or RGB565. */
static void grey_gets_no_colour(struct kunit *test)
{
	struct conversion c = { .threshold = 128 };
	int grey, counts[BIT(TINYEPD_MAX_DEPTH)];

	for (c.palette = FIRST_WITH_COLOUR; c.palette < ARRAY_SIZE(palettes); c.palette++) {
		for (grey = 0; grey < 256; grey += 3) {
			c.dither = TINYEPD_DITHER_ORDERED;
			count_tile(c, grey * 0x010101, 4, counts);
			KUNIT_EXPECT_EQ(test, counts[TINYEPD_WHITE], (grey + 2) / 4);
			KUNIT_EXPECT_EQ(test, counts[TINYEPD_BLACK], 64 - (grey + 2) / 4);

			c.dither = TINYEPD_DITHER_NONE;
			count_tile(c, min(grey + 30, 255) << 16 | grey * 0x0101, 4, counts);
			KUNIT_EXPECT_EQ(test, counts[TINYEPD_BLACK] + counts[TINYEPD_WHITE], 64);
		}
	}
}

static void colours_get_the_nearest_ink_or_a_mix(struct kunit *test)
{
	static const struct {
		int palette;
		u32 rgb;
		enum tinyepd_ink nearest, others;
		int dithered;	/* pixels of a tile with the nearest ink, and not @others */
	} rows[] = {
		{ 2, 0xc00000, TINYEPD_RED, TINYEPD_BLACK, 48 },
		{ 2, 0xffc0c0, TINYEPD_WHITE, TINYEPD_RED, 48 },
		{ 2, 0x0000ff, TINYEPD_BLACK, TINYEPD_WHITE, 57 },
		{ 3, 0xffff40, TINYEPD_YELLOW, TINYEPD_WHITE, 48 },
		{ 4, 0xff4000, TINYEPD_RED, TINYEPD_YELLOW, 48 },
		{ 5, 0x4040ff, TINYEPD_BLUE, TINYEPD_WHITE, 48 },
		{ 5, 0x40ff00, TINYEPD_GREEN, TINYEPD_YELLOW, 48 },
		{ 6, 0xff6000, TINYEPD_ORANGE, TINYEPD_RED, 50 },
	};
	int i, counts[BIT(TINYEPD_MAX_DEPTH)];

	for (i = 0; i < ARRAY_SIZE(rows); i++) {
		struct conversion c = { .threshold = 128, .palette = rows[i].palette };

		count_tile(c, rows[i].rgb, 4, counts);
		KUNIT_EXPECT_EQ_MSG(test, counts[rows[i].nearest], 64, "%06x", rows[i].rgb);
		c.dither = TINYEPD_DITHER_ORDERED;
		count_tile(c, rows[i].rgb, 4, counts);
		KUNIT_EXPECT_EQ_MSG(test, counts[rows[i].nearest], rows[i].dithered, "%06x",
				    rows[i].rgb);
		KUNIT_EXPECT_EQ(test, counts[rows[i].others], 64 - rows[i].dithered);
	}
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

static struct kunit_case cases[] = {
	KUNIT_CASE(white_from_128_up),
	KUNIT_CASE(console_colours_pass_the_presets_threshold),
	KUNIT_CASE(rotation_is_counter_clockwise),
	KUNIT_CASE(dither_keeps_the_shade),
	KUNIT_CASE(agrees_with_a_naive_conversion),
	KUNIT_CASE(pure_inks_pass_untouched),
	KUNIT_CASE(greys_are_the_nearest_level_or_keep_the_shade),
	KUNIT_CASE(grey_gets_no_colour),
	KUNIT_CASE(colours_get_the_nearest_ink_or_a_mix),
	KUNIT_CASE(reads_the_frame_in_row_order),
	{ }
};

static struct kunit_suite convert_suite = { .name = "tinyepd_convert", .test_cases = cases };

kunit_test_suite(convert_suite);
