/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_ENTRY_H
#define EPDCTL_ENTRY_H

#include "boot/config.h"

/* An entry is one of our overlays in config.txt. These look at its words. */
bool is_entry(const struct overlay *overlay);
bool is_our_word(const char *word);
const char *panel_in(const struct words *words);
const char *bus_in(const struct words *words);
const char *value_in(const struct words *words, const char *key);
bool is_on(const struct words *words, const char *key);
struct words entry_words(const struct overlay *entry);

#endif
