// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bytes that each controller is sent. The LUTs expected here are the ones
 * that GxEPD2 de82887 and Waveshare's library 86aa993 put on the wire.
 */

#include "chips/controller.h"
#include "helpers.h"
#include "panels/uc81xx_regs.h"

struct fixture {
	struct tinyepd_controller ctl;
	struct tinyepd_picture shown, next;
	struct tinyepd_outcome outcome;
};

/* The glass is white, and the next picture black. */
static struct fixture *plug_in(struct kunit *test, const struct tinyepd_panel *panel)
{
	struct fixture *f = memory(test, sizeof(*f));

	f->ctl.link.panel = panel;
	memcpy(f->ctl.modes, panel->modes, sizeof(panel->modes));
	f->shown = picture_of(white_bitmap(test, panel->width, panel->height));
	f->next = f->shown;
	f->next.layers[0].bits = memory(test, tinyepd_size(f->next.layers));
	for (; f->next.depth < TINYEPD_MAX_DEPTH; f->next.depth++)
		f->next.layers[f->next.depth] = f->next.layers[0];
	memset(&fake_bus, 0, sizeof(fake_bus));

	return f;
}

/* What was sent since the last call. */
static const char *sent(void)
{
	/* The first character is a space. */
	fake_bus.wire[max(fake_bus.length, 1)] = '\0';
	fake_bus.length = 0;
	return fake_bus.wire + 1;
}

/* The tables below break their lines where the wire has a space. */
static const char *joined(struct kunit *test, const char *text)
{
	return strreplace(memcpy(memory(test, strlen(text) + 1), text, strlen(text)), '\n', ' ');
}

static enum tinyepd_fault show(struct fixture *f, enum tinyepd_role role)
{
	struct tinyepd_update update = {
		role, f->ctl.modes[role], &f->shown, &f->next, { { { 6, 120, 8, 144 } }, 1 },
	};
	enum tinyepd_fault fault;

	sent();
	fault = tinyepd_controller_refresh(&f->ctl, &update, &f->outcome);
	if (fault)
		return fault;

	return tinyepd_controller_settle(&f->ctl, &update);
}

#define SSD_ALL		"44:000f 45:00002701 4e:00 4f:0000 "
#define SSD_DIGIT	"44:0607 45:78008f00 4e:06 4f:7800 "
#define UC_DIGIT	"91 90:303f0078008f01 "

static const struct sequence {
	const char *name;
	const struct tinyepd_panel *panel;
	const char *first, *digit, *sleep;
} sequences[] = {
	{ "gde029a1", &tinyepd_2in9,
	  "reset 0c:d7d69d 2c:a8 3a:1a 3b:08 32:50aa55aa11<15>ffff1f<7> 01:270100 11:03 "
	  SSD_ALL "24:00*4736 22:c4 20~\n"
	  "0c:d7d69d 2c:a8 3a:1a 3b:08 32:10181808181808<13>13144412<6> 01:270100 11:03 "
	  SSD_ALL "24:00*4736",
	  "22:c4 20~ " SSD_DIGIT "24:00*48",
	  "22:c3 20~ 10:01 off" },
	{ "gdey029t94", &tinyepd_029t94,
	  "reset 12~ (10) 21:0080 18:80 01:270100 11:03 3c:05 "
	  SSD_ALL "26:00*4736 " SSD_ALL "24:00*4736 22:f4 20~ 22:83 20~\n"
	  "reset 12~ (10) 21:0080 18:80 01:270100 11:03 3c:80 "
	  SSD_ALL "26:00*4736 " SSD_ALL "24:00*4736",
	  "22:fc 20~ " SSD_DIGIT "26:00*48 " SSD_DIGIT "24:00*48",
	  "22:83 20~ 10:01 off" },
	{ "epd2in9d", &tinyepd_2in9d,
	  "reset 04~ 00:1f 50:97 61:800128 10:ff*4736 13:00*4736 12~ 02~\n"
	  "reset 01:03002b2b03 06:171717 04~ 00:bf 30:3a 82:12 50:97 20:001901000001<38>\n"
	  "21:001901000001<36> 22:801901000001<36> 23:401901000001<36> 24:001901000001<36>\n"
	  "61:800128 50:17 10:00*4736 13:00*4736",
	  "92 " UC_DIGIT "12~ 92 " UC_DIGIT "10:00*48 92 " UC_DIGIT "13:00*48 92",
	  "02~ 07:a5 off" },
	{ "epd7in5-v2", &tinyepd_7in5_v2,
	  "reset 00:1f 01:07073f3f09 06:17172817 15:00 50:2907 60:22 e3:22 e0:02 e5:6e 04~ e0:00\n"
	  "41:00 61:032001e0 10:ff*48000 13:00*48000 12~\n"
	  "00:1f 01:07073f3f09 06:17172817 15:00 50:2907 60:22 e3:22 e0:02 e5:6e 61:032001e0\n"
	  "50:a907",
	  "92 12~",
	  "02~ 07:a5 off" },
};

