// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bytes that each controller is sent. The LUTs expected here are the ones
 * that GxEPD2 de82887 and Waveshare's library 86aa993 put on the wire.
 */

#include "controller.h"
#include "helpers.h"

struct fixture {
	struct tinyepd_controller ctl;
	struct tinyepd_bitmap shown, next;
};

/* The glass is white, and the next picture black. */
static struct fixture *plug_in(struct kunit *test, const char *name)
{
	const struct spi_device_id *id = tinyepd_spi_ids;
	struct fixture *f = memory(test, sizeof(*f));
	const struct tinyepd_panel *panel;

	while (strcmp(id->name, name))
		id++;
	panel = (const struct tinyepd_panel *)id->driver_data;
	f->ctl = (struct tinyepd_controller){
		.panel = panel,
		.waveforms = { panel->partial, panel->fast, panel->full },
		.tuning = { .vcom = -1, .border = -1 },
	};
	f->shown = white_bitmap(test, panel->width, panel->height);
	f->next = white_bitmap(test, panel->width, panel->height);
	memset(f->next.bits, 0, tinyepd_size(&f->next));
	fake_bus = (struct fake_bus){ .percent = 100 };

	return f;
}

/* What was sent since the last call. */
static const char *sent(void)
{
	fake_bus.wire[fake_bus.length ?: 1] = '\0';
	fake_bus.length = 0;
	return fake_bus.wire + 1;
}

/* The tables below break their lines where the wire has a space. */
static const char *joined(struct kunit *test, const char *text)
{
	return strreplace(memcpy(memory(test, strlen(text) + 1), text, strlen(text)), '\n', ' ');
}

static int show(struct fixture *f, enum tinyepd_refresh kind)
{
	const struct tinyepd_update update = {
		kind, f->ctl.waveforms[kind], &f->shown, &f->next, { { { 6, 120, 8, 144 } }, 1 },
	};

	sent();
	return tinyepd_controller_show(&f->ctl, &update);
}

#define SSD_ALL		"44:000f 45:00002701 4e:00 4f:0000 "
#define SSD_DIGIT	"44:0607 45:78008f00 4e:06 4f:7800 "
#define UC_DIGIT	"91 90:303f0078008f01 "

static const struct sequence {
	const char *name, *first, *digit, *sleep;
} sequences[] = {
	{ "gde029a1",
	  "reset 01:270100 11:03 0c:d7d69d 2c:a8 3a:1a 3b:08 32:50aa55aa11<15>ffff1f<7> "
	  SSD_ALL "24:00*4736 22:c0 20~ 22:c7 20~ "
	  SSD_ALL "24:00*4736 32:10181808181808<13>13144412<6>",
	  "22:c0 20~ 22:c4 20~ " SSD_DIGIT "24:00*48",
	  "22:c3 20~ 10:01 off" },
	{ "gdey029t94",
	  "reset 12~ 01:270100 11:03 18:80 21:0080 3c:05 "
	  SSD_ALL "26:00*4736 " SSD_ALL "24:00*4736 22:c0 20~ 22:f7 20~ "
	  SSD_ALL "26:00*4736 " SSD_ALL "24:00*4736 21:0080 3c:80",
	  "22:c0 20~ 22:fc 20~ " SSD_DIGIT "26:00*48 " SSD_DIGIT "24:00*48",
	  "22:83 20~ 10:01 off" },
	{ "epd2in9d",
	  "reset 61:800128 00:1f 50:97 10:ff*4736 13:00*4736 04~ 12~ 10:00*4736 13:00*4736\n"
	  "01:03002b2b03 06:171717 00:bf 30:3a 82:12 20:001901000001<38> 21:001901000001<36>\n"
	  "22:801901000001<36> 23:401901000001<36> 24:001901000001<36> 50:17",
	  "92 " UC_DIGIT "12~ 92 " UC_DIGIT "10:00*48 92 " UC_DIGIT "13:00*48 92",
	  "02~ 07:a5 off" },
	{ "epd7in5-v2",
	  "reset 01:07073f3f 06:17172817 15:00 60:22 61:032001e0 00:1f 50:2907 10:ff*48000\n"
	  "13:00*48000 04~ 12~ 00:1f e0:02 e5:6e 50:a907",
	  "92 12~",
	  "02~ 07:a5 off" },
};

KUNIT_ARRAY_PARAM_DESC(sequence, sequences, name);

static void starts_updates_and_sleeps(struct kunit *test)
{
	const struct sequence *expected = test->param_value;
	struct fixture *f = plug_in(test, expected->name);
	const char *after_pixels;

	KUNIT_EXPECT_EQ(test, show(f, TINYEPD_FULL), 0);
	KUNIT_EXPECT_STREQ(test, sent(), joined(test, expected->first));
	KUNIT_EXPECT_EQ(test, show(f, TINYEPD_PARTIAL), 0);
	after_pixels = strstr(sent(), ":00*48 ");
	KUNIT_ASSERT_NOT_NULL(test, after_pixels);
	KUNIT_EXPECT_STREQ(test, after_pixels + strlen(":00*48 "), expected->digit);
	KUNIT_EXPECT_EQ(test, tinyepd_controller_sleep(&f->ctl), 0);
	KUNIT_EXPECT_STREQ(test, sent(), expected->sleep);
	KUNIT_EXPECT_EQ(test, tinyepd_controller_sleep(&f->ctl), 0);
	KUNIT_EXPECT_STREQ(test, sent(), "");
}

