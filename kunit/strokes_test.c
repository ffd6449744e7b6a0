// SPDX-License-Identifier: GPL-2.0-only
#include "helpers.h"
#include "picture/strokes.h"

/* A frame, the settings, and the picture that they give. */
struct scene {
	struct tinyepd_source source;
	int width, height;	/* of the source */
	struct tinyepd_tone tone;
	struct tinyepd_change change;
	struct tinyepd_picture picture;
	struct rnd_state *random;
	void *scratch;
};

static struct scene *make_scene(struct kunit *test, struct rnd_state *random, int width, int height,
				int cpp, int rotation, const struct tinyepd_palette *palette)
{
	const int across = rotation % 180 ? height : width, down = rotation % 180 ? width : height;
	struct scene *s = memory(test, sizeof(*s));

	s->source = (struct tinyepd_source){
		memory(test, width * height * cpp), width * cpp, cpp, rotation
	};
	s->width = width;
	s->height = height;
	s->random = random;
	s->picture = random_picture(test, random, across, down, palette->depth);
	s->scratch = memory(test, tinyepd_strokes_scratch_size(across));
	tinyepd_tone_init(&s->tone, palette, 128, TINYEPD_DITHER_AUTO, false);

	return s;
}

static u8 *pixel_at(const struct scene *s, int x, int y)
{
	return (u8 *)s->source.pixels + clamp(y, 0, s->height - 1) * s->source.pitch +
	       clamp(x, 0, s->width - 1) * s->source.cpp;
}

static void fill(struct scene *s, struct drm_rect rect, u32 rgb)
{
	const u16 narrow = (rgb >> 8 & 0xf800) | (rgb >> 5 & 0x07e0) | (rgb >> 3 & 0x001f);
	int x, y;

	for (y = rect.y1; y < min(rect.y2, s->height); y++) {
		for (x = rect.x1; x < min(rect.x2, s->width); x++) {
			if (s->source.cpp == 2)
				put_unaligned_le16(narrow, pixel_at(s, x, y));
			else
				put_unaligned_le32(rgb, pixel_at(s, x, y));
		}
	}
}

static struct drm_rect all_of(const struct scene *s)
{
	return DRM_RECT_INIT(0, 0, s->width, s->height);
}

/* Mostly as thin as a stroke. Returns where it is. */
static struct drm_rect add_shape(struct scene *s)
{
	const int x = below(s->random, s->width), y = below(s->random, s->height);
	const int width = 1 + below(s->random, below(s->random, 2) ? 6 : 30);
	const int height = 1 + below(s->random, below(s->random, 2) ? 6 : 30);

	fill(s, DRM_RECT_INIT(x, y, width, height), prandom_u32_state(s->random));
	return DRM_RECT_INIT(x, y, width, height);
}

static void draw_page(struct scene *s)
{
	int i;

	fill(s, all_of(s), prandom_u32_state(s->random));
	for (i = 0; i < 12; i++)
		add_shape(s);
}

static void convert(struct scene *s, struct tinyepd_picture *picture, struct drm_rect clip)
{
	tinyepd_change_clear(&s->change);
	tinyepd_convert_strokes(picture, &s->source, &clip, &s->tone, &s->change, s->scratch);
}

static void damage_gives_the_bits_of_the_whole(struct kunit *test)
{
	struct rnd_state random;
	int round, step;

	prandom_seed_state(&random, 29);
	for (round = 0; round < 8 * ARRAY_SIZE(palettes); round++) {
		const int width = 1 + below(&random, 60), height = 1 + below(&random, 44);
		struct scene *s = make_scene(test, &random, width, height, round & 4 ? 2 : 4,
					     round % 4 * 90, palettes[round / 8]);
		struct tinyepd_picture whole = copy_of(test, &s->picture);

		tinyepd_tone_init(&s->tone, palettes[round / 8], 64 + below(&random, 128),
				  TINYEPD_DITHER_AUTO, below(&random, 2));
		draw_page(s);
		convert(s, &s->picture, all_of(s));
		for (step = 0; step < 6; step++) {
			convert(s, &s->picture, add_shape(s));
			convert(s, &whole, all_of(s));
			KUNIT_ASSERT_TRUE_MSG(test, same_picture(&s->picture, &whole),
					      "round %d, step %d", round, step);
		}
	}
}