KUNIT_ARRAY_PARAM_DESC(sequence, sequences, name);

static void starts_updates_and_sleeps(struct kunit *test)
{
	const struct sequence *expected = test->param_value;
	struct fixture *f = plug_in(test, expected->panel);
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
	const struct tinyepd_panel *panel;
	enum tinyepd_role role;
	const char *bytes;
} waveforms[] = {
	{ "htew0213i5f full", &tinyepd_2in13d, TINYEPD_FULL,
	  "00:bf0d 04~ 30:3a 82:08 50:97 20:000800000002602828000001001400000001001212000001<20>\n"
	  "21:400800000002902828000001401400000001a01212000001<18>\n"
	  "22:400800000002902828000001401400000001a01212000001<18>\n"
	  "23:800800000002902828000001801400000001501212000001<18>\n"
	  "24:800800000002902828000001801400000001501212000001<18>" },
	{ "epd2in13-v3 full", &tinyepd_2in13_v3, TINYEPD_FULL,
	  "32:804a40<9>404a80<9>804a40<9>404a80<21>0f<6>0f00000f0000020f<6>01<62>222222222222000000\n"
	  "3f:22 03:17 04:410032 2c:36" },
	{ "epd2in13-v3 partial", &tinyepd_2in13_v3, TINYEPD_PARTIAL,
	  "32:0040<10>8080<10>4040<11>80<22>14<6>01<6>01<69>222222222222000000\n"
	  "3f:22 03:17 04:410032 2c:36 37:<5>4000000000" },
	{ "epd2in9-v2 fast", &tinyepd_2in9_v2, TINYEPD_FAST,
	  "32:8066<6>400000001066<6>200000008066<6>400000001066<6>20<15>140800000000020a0a000a0a0001<42>14080001000001<6>01<14>444444444444000000\n"
	  "3f:22 03:17 04:410032 2c:36" },
	{ "epd2in9-v2 partial", &tinyepd_2in9_v2, TINYEPD_PARTIAL,
	  "32:0040<10>8080<10>4040<11>80<22>0a<5>0101<6>01<69>222222222222000000\n"
	  "3f:22 03:17 04:41b032 2c:36 37:<5>4000000000" },
	{ "epd1in54-v2 partial", &tinyepd_1in54_v2, TINYEPD_PARTIAL,
	  "32:0040<10>8080<10>4040<11>80<22>0f<6>0101<75>222222222222000000\n"
	  "3f:02 03:17 04:41b032 2c:28 37:<5>4000000000" },
	{ "epd2in13-v4 fast", &tinyepd_2in13_v4, TINYEPD_FAST, "18:80 1a:64" },
	{ "epd4in2-v2 fast", &tinyepd_4in2_v2, TINYEPD_FAST, "21:4000 1a:6e" },
	{ "epd7in5-v2 fast", &tinyepd_7in5_v2, TINYEPD_FAST, "e3:22 e0:02 e5:5a" },
};

KUNIT_ARRAY_PARAM_DESC(waveform, waveforms, name);

static void sends_the_sources_waveform(struct kunit *test)
{
	const struct waveform *expected = test->param_value;

	KUNIT_EXPECT_EQ(test, show(plug_in(test, expected->panel), expected->role), 0);
	KUNIT_EXPECT_NOT_NULL_MSG(test, strstr(sent(), joined(test, expected->bytes)), "%s",
				  fake_bus.wire);
}

