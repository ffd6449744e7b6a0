// SPDX-License-Identifier: GPL-2.0-only
/*
 * From the words that people type to those that the overlay takes. The firmware
 * would skip a bad one in silence, a reboot later.
 */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "base/lists.h"
#include "boot/config.h"
#include "boot/inky.h"
#include "boot/spelling.h"

#define MAX_NAME	64
#define DIGITS		"0123456789"
/* Modules that their makers' libraries have, as bare_name() gives them. */
#define NOT_SUPPORTED	"|epd10in85|epd10in85g|epd12in48|epd12in48b|epd12in48bv2" \
			"|epd6in|epd7in8|epd10in3|it8951|"

/* In lower case, and with only its letters and digits. */
static char *plain(const char *word)
{
	char *result = allocate(strlen(word) + 1), *end = result;

	for (; *word; word++)
		if (isalnum((unsigned char)*word))
			*end++ = tolower((unsigned char)*word);

	return result;
}

static const char *without(const char *word, const char *start)
{
	return strncasecmp(word, start, strlen(start)) ? word : word + strlen(start);
}

/* Levenshtein's: how many letters must be added, dropped or changed. */
static size_t distance(const char *a, const char *b)
{
	const size_t length = MIN(strlen(b), MAX_NAME);
	size_t costs[MAX_NAME + 1];

	for (size_t j = 0; j <= length; j++)
		costs[j] = j;

	for (; *a; a++) {
		size_t diagonal = costs[0]++;

		for (size_t j = 1; j <= length; j++) {
			const size_t changed = diagonal + (*a != b[j - 1]);

			diagonal = costs[j];
			costs[j] = MIN(changed, MIN(costs[j], costs[j - 1]) + 1);
		}
	}

	return costs[length];
}

/* "did you mean ...? ", with the names that are nearest; or nothing, if none is near. */
static const char *nearest(const char *word, const struct words *names)
{
	size_t least = (strlen(plain(word)) + 1) / 2;
	struct words best = { 0 };

	for (size_t i = 0; i < names->count; i++) {
		const size_t cost = distance(plain(word), plain(names->list[i]));

		if (cost < least) {
			least = cost;
			best.count = 0;
		}
		if (cost == least)
			add_word(&best, names->list[i]);
	}

	return best.count ? text("did you mean %s? ", join(&best, " or ")) : "";
}

/* "spi0-1", "spi0.1" or "spidev0.1". Returns NULL for anything else. */
const char *spell_bus(const char *word)
{
	const char *digits = without(without(plain(word), "spi"), "dev"), *bus;

	if (!starts_with(plain(word), "spi") || strlen(digits) != 2)
		return NULL;

	bus = text("spi%c-%c", digits[0], digits[1]);
	return is_bus(bus) ? bus : NULL;
}

/* Waveshare's "waveshare_epd.epd2in13_V4", "epd2in13_V4.py" and "2in13_V4" are all one name. */
static const char *bare_name(const char *word)
{
	char *name = text("%s", without(word, "waveshare_epd."));

	if (strstr(name, ".py"))
		*strstr(name, ".py") = '\0';

	return text("%s%s", isdigit((unsigned char)*name) ? "epd" : "", plain(name));
}

static const char *spell_panel(const char *word)
{
	const char *name = bare_name(word);

	for (const struct panel *panel = panels; panel->name; panel++)
		if (!strcmp(name, plain(panel->name)))
			return panel->name;

	return NULL;
}

static struct words parameter_names(void)
{
	struct words names = { 0 };

	for (size_t i = 0; parameters[i].name; i++)
		add_word(&names, parameters[i].name);
	for (size_t i = 0; settings[i].values; i++)
		add_word(&names, settings[i].parameter.name);

	return names;
}

static const struct parameter *spell_key(const char *word)
{
	const struct words names = parameter_names();

	for (size_t i = 0; i < names.count; i++)
		if (!strcmp(plain(key_of(word)), plain(names.list[i])))
			return find_parameter(names.list[i]);

	return NULL;
}

/* The first number in a plain name: "2in13" in "epd2in13v4", and "0213" in "gdey0213b74". */
static const char *size_in(const char *name)
{
	const char *start = name + strcspn(name, DIGITS), *end = start + strspn(start, DIGITS);

	if (starts_with(end, "in"))
		end += strlen("in") + strspn(end + strlen("in"), DIGITS);

	return text("%.*s", (int)(end - start), start);
}

/* A panel of another size would be no help, however like its name is. */
static struct words names_of_its_size(const char *name)
{
	struct words names = { 0 };

	for (const struct panel *panel = panels; *size_in(name) && panel->name; panel++)
		if (!strcmp(size_in(plain(panel->name)), size_in(name)) &&
		    panel->is_inky == starts_with(name, "inky"))
			add_word(&names, panel->name);

	return names;
}

