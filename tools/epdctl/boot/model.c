// SPDX-License-Identifier: GPL-2.0-only
/*
 * What differs between the models of Pi, and the header that they share. The buses are
 * from the README among the Pi's overlays.
 */

#include <string.h>

#include "boot/model.h"

static const struct bus usual_buses[BUSES] = {
	{ PINS(9, 11), { 8, 7, NO_PIN } },
	{ PINS(19, 21), { 18, 17, 16 } },
	{ PINS(40, 42), { 43, 44, 45 } },
};

static const struct bus pi_5_bus_2 = { PINS(1, 3), { 0, 24, NO_PIN } };
static const struct bus no_bus = { 0, { NO_PIN, NO_PIN, NO_PIN } };

/* For each GPIO, its pin on the header. */
static const unsigned char header_pins[HEADER_GPIOS] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

static const char *model_name(void)
{
	return read_line("/proc/device-tree/model");
}

/* A line under a model's section is for that model, and any other for the Pi that we are on. */
bool is_pi_5(const struct line *line)
{
	if (starts_with(line->filters, "[pi") || starts_with(line->filters, "[cm"))
		return line->filters[strlen("[pi")] == '5';

	return strstr(model_name(), "Pi 5") || strstr(model_name(), "Compute Module 5");
}

/* The first Pis have a header of 26 pins. */
static bool has_short_header(void)
{
	return starts_with(model_name(), "Raspberry Pi Model ") && !strstr(model_name(), "Plus");
}

const struct bus *bus_for(const struct line *line, int number)
{
	if (number == 2 && is_pi_5(line))
		return &pi_5_bus_2;
	if (number && has_short_header())
		return &no_bus;

	return &usual_buses[number];
}

/* NO_PIN for one that is power or ground, or is not there. */
int gpio_at_header_pin(int pin)
{
	for (int gpio = 0; gpio < HEADER_GPIOS; gpio++)
		if (header_pins[gpio] == pin)
			return gpio;

	return NO_PIN;
}
