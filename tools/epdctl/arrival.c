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
#include "panel/loan.h"

#define DEVICETREE	"/sys/firmware/devicetree/base"
#define OPEN_FOLDERS	16
#define QUIET_S		2
#define LONGEST_S	30
#define UDEV_S		5
#define UDEV_IS_BUSY	"/run/udev/queue"
/* No panel comes before this one. */
#define FIRST_DEVICE	"spi0.0"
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

/* The devicetree does not change, and is slow to search. */
static size_t panels_in_devicetree(void)
{
	static bool searched;

	if (!searched)
		nftw(DEVICETREE, count_node, OPEN_FOLDERS, FTW_PHYS);
	searched = true;

	return nodes_found;
}

static size_t promised_panels(const char *config_path)
{
	size_t entries = 0;
	struct config config;

	if (panels_in_devicetree() || seconds_since_boot() > BOOT_S || access(config_path, R_OK))
		return panels_in_devicetree();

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

/* udev lets the group video in a moment after the panel has come. A busy boot holds it up. */
static void await_permission(const char *device)
{
	const double start = seconds_since_boot();
	const char *card, *sync;

	/* Root needs nothing from udev, and looking for the card takes time. */
	if (!geteuid())
		return;

	card = card_of(device);
	sync = text(SPI_DEVICES "/%s/sync", device);
	while (card && (is_denied(card, W_OK) || is_denied(sync, W_OK)) && is_in_video() &&
	       pause_before(start + (exists(UDEV_IS_BUSY) ? LONGEST_S : UDEV_S)))
		continue;
}

/* The panels whose SPI host is there, whether or not the driver has taken them. */
static struct words described_panels(void)
{
	const struct words devices = matching_names(SPI_DEVICES "/spi[0-9]*");
	struct words panels = { 0 };

	for (size_t i = 0; i < devices.count; i++)
		if (find_panel(name_in_devicetree(devices.list[i])))
			add_word(&panels, devices.list[i]);

	return panels;
}

/* Whether @device, which is the first so far, may not stay so. A container has only its own. */
static bool may_lose_first_place(const char *device)
{
	if (!strcmp(device, FIRST_DEVICE))
		return false;

	return !access(text(SPI_DEVICES "/%s/sync", device), W_OK) || errno != EROFS;
}

/* A panel that comes before @device, and that the driver has not taken; or NULL. */
static const char *missing_before(const char *device)
{
	const struct words panels = described_panels();

	for (size_t i = 0; i < panels.count && strcmp(panels.list[i], device); i++)
		if (!has_arrived(panels.list[i]))
			return panels.list[i];

	return NULL;
}

static bool is_worth_waiting(const char *device, const char *wanted, size_t promised)
{
	if (!has_arrived(device))
		return arrived_panels() < promised;
	if (wanted || !may_lose_first_place(device))
		return false;

	return missing_before(device) || described_panels().count < panels_in_devicetree();
}

/* Finds the panel. Waits up to 30 s for the driver to bind it, and for udev. */
const char *await_device(const char *wanted, const char *config_path)
{
	const double start = seconds_since_boot();
	const char *device = look_for_device(wanted), *missing;
	const size_t promised = has_arrived(device) ? 0 : promised_panels(config_path);
	const char *lent = lent_device(wanted);
	bool told = false;

	if (lent)
		die(EXIT_HELD, "%s; %s", describe_loan(lent), loan_advice(lent));

	while (is_worth_waiting(device, wanted, promised) && pause_before(start + LONGEST_S)) {
		if (!told && seconds_since_boot() > start + QUIET_S) {
			notice("waiting for the driver to find the panel, for up to %d s",
			       LONGEST_S);
			told = true;
		}
		device = look_for_device(wanted);
	}

	if (!has_arrived(device))
		device = find_device(wanted);
	missing = !wanted && may_lose_first_place(device) ? missing_before(device) : NULL;
	if (missing)
		die(EXIT_NO_PANEL,
		    "the first panel, %s, has not come; 'epdctl doctor' tells why. For the next, use --device %s",
		    missing, device);
	await_permission(device);

	return device;
}
