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
	u8 *picture = memory(test, BYTES);
	struct rnd_state random;
	int round, x;

	prandom_seed_state(&random, 5);
	for (round = 0; round < 300; round++) {
		struct tinyepd_plane plane = { .bits = BIT(round % 3) };
		u8 *out = memory(test, BYTES * plane.bits);

		plane.codes[TINYEPD_BLACK] = below(&random, BIT(plane.bits));
		plane.codes[TINYEPD_WHITE] = below(&random, BIT(plane.bits));
		prandom_bytes_state(&random, picture, BYTES);

		tinyepd_encode(out, picture, BYTES, &plane);
		for (x = 0; x < BYTES * 8; x++)
			KUNIT_ASSERT_EQ(test, field(out, x, plane.bits),
					plane.codes[field(picture, x, 1)]);
		KUNIT_ASSERT_EQ(test, tinyepd_plane_is_plain(&plane),
				plane.bits == 1 && !memcmp(out, picture, BYTES));
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE(each_pixel_gets_its_inks_code),
	{ }
};

static struct kunit_suite encode_suite = { .name = "tinyepd_encode", .test_cases = cases };

kunit_test_suite(encode_suite);