static void wakes_with_the_old_picture_in_the_old_plane(struct kunit *test)
{
	struct fixture *f = plug_in(test, &tinyepd_2in9d);

	KUNIT_EXPECT_TRUE(test, tinyepd_controller_can_partial(&f->ctl));
	show(f, TINYEPD_PARTIAL);
	KUNIT_EXPECT_NOT_NULL(test, strstr(sent(), "50:17 10:ff*4736 13:00*4736 91"));

	f = plug_in(test, &tinyepd_2in9);
	KUNIT_EXPECT_FALSE(test, tinyepd_controller_can_partial(&f->ctl));
}

static void a_failure_stops_the_booster_and_refreshes_nothing(struct kunit *test)
{
	struct fixture *f = plug_in(test, &tinyepd_2in9d);

	show(f, TINYEPD_FULL);
	fake_bus.fail_in = 3;
	KUNIT_EXPECT_EQ(test, show(f, TINYEPD_PARTIAL), TINYEPD_SPI_FAILED);
	KUNIT_EXPECT_STREQ(test, sent(), UC_DIGIT "FAIL 02~ reset off");
	KUNIT_EXPECT_FALSE(test, f->outcome.run.arrived);
}

static void the_boosters_time_is_not_the_waveforms(struct kunit *test)
{
	struct fixture *f = plug_in(test, &tinyepd_029t94);
	int i;

	show(f, TINYEPD_FULL);

	/* The first of these starts the booster, and the second finds it on. */
	for (i = 0; i < 2; i++) {
		show(f, TINYEPD_PARTIAL);
		KUNIT_EXPECT_EQ(test, f->outcome.booster_ms, i ? 0 : 95);
	}
}

static void a_booster_found_off_is_a_brown_out(struct kunit *test)
{
	struct fixture *f = plug_in(test, &tinyepd_7in5_v2);

	show(f, TINYEPD_FULL);
	fake_bus.silent = true;
	KUNIT_EXPECT_EQ(test, tinyepd_controller_rest(&f->ctl), TINYEPD_WRONG_TIME);
}

/* The fake's BUSY answers each command in its usual time, however often that comes. */
static void a_chip_that_answers_every_start_is_healthy(struct kunit *test)
{
	struct fixture *f = plug_in(test, &tinyepd_1in54b);

	KUNIT_EXPECT_EQ(test, show(f, TINYEPD_FULL), TINYEPD_NO_FAULT);
	KUNIT_EXPECT_NOT_NULL(test, strstr(sent(), "12~ 04~ 04~ 50:17"));
}

/* GxEPD2 measured 69 ms for an SSD1608's stop, and u8g2 has 10. */
static void a_chip_whose_every_stop_is_slow_is_healthy(struct kunit *test)
{
	struct fixture *f = plug_in(test, &tinyepd_2in9);

	fake_bus.extra_ms = 59;
	show(f, TINYEPD_FULL);
	sent();
	KUNIT_EXPECT_EQ(test, tinyepd_controller_rest(&f->ctl), TINYEPD_NO_FAULT);
	KUNIT_EXPECT_STREQ(test, sent(), "22:c3 20~ 22:c0 20~ 22:c3 20~");

	/* That is then its usual time. */
	show(f, TINYEPD_PARTIAL);
	sent();
	KUNIT_EXPECT_EQ(test, tinyepd_controller_rest(&f->ctl), TINYEPD_NO_FAULT);
	KUNIT_EXPECT_STREQ(test, sent(), "22:c3 20~");
}

/* Its libraries have no refresh without PLL. */
static bool needs_busy(const struct tinyepd_panel *panel)
{
	return !panel->otp_full && panel->chip->busy_active_low &&
	       tinyepd_mode_last_write(panel->modes[TINYEPD_FULL], UC_PLL);
}

