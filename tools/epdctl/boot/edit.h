/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_EDIT_H
#define EPDCTL_EDIT_H

#include "boot/config.h"

const char *bus_of(const struct overlay *entry);
struct words remove_entries(struct config *config, const char *bus);
struct words replace_entries(struct config *config, const char *bus, const char *name,
			     const struct words *words);
struct words amend_entry(struct overlay *entry, const struct words *changes);
struct words merge_words(const struct words *old, const struct words *changes);
const char *entry_text(const char *name, const struct words *words, const char *newline);

#endif