static noreturn void refuse_panel(const char *word)
{
	const char *name = bare_name(word), *advice = "'epdctl panels' lists them";
	const struct words others = names_of_its_size(name);

	if (starts_with(name, "inky"))
		advice = "for an Inky, the name 'auto' reads it from the board";
	else if (others.count)
		advice = text("look for a letter or a revision on its sticker. That size has: %s",
			      join(&others, ", "));

	if (is_among(name, NOT_SUPPORTED))
		die(EXIT_USAGE, "the panel '%s' is not supported", word);

	die(EXIT_USAGE, "no panel '%s'; %s%s", word, nearest(name, &others), advice);
}

static noreturn void refuse_name(const char *word)
{
	const struct words names = parameter_names();
	const char *guess = nearest(key_of(word), &names);

	if (value_of(word) || *guess || starts_with(plain(word), "spi"))
		die(EXIT_USAGE, "no parameter '%s'; %s'man epdctl' lists them", word, guess);

	refuse_panel(word);
}

static const char *spell_rotation(const char *value)
{
	char *end;
	const long degrees = strtol(value, &end, 10);

	return *end ? value : text("%ld", (degrees % 360 + 360) % 360);
}

static const char *spell_speed(const char *value)
{
	char *end;
	const double number = strtod(value, &end);
	const char *unit = plain(end);

	if (!strcmp(unit, "m") || !strcmp(unit, "mhz"))
		return text("%.0f", number * 1e6);
	if (!strcmp(unit, "k") || !strcmp(unit, "khz"))
		return text("%.0f", number * 1e3);

	return strcmp(unit, "hz") ? value : text("%.0f", number);
}

static const char *spell_number(const struct parameter *known, const char *value)
{
	long number;
	char *end;

	if (!strcmp(known->name, "speed"))
		value = spell_speed(value);
	if (strstr(known->name, "_pin"))
		value = without(without(value, "gpio"), "bcm");

	/* A leading zero would be read as octal. */
	number = strtol(value, &end, 0);
	if (!*value || *end || number < known->min || number > known->max ||
	    (value[0] == '0' && isdigit((unsigned char)value[1])))
		die(EXIT_USAGE, "%s takes a number from %ld to %ld", known->name, known->min,
		    known->max);

	return value;
}

static const char *spell_choice(const struct parameter *known, const char *value)
{
	const struct words choices = split(known->choices, "|");

	if (!strcmp(known->name, "rotate"))
		value = spell_rotation(value);

	for (size_t i = 0; i < choices.count; i++)
		if (!strcasecmp(value, choices.list[i]))
			return choices.list[i];

	die(EXIT_USAGE, "%s takes one of %s, not '%s'", known->name, join(&choices, ", "), value);
}

/* The overlay takes these only bare. "NAME=off" is for setup, which then leaves the name out. */
static const char *spell_flag(const struct parameter *known, const char *value)
{
	if (is_off(plain(value)))
		return text("%s=off", known->name);
	if (is_among(plain(value), "|on|1|yes|y|true|"))
		return known->name;

	die(EXIT_USAGE, "%s is on or off%s", known->name,
	    strcmp(known->name, "pwr") ? "" : "; pwr_pin= takes a pin");
}

static const char *spell_parameter(const struct parameter *known, const char *value)
{
	if (known->bare && !value)
		return known->name;
	if (!value || !*value || value[strcspn(value, " \t\r\n|#")] ||
	    strlen(known->name) + 1 + strlen(value) > LINE_LIMIT - strlen("dtparam="))
		die(EXIT_USAGE, "%s needs a short value, with no comma, space or #", known->name);

	if (known->bare && !known->choices)
		return spell_flag(known, value);

	if (!known->choices)
		value = spell_number(known, value);
	else if (*known->choices != '*')
		value = spell_choice(known, value);

	return text("%s=%s", known->name, value);
}

static void add_spelt(struct words *words, const char *word)
{
	const struct parameter *known = spell_key(word);

	/* The start of a line that was pasted whole. */
	if (!strcmp(without(word, "dtoverlay="), "tinyepd") ||
	    !strcmp(without(word, "dtoverlay="), "tinyepd-mainline"))
		return;

	if (known) {
		add_word(words, spell_parameter(known, value_of(word)));
	} else if (spell_bus(word)) {
		add_word(words, spell_bus(word));
	} else if (spell_panel(word)) {
		add_word(words, spell_panel(word));
	} else if (!strcasecmp(word, "auto")) {
		add_word(words, identify_inky());
	} else if (!strcmp(bare_name(word), "epd7in5v2old")) {
		add_word(words, "epd7in5-v2");
		add_word(words, "register_partial");
	} else {
		refuse_name(word);
	}
}

/* Each of @typed may be several words, joined by commas. A bad one ends the program. */
struct words spell_words(const struct words *typed)
{
	const struct words parts = split(join(typed, ","), ",");
	struct words words = { 0 };

	for (size_t i = 0; i < parts.count; i++)
		add_spelt(&words, parts.list[i] + strspn(parts.list[i], " "));

	return words;
}
