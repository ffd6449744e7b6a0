// SPDX-License-Identifier: GPL-2.0-only
/*
 * The driver's panels and settings, and the overlay's other parameters.
 */

#include <string.h>

#include "lists.h"
#include "util.h"

#define SWITCH	.choices = "|on|off|1|0|yes|no|true|false|", .bare = true
#define ANY	.choices = "*"

const struct panel panels[] = {
	/* make generate: panels */
	{ "gde029a1", "Good Display GDE029A1, 2.9\"", "ssd1608", 128, 296,
	  .palette = "000000 ffffff", .rotation = 90,
	  .longest_ms = 1520 },
	{ "hte029a1", "Heltec HTE029A1, 2.9\"", "ssd1608", 128, 296,
	  .palette = "000000 ffffff", .rotation = 90,
	  .longest_ms = 1520 },
	{ "epd2in9", "Waveshare 2.9\" V1", "ssd1608", 128, 296,
	  .palette = "000000 ffffff", .rotation = 90,
	  .longest_ms = 1520 },
	{ "htew029i6f", "Heltec HTEW029I6F, 2.9\" flexible", "uc8151", 128, 296,
	  .palette = "000000 ffffff", .rotation = 90,
	  .longest_ms = 1540, .has_greys = true },
	{ "epd2in9d", "Waveshare 2.9\" (D)", "uc8151", 128, 296,
	  .palette = "000000 ffffff", .rotation = 90,
	  .longest_ms = 6000, .has_greys = true },
	{ "htew0213i5f", "Heltec HTEW0213I5F, 2.13\" flexible", "uc8151", 104, 212,
	  .palette = "000000 ffffff", .rotation = 90,
	  .longest_ms = 1540, .has_greys = true },
	{ "epd2in13d", "Waveshare 2.13\" (D)", "uc8151", 104, 212,
	  .palette = "000000 ffffff", .rotation = 90,
	  .longest_ms = 1540, .has_greys = true },
	{ "epd2in13-v4", "Waveshare 2.13\" V4", "ssd1680", 122, 250,
	  .palette = "000000 ffffff", .rotation = 90,
	  .longest_ms = 5240, .has_greys = true },
	{ "gdey0213b74", "Good Display GDEY0213B74, 2.13\"", "ssd1680", 122, 250,
	  .palette = "000000 ffffff", .rotation = 90,
	  .longest_ms = 5240, .has_greys = true },
	{ "epd2in13-v3", "Waveshare 2.13\" V3", "ssd1680", 122, 250,
	  .palette = "000000 ffffff", .rotation = 90,
	  .longest_ms = 2420 },
	{ "epd2in9-v2", "Waveshare 2.9\" V2", "ssd1680", 128, 296,
	  .palette = "000000 ffffff", .rotation = 90,
	  .longest_ms = 3840, .has_greys = true },
	{ "gdey029t94", "Good Display GDEY029T94, 2.9\"", "ssd1680", 128, 296,
	  .palette = "000000 ffffff", .rotation = 90,
	  .longest_ms = 3150 },
	{ "epd1in54-v2", "Waveshare 1.54\" V2", "ssd1681", 200, 200,
	  .palette = "000000 ffffff", .rotation = 0,
	  .longest_ms = 5240, .has_greys = true },
	{ "epd4in2-v2", "Waveshare 4.2\" V2", "ssd1683", 400, 300,
	  .palette = "000000 ffffff", .rotation = 0,
	  .longest_ms = 5200, .has_greys = true },
	{ "epd7in5-v2", "Waveshare 7.5\" V2", "uc8179", 800, 480,
	  .palette = "000000 ffffff", .rotation = 0,
	  .longest_ms = 4110, .has_greys = true, .has_older = true },
	{ "epd1in54", "Waveshare 1.54\" V1", "ssd1608", 200, 200,
	  .palette = "000000 ffffff", .rotation = 0,
	  .longest_ms = 1070 },
	{ "epd2in13-v2", "Waveshare 2.13\" V2", "ssd1675", 122, 250,
	  .palette = "000000 ffffff", .rotation = 90,
	  .longest_ms = 1551 },
	{ "epd2in66", "Waveshare 2.66\"", "ssd1680", 152, 296,
	  .palette = "000000 ffffff", .rotation = 90,
	  .longest_ms = 3850 },
	{ "epd2in7-v2", "Waveshare 2.7\" V2", "ssd1680", 176, 264,
	  .palette = "000000 ffffff", .rotation = 90,
	  .longest_ms = 5240, .has_greys = true },
	{ "epd3in7", "Waveshare 3.7\"", "ssd1677", 280, 480,
	  .palette = "000000 ffffff", .rotation = 90,
	  .longest_ms = 1520, .has_greys = true },
	{ "epd3in97", "Waveshare 3.97\"", "ssd1677", 800, 480,
	  .palette = "000000 ffffff", .rotation = 0,
	  .longest_ms = 4280 },
	{ "epd4in2", "Waveshare 4.2\" V1", "uc8176", 400, 300,
	  .palette = "000000 ffffff", .rotation = 0,
	  .longest_ms = 1540, .has_greys = true },
	{ "epd4in26", "Waveshare 4.26\"", "ssd1677", 800, 480,
	  .palette = "000000 ffffff", .rotation = 0,
	  .longest_ms = 4280, .has_greys = true },
	{ "epd5in83", "Waveshare 5.83\" V1", "uc8159", 600, 448,
	  .palette = "000000 ffffff", .rotation = 0,
	  .longest_ms = 14600, .is_fixed = true },
	{ "epd5in83-v2", "Waveshare 5.83\" V2", "uc8179", 648, 480,
	  .palette = "000000 ffffff", .rotation = 0,
	  .longest_ms = 4110, .has_greys = true },
	{ "epd7in5", "Waveshare 7.5\" V1, 640 x 384", "uc8159", 640, 384,
	  .palette = "000000 ffffff", .rotation = 0,
	  .longest_ms = 4270, .is_fixed = true },
	{ "epd13in3k", "Waveshare 13.3\" (K)", "ssd1677", 960, 680,
	  .palette = "000000 ffffff", .rotation = 0,
	  .longest_ms = 4070, .has_greys = true },
	{ "gdey0154d67", "Good Display GDEY0154D67, 1.54\"", "ssd1681", 200, 200,
	  .palette = "000000 ffffff", .rotation = 0,
	  .longest_ms = 5240, .has_greys = true },
	{ "gdem0213b74", "Good Display GDEM0213B74, 2.13\"", "ssd1680", 122, 250,
	  .palette = "000000 ffffff", .rotation = 90,
	  .longest_ms = 3500 },
	{ "gdem029t94", "Good Display GDEM029T94, 2.9\"", "ssd1680", 128, 296,
	  .palette = "000000 ffffff", .rotation = 90,
	  .longest_ms = 5240, .has_greys = true },
	{ "depg0213bn", "DKE DEPG0213BN, 2.13\"", "ssd1680", 122, 250,
	  .palette = "000000 ffffff", .rotation = 90,
	  .longest_ms = 4010 },
	{ "depg0290bs", "DKE DEPG0290BS, 2.9\"", "ssd1680", 128, 296,
	  .palette = "000000 ffffff", .rotation = 90,
	  .longest_ms = 3840 },
	{ "inky-what-black", "Pimoroni Inky wHAT, black", "ssd1683", 400, 300,
	  .palette = "000000 ffffff", .rotation = 0,
	  .longest_ms = 3500, .is_inky = true },
	{ "epd1in54b-v2", "Waveshare 1.54\" (B) V2", "ssd1681", 200, 200,
	  .palette = "000000 ffffff ff0000", .rotation = 0,
	  .longest_ms = 13600, .is_fixed = true },
	{ "epd2in13b-v4", "Waveshare 2.13\" (B) V4", "ssd1680", 122, 250,
	  .palette = "000000 ffffff ff0000", .rotation = 90,
	  .longest_ms = 14600, .is_fixed = true },
	{ "epd2in15b", "Waveshare 2.15\" (B)", "ssd1680", 160, 296,
	  .palette = "000000 ffffff ff0000", .rotation = 90,
	  .longest_ms = 14600, .is_fixed = true },
	{ "epd2in66b", "Waveshare 2.66\" (B)", "ssd1680", 152, 296,
	  .palette = "000000 ffffff ff0000", .rotation = 90,
	  .longest_ms = 16900, .is_fixed = true },
	{ "epd2in7b-v2", "Waveshare 2.7\" (B) V2", "ssd1680", 176, 264,
	  .palette = "000000 ffffff ff0000", .rotation = 90,
	  .longest_ms = 16900, .is_fixed = true },
	{ "epd2in9b-v4", "Waveshare 2.9\" (B) V4", "ssd1680", 128, 296,
	  .palette = "000000 ffffff ff0000", .rotation = 90,
	  .longest_ms = 26100, .is_fixed = true },
	{ "epd4in2b-v2", "Waveshare 4.2\" (B) V2", "ssd1683", 400, 300,
	  .palette = "000000 ffffff ff0000", .rotation = 0,
	  .longest_ms = 22800, .is_fixed = true },
	{ "epd13in3b", "Waveshare 13.3\" (B)", "ssd1677", 960, 680,
	  .palette = "000000 ffffff ff0000", .rotation = 0,
	  .longest_ms = 20500, .is_fixed = true },
	{ "inky-what-red", "Pimoroni Inky wHAT, red", "ssd1683", 400, 300,
	  .palette = "000000 ffffff ff0000", .rotation = 0,
	  .longest_ms = 22800, .is_inky = true, .is_fixed = true },
	{ "inky-what-yellow", "Pimoroni Inky wHAT, yellow", "ssd1683", 400, 300,
	  .palette = "000000 ffffff ffff00", .rotation = 0,
	  .longest_ms = 22800, .is_inky = true, .is_fixed = true },
	{ "epd1in54c", "Waveshare 1.54\" (C)", "uc8151", 152, 152,
	  .palette = "000000 ffffff ffff00", .rotation = 0,
	  .longest_ms = 14900, .is_fixed = true },
	{ "epd2in13bc", "Waveshare 2.13\" (B) V1 and (C)", "uc8151", 104, 212,
	  .palette = "000000 ffffff ff0000", .rotation = 90,
	  .longest_ms = 14900, .is_fixed = true },
	{ "epd2in13b-v3", "Waveshare 2.13\" (B) V3", "uc8151", 104, 212,
	  .palette = "000000 ffffff ff0000", .rotation = 90,
	  .longest_ms = 16800, .is_fixed = true },
	{ "epd2in9bc", "Waveshare 2.9\" (B) V1 and (C)", "uc8151", 128, 296,
	  .palette = "000000 ffffff ff0000", .rotation = 90,
	  .longest_ms = 14800, .is_fixed = true },
	{ "epd2in9b-v3", "Waveshare 2.9\" (B) V3", "uc8151", 128, 296,
	  .palette = "000000 ffffff ff0000", .rotation = 90,
	  .longest_ms = 17800, .is_fixed = true },
	{ "epd3in52b", "Waveshare 3.52\" (B)", "unnamed", 240, 360,
	  .palette = "000000 ffffff ff0000", .rotation = 90,
	  .longest_ms = 16800, .is_fixed = true },
	{ "epd4in2bc", "Waveshare 4.2\" (B) V1 and (C)", "uc8176", 400, 300,
	  .palette = "000000 ffffff ff0000", .rotation = 0,
	  .longest_ms = 15800, .is_fixed = true },
	{ "epd4in2b-v2-old", "Waveshare 4.2\" (B) V2, older", "uc8276", 400, 300,
	  .palette = "000000 ffffff ff0000", .rotation = 0,
	  .longest_ms = 15200, .is_fixed = true },
	{ "epd5in83b-v2", "Waveshare 5.83\" (B) V2", "uc8179", 648, 480,
	  .palette = "000000 ffffff ff0000", .rotation = 0,
	  .longest_ms = 22100, .is_fixed = true },
	{ "epd7in5b-v2", "Waveshare 7.5\" (B) V2 and V3", "uc8179", 800, 480,
	  .palette = "000000 ffffff ff0000", .rotation = 0,
	  .longest_ms = 26300, .is_fixed = true },
	{ "epd7in5b-v2-old", "Waveshare 7.5\" (B) V2, older", "uc8179", 800, 480,
	  .palette = "000000 ffffff ff0000", .rotation = 0,
	  .longest_ms = 17100, .is_fixed = true },
	{ "epd5in83bc", "Waveshare 5.83\" (B) V1 and (C)", "uc8159", 600, 448,
	  .palette = "000000 ffffff ff0000", .rotation = 0,
	  .longest_ms = 29200, .is_fixed = true },
	{ "epd7in5bc", "Waveshare 7.5\" (B) V1 and (C)", "uc8159", 640, 384,
	  .palette = "000000 ffffff ff0000", .rotation = 0,
	  .longest_ms = 31100, .is_fixed = true },
	{ "epd1in54g", "Waveshare 1.54\" (G)", "unnamed", 200, 200,
	  .palette = "000000 ffffff ff0000 ffff00", .rotation = 0,
	  .longest_ms = 21400, .is_fixed = true },
	{ "epd1in64g", "Waveshare 1.64\" (G)", "unnamed", 168, 168,
	  .palette = "000000 ffffff ff0000 ffff00", .rotation = 0,
	  .longest_ms = 12400, .is_fixed = true },
	{ "epd2in13g", "Waveshare 2.13\" (G) V1", "unnamed", 122, 250,
	  .palette = "000000 ffffff ff0000 ffff00", .rotation = 90,
	  .longest_ms = 21400, .is_fixed = true },
	{ "epd2in13g-v2", "Waveshare 2.13\" (G) V2", "unnamed", 122, 250,
	  .palette = "000000 ffffff ff0000 ffff00", .rotation = 90,
	  .longest_ms = 21400, .is_fixed = true },
	{ "epd2in15g", "Waveshare 2.15\" (G)", "unnamed", 160, 296,
	  .palette = "000000 ffffff ff0000 ffff00", .rotation = 90,
	  .longest_ms = 21400, .is_fixed = true },
	{ "epd2in36g", "Waveshare 2.36\" (G)", "unnamed", 168, 296,
	  .palette = "000000 ffffff ff0000 ffff00", .rotation = 90,
	  .longest_ms = 12400, .is_fixed = true },
	{ "epd2in66g", "Waveshare 2.66\" (G)", "unnamed", 184, 360,
	  .palette = "000000 ffffff ff0000 ffff00", .rotation = 90,
	  .longest_ms = 26000, .is_fixed = true },
	{ "epd2in9g", "Waveshare 2.9\" (G)", "unnamed", 128, 296,
	  .palette = "000000 ffffff ff0000 ffff00", .rotation = 90,
	  .longest_ms = 21400, .is_fixed = true },
	{ "epd3in0g", "Waveshare 3\" (G)", "unnamed", 168, 400,
	  .palette = "000000 ffffff ff0000 ffff00", .rotation = 90,
	  .longest_ms = 12400, .is_fixed = true },
	{ "epd3in5g", "Waveshare 3.5\" (G)", "unnamed", 184, 384,
	  .palette = "000000 ffffff ff0000 ffff00", .rotation = 90,
	  .longest_ms = 21400, .is_fixed = true },
	{ "epd3in7g", "Waveshare 3.7\" (G)", "unnamed", 240, 416,
	  .palette = "000000 ffffff ff0000 ffff00", .rotation = 90,
	  .longest_ms = 21400, .is_fixed = true },
	{ "epd3in97g", "Waveshare 3.97\" (G)", "unnamed", 800, 480,
	  .palette = "000000 ffffff ff0000 ffff00", .rotation = 0,
	  .longest_ms = 21900, .is_fixed = true },
	{ "epd4in2g", "Waveshare 4.2\" (G)", "unnamed", 400, 300,
	  .palette = "000000 ffffff ff0000 ffff00", .rotation = 0,
	  .longest_ms = 21400, .is_fixed = true },
	{ "epd4in37g", "Waveshare 4.37\" (G)", "unnamed", 512, 368,
	  .palette = "000000 ffffff ff0000 ffff00", .rotation = 0,
	  .longest_ms = 12700, .is_fixed = true },
	{ "epd5in83g", "Waveshare 5.83\" (G)", "unnamed", 648, 480,
	  .palette = "000000 ffffff ff0000 ffff00", .rotation = 0,
	  .longest_ms = 21400, .is_fixed = true },
	{ "epd7in3g", "Waveshare 7.3\" (G)", "unnamed", 800, 480,
	  .palette = "000000 ffffff ff0000 ffff00", .rotation = 0,
	  .longest_ms = 12700, .is_fixed = true },
	{ "epd7in5h", "Waveshare 7.5\" (H)", "unnamed", 800, 480,
	  .palette = "000000 ffffff ff0000 ffff00", .rotation = 0,
	  .longest_ms = 20900, .is_fixed = true },
	{ "epd10in2g", "Waveshare 10.2\" (G)", "unnamed", 960, 640,
	  .palette = "000000 ffffff ff0000 ffff00", .rotation = 0,
	  .longest_ms = 19300, .is_fixed = true },
	{ "inky-phat-4c", "Pimoroni Inky pHAT, four colours", "unnamed", 122, 250,
	  .palette = "000000 ffffff ff0000 ffff00", .rotation = 270,
	  .longest_ms = 21400, .is_inky = true, .is_fixed = true },
	{ "inky-what-4c", "Pimoroni Inky wHAT, four colours", "unnamed", 400, 300,
	  .palette = "000000 ffffff ff0000 ffff00", .rotation = 0,
	  .longest_ms = 21400, .is_inky = true, .is_fixed = true },
	{ "epd3in6e", "Waveshare 3.6\" (E), Spectra 6", "unnamed", 400, 600,
	  .palette = "000000 ffffff ff0000 ffff00 00ff00 0000ff", .rotation = 90,
	  .longest_ms = 19100, .is_fixed = true },
	{ "epd4in0e", "Waveshare 4\" (E), Spectra 6", "unnamed", 400, 600,
	  .palette = "000000 ffffff ff0000 ffff00 00ff00 0000ff", .rotation = 90,
	  .longest_ms = 19100, .is_fixed = true },
	{ "epd7in3e", "Waveshare 7.3\" (E), Spectra 6", "unnamed", 800, 480,
	  .palette = "000000 ffffff ff0000 ffff00 00ff00 0000ff", .rotation = 0,
	  .longest_ms = 12500, .is_fixed = true },
	{ "inky-impression-4in0e", "Pimoroni Inky Impression 4\", Spectra 6", "unnamed", 400, 600,
	  .palette = "000000 ffffff ff0000 ffff00 00ff00 0000ff", .rotation = 270,
	  .longest_ms = 19100, .is_inky = true, .is_fixed = true },
	{ "inky-impression-7in3e", "Pimoroni Inky Impression 7.3\", Spectra 6", "unnamed", 800, 480,
	  .palette = "000000 ffffff ff0000 ffff00 00ff00 0000ff", .rotation = 0,
	  .longest_ms = 12500, .is_inky = true, .is_fixed = true },
	{ "epd4in01f", "Waveshare 4.01\" (F)", "uc8159", 640, 400,
	  .palette = "000000 ffffff ff0000 ffff00 00ff00 0000ff ff8000", .rotation = 0,
	  .longest_ms = 11400, .is_fixed = true },
	{ "epd5in65f", "Waveshare 5.65\" (F)", "uc8159", 600, 448,
	  .palette = "000000 ffffff ff0000 ffff00 00ff00 0000ff ff8000", .rotation = 0,
	  .longest_ms = 11400, .is_fixed = true },
	{ "epd7in3f", "Waveshare 7.3\" (F)", "unnamed", 800, 480,
	  .palette = "000000 ffffff ff0000 ffff00 00ff00 0000ff ff8000", .rotation = 0,
	  .longest_ms = 38900, .is_fixed = true },
	{ "inky-impression-4in0f", "Pimoroni Inky Impression 4\", 7 colours", "uc8159", 640, 400,
	  .palette = "000000 ffffff ff0000 ffff00 00ff00 0000ff ff8000", .rotation = 0,
	  .longest_ms = 11400, .is_inky = true, .is_fixed = true },
	{ "inky-impression-5in7f", "Pimoroni Inky Impression 5.7\"", "uc8159", 600, 448,
	  .palette = "000000 ffffff ff0000 ffff00 00ff00 0000ff ff8000", .rotation = 0,
	  .longest_ms = 11400, .is_inky = true, .is_fixed = true },
	{ "inky-impression-7in3f", "Pimoroni Inky Impression 7.3\", 7 colours", "unnamed", 800, 480,
	  .palette = "000000 ffffff ff0000 ffff00 00ff00 0000ff ff8000", .rotation = 0,
	  .longest_ms = 38900, .is_inky = true, .is_fixed = true },
	/* make generate: end */
	{ }
};

