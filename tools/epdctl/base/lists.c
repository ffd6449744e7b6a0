// SPDX-License-Identifier: GPL-2.0-only
/*
 * The overlay's parameters that are no settings, and looking things up in the lists.
 */

#include <stdio.h>
#include <string.h>

#include "base/lists.h"
#include "base/util.h"

#define ANY	.choices = "*"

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
	{ "kiosk", .bare = true },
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

/* For a word that is_bus() accepts. */
struct place place_of(const char *bus)
{
	struct place place = { 0 };

	if (sscanf(bus, "spi%d-%d", &place.bus, &place.select) != 2)
		die(EXIT_USAGE, "%s is no bus", bus);

	return place;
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
	return is_among(word, "|console|pictures|kiosk|signage|") || sets_inky_pins(word);
}

bool is_off(const char *value)
{
	return value && is_among(value, "|off|0|no|n|false|disabled|");
}
