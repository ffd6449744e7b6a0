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
	  .longest_ms = 1520 },
	{ "hte029a1", "Heltec HTE029A1, 2.9\"", "ssd1608", 128, 296,
	  .longest_ms = 1520 },
	{ "epd2in9", "Waveshare 2.9\" V1", "ssd1608", 128, 296,
	  .longest_ms = 1520 },
	{ "htew029i6f", "Heltec HTEW029I6F, 2.9\" flexible", "uc8151", 128, 296,
	  .longest_ms = 1540, .has_greys = true },
	{ "epd2in9d", "Waveshare 2.9\" (D)", "uc8151", 128, 296,
	  .longest_ms = 6000, .has_greys = true },
	{ "htew0213i5f", "Heltec HTEW0213I5F, 2.13\" flexible", "uc8151", 104, 212,
	  .longest_ms = 1540, .has_greys = true },
	{ "epd2in13d", "Waveshare 2.13\" (D)", "uc8151", 104, 212,
	  .longest_ms = 1540, .has_greys = true },
	{ "epd2in13-v4", "Waveshare 2.13\" V4", "ssd1680", 122, 250,
	  .longest_ms = 5240, .has_greys = true },
	{ "gdey0213b74", "Good Display GDEY0213B74, 2.13\"", "ssd1680", 122, 250,
	  .longest_ms = 5240, .has_greys = true },
	{ "epd2in13-v3", "Waveshare 2.13\" V3", "ssd1680", 122, 250,
	  .longest_ms = 2420 },
	{ "epd2in9-v2", "Waveshare 2.9\" V2", "ssd1680", 128, 296,
	  .longest_ms = 3840, .has_greys = true },
	{ "gdey029t94", "Good Display GDEY029T94, 2.9\"", "ssd1680", 128, 296,
	  .longest_ms = 3150 },
	{ "epd1in54-v2", "Waveshare 1.54\" V2", "ssd1681", 200, 200,
	  .longest_ms = 5240, .has_greys = true },
	{ "epd4in2-v2", "Waveshare 4.2\" V2", "ssd1683", 400, 300,
	  .longest_ms = 5200, .has_greys = true },
	{ "epd7in5-v2", "Waveshare 7.5\" V2", "uc8179", 800, 480,
	  .longest_ms = 4110, .has_greys = true, .has_older = true },
	{ "epd1in54", "Waveshare 1.54\" V1", "ssd1608", 200, 200,
	  .longest_ms = 1070 },
	{ "epd2in13-v2", "Waveshare 2.13\" V2", "ssd1675", 122, 250,
	  .longest_ms = 1551 },
	{ "epd2in66", "Waveshare 2.66\"", "ssd1680", 152, 296,
	  .longest_ms = 3850 },
	{ "epd2in7-v2", "Waveshare 2.7\" V2", "ssd1680", 176, 264,
	  .longest_ms = 5240, .has_greys = true },
	{ "epd3in7", "Waveshare 3.7\"", "ssd1677", 280, 480,
	  .longest_ms = 1520, .has_greys = true },
	{ "epd3in97", "Waveshare 3.97\"", "ssd1677", 800, 480,
	  .longest_ms = 4280 },
	{ "epd4in2", "Waveshare 4.2\" V1", "uc8176", 400, 300,
	  .longest_ms = 1540, .has_greys = true },
	{ "epd4in26", "Waveshare 4.26\"", "ssd1677", 800, 480,
	  .longest_ms = 4280, .has_greys = true },
	{ "epd5in83", "Waveshare 5.83\" V1", "uc8159", 600, 448,
	  .longest_ms = 14600 },
	{ "epd5in83-v2", "Waveshare 5.83\" V2", "uc8179", 648, 480,
	  .longest_ms = 4110, .has_greys = true },
	{ "epd7in5", "Waveshare 7.5\" V1, 640 x 384", "uc8159", 640, 384,
	  .longest_ms = 4270 },
	{ "epd13in3k", "Waveshare 13.3\" (K)", "ssd1677", 960, 680,
	  .longest_ms = 4070, .has_greys = true },
	{ "gdey0154d67", "Good Display GDEY0154D67, 1.54\"", "ssd1681", 200, 200,
	  .longest_ms = 5240, .has_greys = true },
	{ "gdem0213b74", "Good Display GDEM0213B74, 2.13\"", "ssd1680", 122, 250,
	  .longest_ms = 3500 },
	{ "gdem029t94", "Good Display GDEM029T94, 2.9\"", "ssd1680", 128, 296,
	  .longest_ms = 5240, .has_greys = true },
	{ "depg0213bn", "DKE DEPG0213BN, 2.13\"", "ssd1680", 122, 250,
	  .longest_ms = 4010 },
	{ "depg0290bs", "DKE DEPG0290BS, 2.9\"", "ssd1680", 128, 296,
	  .longest_ms = 3840 },
	{ "inky-what-black", "Pimoroni Inky wHAT, black", "ssd1683", 400, 300,
	  .longest_ms = 3500, .is_inky = true },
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
	return strstr("|console|pictures|signage|", text("|%s|", word)) || sets_inky_pins(word);
}

bool is_off(const char *value)
{
	return value && strstr("|off|0|no|n|false|disabled|", text("|%s|", value));
}
