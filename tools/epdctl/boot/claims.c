// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pins and chip selects that other lines of config.txt take. The figures are
 * from the README among the Pi's overlays.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/lists.h"
#include "boot/claims.h"
#include "boot/dtbo.h"
#include "boot/entry.h"

#define I2S_PINS	PINS(18, 21)

/* For when the overlay's own file is not beside config.txt. */
static const struct {
	const char *name, *key;
	int pin;
} usual_pins[] = {
	{ "w1-gpio", "gpiopin", 4 },
	{ "gpio-fan", "gpiopin", 12 },
	{ "gpio-ir", "gpio_pin", 18 },
	{ "gpio-ir-tx", "gpio_pin", 18 },
	{ "gpio-poweroff", "gpiopin", 26 },
	{ "gpio-shutdown", "gpio_pin", 3 },
	{ "mcp2515-can0", "interrupt", 25 },
	{ "mcp2515-can1", "interrupt", 25 },
	{ "pps-gpio", "gpiopin", 18 },
	{ "pwm", "pin", 18 },
	{ "pwm-2chan", "pin", 18 },
};

uint64_t pin_bit(long pin)
{
	return pin >= 0 && pin < GPIOS ? 1ULL << pin : 0;
}

bool is_bus_overlay(const struct overlay *overlay, struct bus_overlay *found)
{
	return sscanf(overlay->name, "spi%1d-%1dcs", &found->bus, &found->selects) == 2 &&
	       strstr(overlay->name, "cs") && found->bus >= 0 && found->bus < BUSES &&
	       found->selects >= 0 && found->selects <= CHIP_SELECTS;
}

/* @bus_words are the parameters of the bus's overlay. */
int select_pin(const struct words *bus_words, const struct bus *bus, int select)
{
	const char *moved = value_in(bus_words, text("cs%d_pin", select));

	return moved ? atoi(moved) : bus->selects[select];
}

static void claim_select(struct claims *claims, const char *word)
{
	if (is_bus(word))
		claims->selects[place_of(word).bus][place_of(word).select] = true;
}

/* By the names of its parameters, which most overlays choose alike. */
static struct claims guess(const struct overlay *overlay)
{
	const struct words *words = &overlay->words;
	struct claims claims = { 0 };

	for (size_t i = 0; i < COUNT(usual_pins); i++)
		if (!strcmp(overlay->name, usual_pins[i].name) &&
		    !value_in(words, usual_pins[i].key))
			claims.pins |= pin_bit(usual_pins[i].pin);

	if (starts_with(overlay->name, "hifiberry") || starts_with(overlay->name, "iqaudio"))
		claims.pins |= I2S_PINS;
	if (starts_with(overlay->name, "mcp2515-can"))
		claim_select(&claims, text("spi0-%s", overlay->name + strlen("mcp2515-can")));

	for (size_t i = 0; i < words->count; i++) {
		const char *key = key_of(words->list[i]), *value = value_of(words->list[i]);
		const bool is_pin = strstr(key, "pin") || strstr(key, "gpio") ||
				    !strcmp(key, "interrupt");

		if (is_pin && !strstr(key, "pull") && value && *value >= '0' && *value <= '9')
			claims.pins |= pin_bit(atol(value));
		claim_select(&claims, key);
	}

	return claims;
}

/* @prefix comes before the name of an overlay's file. */
struct claims overlay_claims(const struct overlay *overlay, const char *prefix)
{
	struct claims claims = { 0 };
	struct bus_overlay bus;
	struct dtbo_use use;

	if (is_bus_overlay(overlay, &bus)) {
		const struct bus *wires = bus_for(overlay->line, bus.bus);

		claims.pins = wires->pins;
		for (int select = 0; select < bus.selects; select++)
			claims.pins |= pin_bit(select_pin(&overlay->words, wires, select));
		return claims;
	}

	if (!read_dtbo(text("%s%s.dtbo", prefix, overlay->name), &overlay->words, &use))
		return guess(overlay);

	claims.pins = use.pins | (use.i2s ? I2S_PINS : 0);
	for (size_t i = 0; i < use.selects.count; i++)
		claim_select(&claims, use.selects.list[i]);

	return claims;
}

/* That is what BUSY is anyway, and the driver sets its own outputs later. */
static bool only_sets_inputs(const char *value)
{
	const struct words settings = split(value_of(value) ?: "", ", ");

	for (size_t i = 0; i < settings.count; i++)
		if (!is_among(settings.list[i], "|ip|pu|pd|pn|np|"))
			return false;

	return true;
}

/* "gpio=5,17-19=op,dh" */
static uint64_t gpio_claims(const char *value)
{
	const struct words ranges = split(key_of(value), ",");
	uint64_t pins = 0;

	for (size_t i = 0; i < ranges.count; i++) {
		int first, last, fields = sscanf(ranges.list[i], "%d-%d", &first, &last);

		for (int pin = 0; fields > 0 && pin < GPIOS; pin++)
			if (pin >= first && pin <= (fields == 2 ? last : first))
				pins |= pin_bit(pin);
	}

	return pins;
}

/* The pins that a line takes without an overlay. */
uint64_t setting_claims(const struct line *line)
{
	const struct words words = words_of(line);
	uint64_t pins = 0;

	if (!strcmp(line->key, "gpio"))
		return only_sets_inputs(line->value) ? 0 : gpio_claims(line->value);
	if (!strcmp(line->key, "enable_uart") && !is_off(line->value))
		return PINS(14, 15);
	if (strcmp(line->key, "dtparam"))
		return 0;

	if (is_on(&words, "i2c_arm") || is_on(&words, "i2c") || is_on(&words, "i2c1"))
		pins |= PINS(2, 3);
	if (is_on(&words, "i2s"))
		pins |= I2S_PINS;

	return pins;
}
