// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the driver's probe would refuse, a reboot later. The limits are from its own tables.
 */

#include <stdlib.h>
#include <string.h>

#include "base/lists.h"
#include "base/palette.h"
#include "boot/entry.h"
#include "boot/refusal.h"

static long number_in(const struct words *words, const char *key)
{
	return strtol(value_in(words, key) ?: "0", NULL, 0);
}

static const char *refusal_of_tuning(const struct panel *panel, const struct words *words)
{
	const long vcom = number_in(words, "vcom");

	if (!panel->max_vcom && (value_in(words, "vcom") || value_in(words, "border")))
		return text("%s takes neither vcom nor border", panel->name);
	if (value_in(words, "vcom") && (vcom < panel->min_vcom || vcom > panel->max_vcom))
		return text("on %s, vcom takes a number from %ld to %ld", panel->name,
			    panel->min_vcom, panel->max_vcom);
	if (!panel->has_sensors && is_on(words, "external_sensor"))
		return text("external_sensor is not for %s", panel->name);
	if (!panel->has_sensors && number_in(words, "sensor_offset"))
		return text("sensor_offset is not for %s", panel->name);

	return NULL;
}

static const char *refusal_of_modes(const struct panel *panel, const struct words *words)
{
	if (is_on(words, "greys") && !panel->has_greys)
		return text("greys is not for %s: " NO_GREYS, panel->name);
	if (is_on(words, "register_partial") && !panel->has_older)
		return text("register_partial is not for %s", panel->name);
	if (is_on(words, "otp_waveform") && !panel->has_otp)
		return text("otp_waveform is not for %s", panel->name);
	if (is_on(words, "otp_waveform") && panel->otp_needs_zone &&
	    !value_in(words, "thermal_zone"))
		return text("on %s, otp_waveform needs thermal_zone= too", panel->name);
	if (parse_palette(panel->palette).has_colour && value_in(words, "firmware"))
		return text("%s has colour, and so takes no waveform file", panel->name);

	return NULL;
}

static const char *refusal_of_selects(const struct panel *panel, const struct words *words)
{
	if (!panel->has_two_selects)
		return NULL;
	if (strcmp(bus_in(words) ?: DEFAULT_BUS, DEFAULT_BUS))
		return text("%s has two chip selects, and works only on " DEFAULT_BUS, panel->name);
	if (is_on(words, "nine_bit"))
		return text("%s has two chip selects, and so takes no nine_bit", panel->name);

	return NULL;
}

/* Why the panel would not start with these words, or NULL. */
const char *refusal_of(const struct words *words)
{
	const struct panel *panel = find_panel(panel_in(words) ?: "");

	/* The SPI hosts of the other buses cannot turn their data line round. */
	if (is_on(words, "three_wire") && place_of(bus_in(words) ?: DEFAULT_BUS).bus)
		return "three_wire works only on bus 0";
	if (!panel)
		return NULL;

	return refusal_of_selects(panel, words) ?: refusal_of_tuning(panel, words) ?:
	       refusal_of_modes(panel, words);
}