const struct setting settings[] = {
	/* make generate: settings */
	{ { "threshold", .max = 255 },
	  "0 to 255" },
	{ { "invert", SWITCH },
	  "0 or 1" },
	{ { "dither", .choices = "|none|ordered|" },
	  "none or ordered" },
	{ { "greys", SWITCH },
	  "0 or 1" },
	{ { "waveform", .choices = "|auto|partial|fast|full|" },
	  "auto, partial, fast or full" },
	{ { "clean_after", .max = 2147483647 },
	  "a whole number" },
	{ { "clean_interval_s", .max = 2147483647 },
	  "a whole number" },
	{ { "min_interval_ms", .max = 2147483647 },
	  "a whole number" },
	{ { "burst", .max = 2147483647 },
	  "a whole number" },
	{ { "on_shutdown", .choices = "|keep|white|" },
	  "keep or white" },
	{ { "hold_cursor", SWITCH },
	  "0 or 1" },
	/* make generate: end */
	{ }
};

const struct parameter parameters[] = {
	{ "rotate", .choices = "|0|90|180|270|" },
	{ "speed", .min = 1, .max = 125000000 },
	{ "reset_pin", .max = 53 },
	{ "dc_pin", .max = 53 },
	{ "busy_pin", .max = 53 },
	{ "pwr_pin", .max = 53 },
	{ "adafruit_bonnet", .bare = true },
	{ "pwr", .bare = true },
	{ "nine_bit", .bare = true },
	{ "console", .bare = true },
	{ "pictures", .bare = true },
	{ "signage", .bare = true },
	{ "three_wire", SWITCH },
	{ "fbdev", SWITCH },
	{ "desktop", SWITCH },
	{ "register_partial", SWITCH },
	{ "otp_waveform", SWITCH },
	{ "external_sensor", SWITCH },
	{ "border", .choices = "|white|black|floating|" },
	{ "vcom", .max = 255 },
	{ "sensor_offset", .min = -8, .max = 7 },
	{ "firmware", ANY },
	{ "thermal_zone", ANY },
	{ }
};

