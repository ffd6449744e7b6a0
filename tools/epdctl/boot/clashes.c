// SPDX-License-Identifier: GPL-2.0-only
/*
 * What in config.txt would keep a panel's entry from working.
 */

#include <libgen.h>
#include <stdlib.h>
#include <string.h>

#include "base/lists.h"
#include "boot/claims.h"
#include "boot/clashes.h"
#include "boot/entry.h"

#define MAX_WIRES	8
#define NO_PIN		(-1)

struct wire {
	const char *name;
	int pin;
	bool of_bus;	/* so it is shared with the bus's overlay, and with its other devices */
};

struct wiring {
	int bus, select;
	const struct overlay *bus_overlay;	/* or NULL */
	struct wire wires[MAX_WIRES];
	int count;
};

static void add_wire(struct wiring *wiring, const char *name, int pin, bool of_bus)
{
	wiring->wires[wiring->count].name = name;
	wiring->wires[wiring->count].pin = pin;
	wiring->wires[wiring->count].of_bus = of_bus;
	wiring->count++;
}

/* Of the words that set a pin, the last counts. */
static void add_pin(struct wiring *wiring, const struct words *words, const char *key, int usual,
		    int on_inky)
{
	int pin = usual;

	for (size_t i = 0; i < words->count; i++) {
		const char *word = words->list[i];

		if (!strcmp(key_of(word), key) && value_of(word))
			pin = strtol(value_of(word), NULL, 0);
		else if (sets_inky_pins(word) && on_inky != NO_PIN)
			pin = on_inky;
	}
	add_wire(wiring, key, pin, false);
}

static struct wiring wiring_of(const struct config *config, const struct overlay *entry)
{
	const struct words *words = &entry->words;
	const struct place place = place_of(bus_in(words) ?: DEFAULT_BUS);
	struct wiring wiring = { .bus = place.bus, .select = place.select };
	struct words bus_words = { 0 };
	struct bus_overlay found;

	for (const struct overlay *other = config->overlays; other; other = other->next) {
		if (is_bus_overlay(other, &found) && found.bus == wiring.bus &&
		    may_meet(other->line, entry->line)) {
			wiring.bus_overlay = other;
			bus_words = other->words;
		}
	}

	add_pin(&wiring, words, "reset_pin", 17, 27);
	add_pin(&wiring, words, "busy_pin", 24, 17);
	if (!is_on(words, "nine_bit"))
		add_pin(&wiring, words, "dc_pin", 25, 22);
	if (value_in(words, "pwr") || value_in(words, "pwr_pin"))
		add_pin(&wiring, words, "pwr_pin", 18, NO_PIN);

	add_wire(&wiring, "chip select", select_pin(&bus_words, wiring.bus, wiring.select), true);
	for (int pin = 0; pin < GPIOS; pin++)
		if (bus_pins(wiring.bus) & pin_bit(pin))
			add_wire(&wiring, "SPI bus", pin, true);

	return wiring;
}

static const char *describe(const struct line *line)
{
	return text("%s=%s%s%s", line->key, line->value, *line->filters ? " under " : "",
		    line->filters);
}

static void check_words(struct words *found, const struct overlay *entry)
{
	const struct words *words = &entry->words;
	const struct words own = words_of(entry->line);
	const struct panel *panel = find_panel(panel_in(words) ?: "");
	const char *no_fbdev = NULL;

	for (size_t i = 0; i < own.count; i++)
		if (!is_our_word(own.list[i]))
			add_word(found, text("the overlay has no parameter '%s'", own.list[i]));
	if (strcspn(entry->line->text, "#\r\n") > LINE_LIMIT)
		add_word(found, text("the firmware cuts a line at %d characters", LINE_LIMIT));

	for (size_t i = 0; i < words->count; i++) {
		const char *word = words->list[i];

		if (!strcmp(word, "pictures") || !strcmp(word, "signage"))
			no_fbdev = word;
		else if (!strcmp(key_of(word), "fbdev"))
			no_fbdev = is_off(value_of(word)) ? word : NULL;
	}
	if (is_on(words, "console") && no_fbdev)
		add_word(found, text("console and %s exclude each other: a console needs fbdev",
				     no_fbdev));
	if (is_on(words, "three_wire") && is_on(words, "nine_bit"))
		add_word(found, "three_wire and nine_bit exclude each other");
	if (value_in(words, "dc_pin") && is_on(words, "nine_bit"))
		add_word(found, "dc_pin and nine_bit exclude each other");
	if (is_on(words, "three_wire") && strstr(read_line("/proc/device-tree/model"), "Pi 5"))
		add_word(found, "a Pi 5 cannot do three_wire");

	if (refusal_of(words))
		add_word(found, refusal_of(words));
	if (panel && is_on(words, "register_partial") && !panel->has_older)
		add_word(found, text("register_partial is not for %s", panel->name));
	if (panel && is_on(words, "external_sensor") && strcmp(panel->chip, "uc8151"))
		add_word(found, text("external_sensor is not for %s", panel->name));
}