static const struct waveform {
	const char *name;
	enum tinyepd_refresh kind;
	const char *bytes;
} waveforms[] = {
	{ "htew0213i5f", TINYEPD_FAST,
	  "00:bf0d 82:08 20:000800000002602828000001001400000001001212000001<20>\n"
	  "21:400800000002902828000001401400000001a01212000001<18>\n"
	  "22:400800000002902828000001401400000001a01212000001<18>\n"
	  "23:800800000002902828000001801400000001501212000001<18>\n"
	  "24:800800000002902828000001801400000001501212000001<18> 50:97" },
	{ "epd2in13-v3", TINYEPD_FULL,
	  "32:804a40<9>404a80<9>804a40<9>404a80<21>0f<6>0f00000f0000020f<6>01<62>222222222222000000\n"
	  "3f:22 03:17 04:410032 2c:36" },
	{ "epd2in13-v3", TINYEPD_PARTIAL,
	  "32:0040<10>8080<10>4040<11>80<22>14<6>01<6>01<69>222222222222000000\n"
	  "3f:22 03:17 04:410032 2c:36 37:<5>4000000000" },
	{ "epd2in9-v2", TINYEPD_FAST,
	  "32:8066<6>400000001066<6>200000008066<6>400000001066<6>20<15>140800000000020a0a000a0a0001<42>14080001000001<6>01<14>444444444444000000\n"
	  "3f:22 03:17 04:410032 2c:36" },
	{ "epd2in9-v2", TINYEPD_PARTIAL,
	  "32:0040<10>8080<10>4040<11>80<22>0a<5>0101<6>01<69>222222222222000000\n"
	  "3f:22 03:17 04:41b032 2c:36 37:<5>4000000000" },
	{ "epd2in13-v4", TINYEPD_FAST, "3c:05 1a:64" },
	{ "epd4in2-v2", TINYEPD_FAST, "21:4000 3c:05 1a:6e" },
	{ "epd7in5-v2", TINYEPD_FAST, "00:1f e0:02 e5:5a 50:2907" },
};

KUNIT_ARRAY_PARAM_DESC(waveform, waveforms, name);

static void sends_the_sources_waveform(struct kunit *test)
{
	const struct waveform *expected = test->param_value;

	KUNIT_EXPECT_EQ(test, show(plug_in(test, expected->name), expected->kind), 0);
	KUNIT_EXPECT_NOT_NULL_MSG(test, strstr(sent(), joined(test, expected->bytes)), "%s",
				  fake_bus.wire);
}

static void wakes_with_the_old_picture_in_the_old_plane(struct kunit *test)
{
	struct fixture *f = plug_in(test, "epd2in9d");

	KUNIT_EXPECT_TRUE(test, tinyepd_controller_can_partial(&f->ctl));
	show(f, TINYEPD_PARTIAL);
	KUNIT_EXPECT_NOT_NULL(test, strstr(sent(), "50:17 10:ff*4736 13:00*4736 04~"));
	KUNIT_EXPECT_FALSE(test, tinyepd_controller_can_partial(&plug_in(test, "epd2in9")->ctl));
}

static void a_failure_stops_the_booster_and_refreshes_nothing(struct kunit *test)
{
	struct fixture *f = plug_in(test, "epd2in9d");

	show(f, TINYEPD_FULL);
	fake_bus.fail_in = 3;
	KUNIT_EXPECT_EQ(test, show(f, TINYEPD_PARTIAL), -EIO);
	KUNIT_EXPECT_STREQ(test, sent(), UC_DIGIT "FAIL 02~ reset off");
	KUNIT_EXPECT_FALSE(test, f->ctl.drove_glass);
}

static void a_wrong_time_is_a_fault_until_it_repeats(struct kunit *test)
{
	static const int percents[][2] = {
		{ 55, 0 }, { 300, 0 }, { 100, 0 }, { 30, -EPROTO }, { 80, -EAGAIN }, { 80, 0 },
		{ 600, -EPROTO }, { 0, -EPROTO }, { 0, -EPROTO },
	};
	struct fixture *f = plug_in(test, "epd2in9d");
	int i;

	for (i = 0; i < ARRAY_SIZE(percents); i++) {
		fake_bus.percent = percents[i][0];
		KUNIT_EXPECT_EQ_MSG(test, show(f, TINYEPD_FULL), percents[i][1], "step %d", i);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(starts_updates_and_sleeps, sequence_gen_params),
	KUNIT_CASE_PARAM(sends_the_sources_waveform, waveform_gen_params),
	KUNIT_CASE(wakes_with_the_old_picture_in_the_old_plane),
	KUNIT_CASE(a_failure_stops_the_booster_and_refreshes_nothing),
	KUNIT_CASE(a_wrong_time_is_a_fault_until_it_repeats),
	{ }
};

static struct kunit_suite sequence_suite = { .name = "tinyepd_sequence", .test_cases = cases };

kunit_test_suite(sequence_suite);