static void a_silent_chip_gets_no_programming_code(struct kunit *test)
{
	/* The SSD16xx's, and the UC81xx's. */
	static const char *const codes[] = { " 08", " 2a", " 30", " 36", " 39", " a0", " a1" };
	static const struct {
		const struct tinyepd_panel *panel;
	} panels[] = {
#define TINYEPD_PANEL(glass, ...) { .panel = &(glass) },
#include "panels/list.h"
#undef TINYEPD_PANEL
	};
	const struct tinyepd_panel *panel;
	int i, role, n;

	for (i = 0; i < ARRAY_SIZE(panels) * TINYEPD_ROLES; i++) {
		role = i % TINYEPD_ROLES;
		for (panel = panels[i / TINYEPD_ROLES].panel; panel; panel = panel->older) {
			struct fixture *f = plug_in(test, panel);

			if (!panel->modes[role])
				continue;

			fake_bus.silent = true;
			KUNIT_EXPECT_EQ(test, show(f, role),
					needs_busy(panel) ? TINYEPD_BUSY_SILENT : TINYEPD_NO_FAULT);
			KUNIT_EXPECT_EQ(test, f->outcome.run.arrived, !needs_busy(panel));
			for (n = 0; n < ARRAY_SIZE(codes); n++)
				KUNIT_EXPECT_NULL_MSG(test, strstr(fake_bus.wire, codes[n]), "%s",
						      fake_bus.wire);
		}
	}
}

static void each_mode_has_its_own_plane_codes(struct kunit *test)
{
	const char *wire;

	show(plug_in(test, &tinyepd_2in13d), TINYEPD_FULL);
	wire = sent();
	KUNIT_EXPECT_NOT_NULL(test, strstr(wire, "10:ff*2756 13:00*2756 12~"));
	KUNIT_EXPECT_NOT_NULL(test, strstr(wire, "50:07 10:ff*2756 13:ff*2756"));
}

#define UC8159_START	"reset 01:3700 00:cf08 06:c7cc28 04~ "
#define UC8159_REFRESH	UC8159_START \
	"30:3c 41:00 50:77 60:22 61:02800180 82:1e e5:03 10:00*122880 12~ 02~"

static void a_packed_chip_is_proven_once(struct kunit *test)
{
	struct fixture *f = plug_in(test, &tinyepd_7in5);

	KUNIT_EXPECT_EQ(test, show(f, TINYEPD_FULL), 0);
	KUNIT_EXPECT_STREQ(test, sent(), UC8159_START "02~ (500) " UC8159_REFRESH);
	KUNIT_EXPECT_FALSE(test, tinyepd_controller_can_partial(&f->ctl));

	fake_bus.silent = true;
	KUNIT_EXPECT_EQ(test, show(f, TINYEPD_FULL), 0);
	KUNIT_EXPECT_STREQ(test, sent(), UC8159_REFRESH);
}

/* So it would be with an SSD16xx, whose idle BUSY reads as asserted under this name. */
static void a_busy_that_never_ends_is_no_proof(struct kunit *test)
{
	struct fixture *f = plug_in(test, &tinyepd_inky_impression_5in7f);
	int attempt;

	fake_bus.stuck = true;
	for (attempt = 0; attempt < 2; attempt++) {
		KUNIT_EXPECT_EQ(test, show(f, TINYEPD_FULL), TINYEPD_BUSY_STUCK);
		KUNIT_EXPECT_NULL(test, strstr(sent(), " 30"));
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(starts_updates_and_sleeps, sequence_gen_params),
	KUNIT_CASE_PARAM(sends_the_sources_waveform, waveform_gen_params),
	KUNIT_CASE(wakes_with_the_old_picture_in_the_old_plane),
	KUNIT_CASE(a_failure_stops_the_booster_and_refreshes_nothing),
	KUNIT_CASE(the_boosters_time_is_not_the_waveforms),
	KUNIT_CASE(a_booster_found_off_is_a_brown_out),
	KUNIT_CASE(a_chip_that_answers_every_start_is_healthy),
	KUNIT_CASE(a_chip_whose_every_stop_is_slow_is_healthy),
	KUNIT_CASE(a_silent_chip_gets_no_programming_code),
	KUNIT_CASE(each_mode_has_its_own_plane_codes),
	KUNIT_CASE(a_packed_chip_is_proven_once),
	KUNIT_CASE(a_busy_that_never_ends_is_no_proof),
	{ }
};

static struct kunit_suite sequence_suite = { .name = "tinyepd_sequence", .test_cases = cases };

kunit_test_suite(sequence_suite);