static void check_own_pins(struct words *found, const struct wiring *wiring)
{
	const struct wire *end = wiring->wires + wiring->count;

	for (const struct wire *wire = wiring->wires; wire < end; wire++)
		for (const struct wire *other = wire + 1; other < end; other++)
			if (wire->pin == other->pin)
				add_word(found, text("GPIO %d is both its %s and its %s", wire->pin,
						     wire->name, other->name));
}

static void check_bus(struct words *found, const struct overlay *entry, const struct wiring *wiring)
{
	const char *needed = text("dtoverlay=spi%d-%dcs", wiring->bus, wiring->select + 1);
	const struct overlay *overlay = wiring->bus_overlay, *later = entry;
	struct bus_overlay bus;

	while (later && later != overlay)
		later = later->next;

	if (wiring->bus && !strcmp(entry->name, "tinyepd-mainline"))
		add_word(found, "the overlay for mainline kernels has bus 0 only");
	else if (wiring->bus && !overlay)
		add_word(found, text("its bus is missing: it needs %s above it", needed));
	else if (overlay && is_bus_overlay(overlay, &bus) && bus.selects <= wiring->select)
		add_word(found, text("%s leaves the bus without its chip select: it needs %s",
				     describe(overlay->line), needed));
	else if (wiring->bus && later)
		add_word(found, text("%s must come above it", describe(overlay->line)));
}

static void check_pins(struct words *found, const struct wiring *wiring, uint64_t pins,
		       bool same_bus, const struct line *line)
{
	for (const struct wire *wire = wiring->wires; wire < wiring->wires + wiring->count; wire++)
		if (pins & pin_bit(wire->pin) && !(same_bus && wire->of_bus))
			add_word(found, text("%s also has GPIO %d, its %s", describe(line),
					     wire->pin, wire->name));
}

static struct claims panel_claims(const struct config *config, const struct overlay *entry)
{
	const struct wiring wiring = wiring_of(config, entry);
	struct claims claims = { 0 };

	claims.selects[wiring.bus][wiring.select] = true;
	for (int i = 0; i < wiring.count; i++)
		claims.pins |= pin_bit(wiring.wires[i].pin);

	return claims;
}

static void check_overlay(struct words *found, const struct config *config,
			  const struct wiring *wiring, const struct overlay *other)
{
	const char *folder = text("%s/overlays", dirname(text("%s", config->files->path)));
	struct claims claims = is_entry(other) ? panel_claims(config, other) :
						 overlay_claims(other, folder);
	struct bus_overlay bus;
	bool same_bus = is_bus_overlay(other, &bus) && bus.bus == wiring->bus;

	for (int select = 0; select < CHIP_SELECTS; select++)
		same_bus |= claims.selects[wiring->bus][select];

	if (claims.selects[wiring->bus][wiring->select])
		add_word(found, text("%s also has its chip select, spi%d-%d", describe(other->line),
				     wiring->bus, wiring->select));
	check_pins(found, wiring, claims.pins, same_bus, other->line);
}

/* Each is a sentence about the entry's panel. */
struct words find_clashes(const struct config *config, const struct overlay *entry)
{
	const struct wiring wiring = wiring_of(config, entry);
	struct words found = { 0 };

	check_words(&found, entry);
	check_own_pins(&found, &wiring);
	check_bus(&found, entry, &wiring);

	for (const struct overlay *other = config->overlays; other; other = other->next)
		if (other != entry && may_meet(other->line, entry->line))
			check_overlay(&found, config, &wiring, other);

	for (const struct line *line = config->lines; line; line = line->next)
		if (may_meet(line, entry->line))
			check_pins(&found, &wiring, setting_claims(line), false, line);

	return found;
}
