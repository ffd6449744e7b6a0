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
	{ "gde029a1", "Good Display GDE029A1, 2.9\"", "ssd1608", 128, 296 },
	{ "hte029a1", "Heltec HTE029A1, 2.9\"", "ssd1608", 128, 296 },
	{ "epd2in9", "Waveshare 2.9\" V1", "ssd1608", 128, 296 },
	{ "htew029i6f", "Heltec HTEW029I6F, 2.9\" flexible", "uc8151", 128, 296 },
	{ "epd2in9d", "Waveshare 2.9\" (D)", "uc8151", 128, 296 },
	{ "htew0213i5f", "Heltec HTEW0213I5F, 2.13\" flexible", "uc8151", 104, 212 },
	{ "epd2in13d", "Waveshare 2.13\" (D)", "uc8151", 104, 212 },
	{ "epd2in13-v4", "Waveshare 2.13\" V4", "ssd1680", 122, 250 },
	{ "gdey0213b74", "Good Display GDEY0213B74, 2.13\"", "ssd1680", 122, 250 },
	{ "epd2in13-v3", "Waveshare 2.13\" V3", "ssd1680", 122, 250 },
	{ "epd2in9-v2", "Waveshare 2.9\" V2", "ssd1680", 128, 296 },
	{ "gdey029t94", "Good Display GDEY029T94, 2.9\"", "ssd1680", 128, 296 },
	{ "epd1in54-v2", "Waveshare 1.54\" V2", "ssd1681", 200, 200 },
	{ "epd4in2-v2", "Waveshare 4.2\" V2", "ssd1683", 400, 300 },
	{ "epd7in5-v2", "Waveshare 7.5\" V2", "uc8179", 800, 480 },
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

/* A preset sets other parameters, so its place in the line matters. */
bool is_preset(const char *word)
{
	return !strcmp(word, "console") || !strcmp(word, "pictures") || !strcmp(word, "signage");
}

bool is_off(const char *value)
{
	return value && strstr("|off|0|no|n|false|disabled|", text("|%s|", value));
}
