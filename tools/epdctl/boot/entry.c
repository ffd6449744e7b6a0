// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a panel's entry in config.txt says. Of two words with one meaning, the later counts.
 */

#include <string.h>

#include "base/lists.h"
#include "boot/entry.h"

bool is_entry(const struct overlay *overlay)
{
	return !strcmp(overlay->name, "tinyepd") || !strcmp(overlay->name, "tinyepd-mainline");
}

/* The firmware gives a dtparam that the overlay does not have to the board. */
bool is_our_word(const char *word)
{
	return is_bus(key_of(word)) || find_panel(key_of(word)) || find_parameter(word);
}

/* NULL if there is none. */
const char *panel_in(const struct words *words)
{
	for (size_t i = words->count; i--; )
		if (find_panel(key_of(words->list[i])))
			return key_of(words->list[i]);

	return NULL;
}

/* NULL if there is none. */
const char *bus_in(const struct words *words)
{
	for (size_t i = words->count; i--; )
		if (is_bus(key_of(words->list[i])))
			return key_of(words->list[i]);

	return NULL;
}

/* NULL if the key is not there. A key alone means "on". */
const char *value_in(const struct words *words, const char *key)
{
	for (size_t i = words->count; i--; )
		if (!strcmp(key_of(words->list[i]), key))
			return value_of(words->list[i]) ?: "on";

	return NULL;
}

bool is_on(const struct words *words, const char *key)
{
	const char *value = value_in(words, key);

	return value && !is_off(value);
}

/* All the words in its own line, and ours from its dtparam lines. */
struct words entry_words(const struct overlay *entry)
{
	struct words words = words_of(entry->line);

	for (size_t i = words.count; i < entry->words.count; i++)
		if (is_our_word(entry->words.list[i]))
			add_word(&words, entry->words.list[i]);

	return words;
}
