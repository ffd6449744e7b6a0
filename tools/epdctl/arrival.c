// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waiting for a panel that is promised, as a job may start before the driver has loaded.
 */

#include <errno.h>
#include <ftw.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "arrival.h"
#include "base/lists.h"
#include "boot/entry.h"
#include "panel/device.h"

#define DEVICETREE	"/sys/firmware/devicetree/base"
#define OPEN_FOLDERS	16
#define QUIET_S		2
#define LONGEST_S	30
#define UDEV_S		5
/* Later than this, a line in config.txt promises a panel only for the next boot. */
#define BOOT_S		120

/* nftw() passes nothing of ours to its callback. */
static size_t nodes_found;

static bool names_a_panel(const char *compatible_path)
{
	FILE *file = fopen(compatible_path, "r");
	char *entry = NULL;
	bool found = false;
	size_t room;

	if (!file)
		return false;

	while (!found && getdelim(&entry, &room, '\0', file) > 0)
		found = strchr(entry, ',') && find_panel(strchr(entry, ',') + 1);
	fclose(file);

	return found;
}

static int count_node(const char *path, const struct stat *info, int kind, struct FTW *place)
{
	const char *node, *status;

	(void)info;
	if (kind != FTW_F || strcmp(path + place->base, "busy-gpios"))
		return 0;

	node = text("%.*s", place->base, path);
	status = read_line(text("%sstatus", node));
	if ((!*status || starts_with(status, "ok")) && names_a_panel(text("%scompatible", node)))
		nodes_found++;

	return 0;
}

static size_t promised_panels(const char *config_path)
{
	size_t entries = 0;
	struct config config;

	nodes_found = 0;
	nftw(DEVICETREE, count_node, OPEN_FOLDERS, FTW_PHYS);
	if (nodes_found || seconds_since_boot() > BOOT_S || access(config_path, R_OK))
		return nodes_found;

	config = read_config(config_path);
	for (const struct overlay *overlay = config.overlays; overlay; overlay = overlay->next)
		entries += is_entry(overlay);

	return entries;
}

/* A device is listed as the driver's while it is still being probed. */
static bool has_arrived(const char *device)
{
	return device && card_of(device) && *read_control(device, "state");
}

static size_t arrived_panels(void)
{
	const struct words devices = bound_devices();
	size_t count = 0;

	for (size_t i = 0; i < devices.count; i++)
		count += has_arrived(devices.list[i]);

	return count;
}

static bool is_denied(const char *path, int mode)
{
	return access(path, mode) && errno == EACCES;
}

/* udev lets the group video in a moment after the panel has come. */
static void await_permission(const char *device)
{
	const double deadline = seconds_since_boot() + UDEV_S;
	const char *card = card_of(device), *sync = text(SPI_DEVICES "/%s/sync", device);

	while (card && (is_denied(card, W_OK) || is_denied(sync, W_OK)) && pause_before(deadline))
		continue;
}

/* As find_device(), but with patience. */
const char *await_device(const char *wanted, const char *config_path)
{
	const double start = seconds_since_boot();
	const char *device = look_for_device(wanted);
	bool told = false;
	size_t promised;

	if (has_arrived(device))
		return device;

	promised = promised_panels(config_path);
	while (!has_arrived(device) && arrived_panels() < promised &&
	       pause_before(start + LONGEST_S)) {
		if (!told && seconds_since_boot() > start + QUIET_S) {
			notice("waiting for the driver to find the panel, for up to %d s",
			       LONGEST_S);
			told = true;
		}
		device = look_for_device(wanted);
	}

	if (!device)
		device = find_device(wanted);
	await_permission(device);

	return device;
}