static const char *const buses[] = {
	"spi0-0", "spi0-1", "spi1-0", "spi1-1", "spi1-2", "spi2-0", "spi2-1", "spi2-2",
};

const struct panel *find_panel(const char *name)
{
	for (const struct panel *panel = panels; panel->name; panel++)
		if (!strcmp(name, panel->name))
			return panel;

	return NULL;
}

/* @word is a name, with or without "=VALUE". */
const struct parameter *find_parameter(const char *word)
{
	const char *name = key_of(word);

	for (size_t i = 0; parameters[i].name; i++)
		if (!strcmp(name, parameters[i].name))
			return &parameters[i];

	for (size_t i = 0; settings[i].values; i++)
		if (!strcmp(name, settings[i].parameter.name))
			return &settings[i].parameter;

	return NULL;
}

bool is_bus(const char *word)
{
	for (size_t i = 0; i < COUNT(buses); i++)
		if (!strcmp(word, buses[i]))
			return true;

	return false;
}

/* Adafruit's bonnet has the same pins as Pimoroni's boards. */
bool sets_inky_pins(const char *word)
{
	const struct panel *panel = find_panel(key_of(word));

	return panel ? panel->is_inky : !strcmp(key_of(word), "adafruit_bonnet");
}

/* A preset sets other parameters, so its place in the line matters. */
bool is_preset(const char *word)
{
	return is_among(word, "|console|pictures|signage|") || sets_inky_pins(word);
}

bool is_off(const char *value)
{
	return value && is_among(value, "|off|0|no|n|false|disabled|");
}