static void pure_inks_arrive_as_they_are(struct kunit *test)
{
	struct rnd_state random;
	int round, i;

	prandom_seed_state(&random, 30);
	for (round = 0; round < 2 * ARRAY_SIZE(palettes); round++) {
		const struct tinyepd_palette *palette = palettes[round / 2];
		struct scene *s = make_scene(test, &random, 45, 30, round % 2 ? 2 : 4, 0, palette);
		struct tinyepd_picture expected = copy_of(test, &s->picture);

		/* Specks on a flat background would be strokes. */
		for (i = 0; i < s->width * s->height; i++) {
			const int x = i % s->width, y = i / s->width;
			const int ink = below(&random, 4) ? x / 7 % palette->count :
					below(&random, palette->count);

			fill(s, DRM_RECT_INIT(x, y, 1, 1), palette->inks[ink].rgb);
			set_ink(&expected, x, y, palette->inks[ink].ink);
		}
		convert(s, &s->picture, all_of(s));
		KUNIT_EXPECT_TRUE_MSG(test, same_picture(&s->picture, &expected), "%s",
				      palette->name);
	}
}

/* Returns a bit for each ink that the picture has in @rect. */
static int inks_in(const struct scene *s, struct drm_rect rect)
{
	int x, y, inks = 0;

	for (y = rect.y1; y < rect.y2; y++)
		for (x = rect.x1; x < rect.x2; x++)
			inks |= BIT(ink_at(&s->picture, x, y));

	return inks;
}

static void a_line_is_solid_and_so_is_its_halo(struct kunit *test)
{
	static const struct {
		const struct tinyepd_palette *palette;
		u32 paper, line;
		enum tinyepd_ink halo, ink;
	} lines[] = {
		{ &tinyepd_black_and_white, 0xffffff, 0xcccccc, TINYEPD_WHITE, TINYEPD_BLACK },
		{ &tinyepd_black_and_white, 0xffffff, 0xffff00, TINYEPD_WHITE, TINYEPD_BLACK },
		{ &tinyepd_black_and_white, 0x202020, 0x606060, TINYEPD_BLACK, TINYEPD_WHITE },
		{ &tinyepd_black_and_white, 0x2196f3, 0xffffff, TINYEPD_BLACK, TINYEPD_WHITE },
		{ &tinyepd_four_greys, 0xffffff, 0x999999, TINYEPD_WHITE, TINYEPD_BLACK },
		{ &tinyepd_with_red, 0xffffff, 0xff9090, TINYEPD_WHITE, TINYEPD_RED },
		{ &tinyepd_with_red, 0xffffff, 0x2196f3, TINYEPD_WHITE, TINYEPD_BLACK },
		{ &tinyepd_six_colours, 0xffffff, 0x2196f3, TINYEPD_WHITE, TINYEPD_BLUE },
		{ &tinyepd_six_colours, 0xffffff, 0xf0e000, TINYEPD_WHITE, TINYEPD_BLACK },
		{ &tinyepd_six_colours, 0x121212, 0xffc107, TINYEPD_BLACK, TINYEPD_YELLOW },
		{ &tinyepd_six_colours, 0xc62828, 0xffffff, TINYEPD_RED, TINYEPD_WHITE },
	};
	struct rnd_state random;
	int i;

	prandom_seed_state(&random, 31);
	for (i = 0; i < ARRAY_SIZE(lines); i++) {
		struct scene *s = make_scene(test, &random, 24, 16, 4, 0, lines[i].palette);

		fill(s, all_of(s), lines[i].paper);
		fill(s, DRM_RECT_INIT(10, 0, 2, 16), lines[i].line);
		convert(s, &s->picture, all_of(s));
		KUNIT_EXPECT_EQ_MSG(test, inks_in(s, DRM_RECT_INIT(10, 0, 2, 16)),
				    BIT(lines[i].ink), "line %d", i);
		KUNIT_EXPECT_EQ_MSG(test, inks_in(s, DRM_RECT_INIT(8, 0, 2, 16)),
				    BIT(lines[i].halo), "halo %d", i);
	}
}

