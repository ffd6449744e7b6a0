// SPDX-License-Identifier: GPL-2.0-only
/*
 * epdctl setup with no arguments: asks which panel it is, and what it is for.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/lists.h"
#include "boot/entry.h"
#include "boot/inky.h"
#include "questions.h"
#include "setup.h"

enum maker { WAVESHARE, PIMORONI, ADAFRUIT, OTHER };

#define MAKERS		"Waveshare|Pimoroni (Inky)|Adafruit (the 2.13\" bonnet)|" \
			"Another: Good Display, Heltec, WeAct or LilyGo"
#define WHICH_REVISION	"Which is it? Look on its back for a letter, and a sticker such as V2.\n" \
			"With no sticker, it is V1. The HAT's own \"Rev2.1\" does not count."
#define WHICH_GLASS	"Which glass has it? New ones have gdey0213b74."
/* The glass that Adafruit has fitted to its bonnet. */
#define BONNET_GLASS	"|gdey0213b74|epd2in13-v2|"

/* Only a person is asked, and only if there is no line that the answers would replace. */
bool can_ask(const char *config_path)
{
	struct config config;

	if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO))
		return false;

	config = read_config(config_path);
	for (const struct overlay *overlay = config.overlays; overlay; overlay = overlay->next)
		if (is_entry(overlay))
			return false;

	return true;
}

/* Returns the place of the choice that the user has picked. */
static size_t ask(const char *question, struct words choices)
{
	printf("\n%s\n", question);
	for (size_t i = 0; i < choices.count; i++)
		printf("  %2zu  %s\n", i + 1, choices.list[i]);

	for (;;) {
		unsigned long number;
		char *line = NULL, *end;
		size_t room;

		printf("Type a number from 1 to %zu: ", choices.count);
		fflush(stdout);
		if (getline(&line, &room, stdin) < 0)
			die(EXIT_USAGE, "no answer, so nothing was changed");

		number = strtoul(line, &end, 10);
		if (number >= 1 && number <= choices.count && !end[strspn(end, " \t\r\n")])
			return number - 1;
	}
}

/* As ask(), with a last choice that ends the program. */
static size_t ask_or_give_up(const char *question, struct words choices)
{
	size_t chosen;

	add_word(&choices, "None of these");
	chosen = ask(question, choices);
	if (chosen == choices.count - 1)
		die(EXIT_NO_PANEL, "that panel is not supported; docs/panels.md says which are");

	return chosen;
}

static bool is_sold_by(const struct panel *panel, enum maker maker)
{
	const bool is_waveshare = !strcmp(panel->vendor, "waveshare");

	switch (maker) {
	case WAVESHARE:
		return is_waveshare;
	case PIMORONI:
		return panel->is_inky;
	case ADAFRUIT:
		return is_among(panel->name, BONNET_GLASS);
	default:
		return !is_waveshare && !panel->is_inky;
	}
}

/* 0 if the maker has none that is larger. */
static double next_size(enum maker maker, double inches)
{
	double next = 0;

	for (const struct panel *panel = panels; panel->name; panel++)
		if (is_sold_by(panel, maker) && panel->inches > inches &&
		    (!next || panel->inches < next))
			next = panel->inches;

	return next;
}

static double ask_size(enum maker maker)
{
	struct words sizes = { 0 };

	for (double inches = next_size(maker, 0); inches; inches = next_size(maker, inches))
		add_word(&sizes, text("%g inches", inches));
	if (sizes.count == 1)
		return next_size(maker, 0);

	return atof(sizes.list[ask_or_give_up("How large is it?", sizes)]);
}

static const char *ask_name(enum maker maker)
{
	const double inches = ask_size(maker);
	struct words names = { 0 }, labels = { 0 };

	for (const struct panel *panel = panels; panel->name; panel++) {
		if (is_sold_by(panel, maker) && panel->inches == inches) {
			add_word(&names, panel->name);
			add_word(&labels, text("%s (%s)", panel->sold_as, panel->name));
		}
	}

	return names.list[ask_or_give_up(maker == ADAFRUIT ? WHICH_GLASS : WHICH_REVISION, labels)];
}

static void ask_panel(struct words *words)
{
	enum maker maker;

	if (has_inky_eeprom(true)) {
		add_word(words, identify_inky());
		return;
	}

	maker = ask("Who sells your panel?", split(MAKERS, "|"));
	if (maker == PIMORONI && switch_i2c_on() && has_inky_eeprom(false))
		add_word(words, identify_inky());
	else
		add_word(words, ask_name(maker));

	if (maker == ADAFRUIT)
		add_word(words, "adafruit_bonnet");
	else if (maker != PIMORONI &&
		 !ask("Has the HAT or its cable a pin marked PWR? Those of Rev2.3 have.",
		      split("Yes|No", "|")))
		add_word(words, "pwr");
}

static const char *ask_use(const struct panel *panel)
{
	/* A console would wear out a panel that flashes at every change. */
	if (!panel->has_partial)
		return "pictures";

	return ask("What is it for?",
		   split("Pictures, from epdctl or a program|The text console", "|")) ?
	       "console" : "pictures";
}

void setup_by_questions(const char *config_path, const char *device)
{
	const bool is_usual = !strcmp(config_path, default_config());
	struct words words = { 0 };

	/* Before the questions, so that they are not answered in vain. */
	if (access(config_path, W_OK))
		die(EXIT_FAILED, "%s cannot be written; run it with sudo", config_path);

	ask_panel(&words);
	add_word(&words, ask_use(find_panel(words.list[0])));
	putchar('\n');
	setup(config_path, device, &words);

	printf("\nThis command does the same:\n  sudo epdctl setup %s%s%s\n",
	       is_usual ? "" : text("--config %s ", shell_word(config_path)),
	       device ? text("--device %s ", shell_word(device)) : "", join(&words, " "));
}
