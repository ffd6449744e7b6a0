// SPDX-License-Identifier: GPL-2.0-only
#include "helpers.h"
#include "picture/encode.h"

#define BYTES	9

static unsigned int field(const u8 *bytes, unsigned int index, unsigned int bits)
{
	unsigned int at = index * bits;

	return bytes[at / 8] >> (8 - bits - at % 8) & (BIT(bits) - 1);
}

static void each_pixel_gets_its_inks_code(struct kunit *test)
{
	struct rnd_state random;
	int round, ink, x;

	prandom_seed_state(&random, 5);
	for (round = 0; round < 900; round++) {
		const struct tinyepd_picture all = random_picture(test, &random, 8 * BYTES, 2, 3);
		struct tinyepd_ram_plane plane = { .bits = BIT(round % 3) };
		u8 *out = memory(test, BYTES * plane.bits);
		struct tinyepd_picture shown = all;

		for (x = 0; x < BYTES * 8; x++)
			set_ink(&shown, x, 1, below(&random, TINYEPD_INKS));

		/* A mode may show fewer layers than the picture has. */
		shown.depth = 1 + round / 3 % all.depth;
		for (ink = 0; ink < TINYEPD_INKS; ink++)
			plane.codes[ink] = below(&random, BIT(plane.bits));

		tinyepd_encode(out, &all, shown.depth, BYTES, BYTES, &plane);
		for (x = 0; x < BYTES * 8; x++)
			KUNIT_ASSERT_EQ(test, field(out, x, plane.bits),
					plane.codes[ink_at(&shown, x, 1)]);
		if (shown.depth == 1)
			KUNIT_ASSERT_EQ(test, tinyepd_plane_is_plain(&plane, 1),
					plane.bits == 1 &&
					!memcmp(out, all.layers[0].bits + BYTES, BYTES));
		else
			KUNIT_ASSERT_FALSE(test, tinyepd_plane_is_plain(&plane, shown.depth));
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE(each_pixel_gets_its_inks_code),
	{ }
};

static struct kunit_suite encode_suite = { .name = "tinyepd_encode", .test_cases = cases };

kunit_test_suite(encode_suite);