/* A black stem as a browser smooths it for an LCD, at each third of a pixel. */
static void smoothed_text_has_no_fringe(struct kunit *test)
{
	static const u32 stems[][3] = {
		{ 0xffe3aa, 0x553955, 0xaae3ff }, { 0xffffe3, 0xaa5539, 0x55aae3 },
		{ 0xe3aa55, 0x3955aa, 0xe3ffff },
	};
	struct rnd_state random;
	int i, x;

	prandom_seed_state(&random, 32);
	for (i = 0; i < ARRAY_SIZE(stems); i++) {
		struct scene *s = make_scene(test, &random, 24, 8, 4, 0, &tinyepd_seven_colours);

		fill(s, all_of(s), 0xffffff);
		for (x = 0; x < 3; x++)
			fill(s, DRM_RECT_INIT(10 + x, 0, 1, 8), stems[i][x]);
		convert(s, &s->picture, all_of(s));
		KUNIT_EXPECT_EQ(test, inks_in(s, all_of(s)),
				BIT(TINYEPD_BLACK) | BIT(TINYEPD_WHITE));
	}
}

static int whites_in_square(struct scene *s, int grey)
{
	int i, whites = 0;

	fill(s, all_of(s), 0xffffff);
	fill(s, DRM_RECT_INIT(8, 8, 8, 8), grey * 0x010101);
	convert(s, &s->picture, all_of(s));
	for (i = 0; i < 64; i++)
		whites += ink_at(&s->picture, 8 + i % 8, 8 + i / 8);

	return whites;
}

static void a_fill_keeps_its_tone_up_to_its_edge(struct kunit *test)
{
	struct rnd_state random;
	int grey, last = 0;
	struct scene *s;

	prandom_seed_state(&random, 33);
	s = make_scene(test, &random, 24, 24, 4, 0, &tinyepd_black_and_white);
	for (grey = 0; grey < 256; grey++) {
		const int whites = whites_in_square(s, grey);

		KUNIT_EXPECT_TRUE_MSG(test, whites == last || whites == last + 1, "at %d", grey);
		if (grey >= 64 && grey <= 208)
			KUNIT_EXPECT_EQ(test, whites, (grey + 2) / 4);
		last = whites;
	}
	KUNIT_EXPECT_EQ(test, whites_in_square(s, 0x12), 0);
	KUNIT_EXPECT_EQ(test, whites_in_square(s, 0xf5), 64);
}

static void threshold_and_invert_apply_to_strokes(struct kunit *test)
{
	const struct drm_rect core = DRM_RECT_INIT(10, 0, 1, 8), edge = DRM_RECT_INIT(11, 0, 1, 8);
	struct rnd_state random;
	struct scene *s;
	int i;

	prandom_seed_state(&random, 34);
	s = make_scene(test, &random, 24, 8, 4, 0, &tinyepd_black_and_white);
	fill(s, all_of(s), 0xffffff);
	fill(s, core, 0x404040);
	fill(s, edge, 0xa0a0a0);
	for (i = 0; i < 4; i++) {
		const bool dark = i & 1, invert = i & 2;

		tinyepd_tone_init(&s->tone, &tinyepd_black_and_white, dark ? 255 : 0,
				  TINYEPD_DITHER_AUTO, invert);
		convert(s, &s->picture, all_of(s));
		KUNIT_EXPECT_EQ(test, inks_in(s, core), BIT(invert));
		KUNIT_EXPECT_EQ(test, inks_in(s, edge), BIT(dark == invert));
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE(damage_gives_the_bits_of_the_whole),
	KUNIT_CASE(pure_inks_arrive_as_they_are),
	KUNIT_CASE(a_line_is_solid_and_so_is_its_halo),
	KUNIT_CASE(smoothed_text_has_no_fringe),
	KUNIT_CASE(a_fill_keeps_its_tone_up_to_its_edge),
	KUNIT_CASE(threshold_and_invert_apply_to_strokes),
	{ }
};

static struct kunit_suite strokes_suite = {
	.name = "tinyepd_strokes",
	.test_cases = cases,
};

kunit_test_suite(strokes_suite);
