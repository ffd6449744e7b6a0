// SPDX-License-Identifier: GPL-2.0-only
/*
 * Follows the chain from config.txt to the glass, and says where it breaks.
 */

#include <arpa/inet.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "epdctl.h"

#define KLOG_READ_ALL	3
#define KLOG_BYTES	(1024 * 1024)
#define KLOG_LINES	8
#define CARD_SECONDS	10
#define MARGIN		4

static void fine(const char *what, const char *found)
{
	printf("ok       %-10s %s\n", what, found);
}

static bool problem(const char *what, const char *found, const char *next)
{
	printf("PROBLEM  %-10s %s\n         %-10s %s\n", what, found, "next:", next);
	return false;
}

/* Prints the overlay's lines, and returns whether there are any. */
static bool print_config(const char *config)
{
	FILE *file = fopen(config, "r");
	bool found = false;
	char line[512];

	while (file && fgets(line, sizeof(line), file)) {
		if (is_our_overlay(line)) {
			fine("config", text("%.*s", (int)strcspn(line, "\r\n"), line));
			found = true;
		}
	}
	if (file)
		fclose(file);

	return found;
}

static const char *panel_of(const char *device)
{
	const char *alias = read_control(device, "modalias");

	return alias + (strncmp(alias, "spi:", 4) ? 0 : 4);
}

/* A panel that the overlay has made, whether or not the driver has taken it. */
static const char *find_described(const char *wanted)
{
	if (wanted && strchr(wanted, '/'))
		return find_device(wanted);

	for (char **device = list_devices(SPI_DEVICES); *device; device++)
		if ((!wanted || !strcmp(wanted, *device)) &&
		    (is_panel(panel_of(*device)) || !strcmp(panel_of(*device), "unnamed-epaper")))
			return *device;

	return NULL;
}

static void print_pins(const char *device)
{
	static const char *const names[] = { "reset", "dc", "busy" };
	const char *pins = "";

	for (size_t i = 0; i < COUNT(names); i++) {
		FILE *file = fopen(text(SPI_DEVICES "/%s/of_node/%s-gpios", device, names[i]), "r");
		unsigned int cells[2];

		if (!file)
			continue;
		if (fread(cells, sizeof(cells), 1, file))
			pins = text("%s%s GPIO%u, ", pins, names[i], ntohl(cells[1]));
		fclose(file);
	}
	fine("pins", text("%s%s", pins,
			  access(text(SPI_DEVICES "/%s/of_node/power-supply", device), F_OK) ?
			  "no PWR pin (HAT rev 2.3 needs the parameter pwr)" : "PWR switched"));
}

static bool check_installation(const char *device, const char *config)
{
	const bool configured = print_config(config);

	if (!device && configured)
		return problem("overlay", "in config.txt, but not in the running devicetree",
			       "reboot; then check that the line is under [all], and that overlays/ has tinyepd.dtbo");
	if (!device)
		return problem("overlay", text("no panel in the devicetree, or in %s", config),
			       "sudo epdctl setup PANEL, and reboot; 'epdctl panels' lists the names");
	if (!is_panel(panel_of(device)))
		return problem("overlay", "its line names no panel, or misspells it",
			       "sudo epdctl setup PANEL, and reboot; 'epdctl panels' lists the names");
	fine("overlay", text("%s on %s", panel_of(device), device));

	if (access("/sys/module/tinyepd", F_OK))
		return problem("module", "not loaded",
			       "sudo modprobe tinyepd; if it is missing, install this kernel's headers and run sudo dkms autoinstall");
	fine("module", "loaded");

	if (access(text(SPI_DEVICES "/%s/state", device), F_OK))
		return problem("driver", "has not taken the panel",
			       "the kernel's log, below, names the parameter or the pin; free a pin that another overlay has");
	print_pins(device);

	return true;
}

/* A frame, a wedge in the top left corner, a chessboard of single pixels and a ramp. */
static struct picture test_card(const char *device)
{
	struct picture card = blank_picture(device);
	const unsigned int width = card.width, height = card.height;

	for (unsigned int y = 0; y < height; y++) {
		for (unsigned int x = 0; x < width; x++) {
			unsigned char *pixel = &card.pixels[y * width + x];

			if (!x || !y || x == width - 1 || y == height - 1)
				*pixel = 0;
			else if (x < MARGIN || y < MARGIN || x >= width - MARGIN ||
				 y >= height - MARGIN)
				continue;
			else if (y >= height * 2 / 3)
				*pixel = WHITE * x / width;
			else if (x * 2 / 3 + y < (width < height ? width : height) / 3)
				*pixel = 0;
			else if (x > width * 2 / 3 && y < height / 2)
				*pixel = (x + y) % 2 * WHITE;
		}
	}
	diffuse(&card);

	return card;
}

static bool check_panel(const char *device)
{
	const struct picture card = test_card(device);
	const int fd = open_card(device);
	const long errors = atol(read_control(device, "statistics/errors"));
	int error;

	if (fd >= 0)
		put_picture(fd, &card);
	error = write_control(device, "refresh", "full");
	if (!error)
		error = write_control(device, "sync", "1");
	if (error)
		return problem("refresh", strerror(error), read_control(device, "last_error"));

	if (strcmp(read_control(device, "busy_line"), "ok"))
		return problem("BUSY", "never asserted",
			       "check the cable, busy_pin, pwr on HAT rev 2.3, and the panel's name");
	fine("BUSY", "follows the refresh");
	fine("errors", errors ? text("none now; %ld before, the last: %s", errors,
				     read_control(device, "last_error")) : "none");

	if (fd < 0) {
		fine("test card", "not shown: a compositor or another program holds the panel");
		return true;
	}

	fine("test card", "the glass should show a thin frame on all four edges, a black wedge");
	printf("%20sat the top left, a fine grey block at the top right, and a ramp\n"
	       "%20sfrom black to white below. If so, the panel works.\n", "", "");
	fflush(stdout);
	if (has_console(device)) {
		sleep(CARD_SECONDS);
		close(fd);
	} else {
		close(fd);
		show_picture(device, &card);
	}

	return true;
}

static void print_log(void)
{
	char *log = allocate(KLOG_BYTES + 1), *line, *last[KLOG_LINES];
	int count = 0;

	if (klogctl(KLOG_READ_ALL, log, KLOG_BYTES) < 0) {
		puts("(run with sudo to include the kernel's log)");
		return;
	}

	while ((line = strsep(&log, "\n")))
		if (strstr(line, "tinyepd") || strstr(line, "epaper"))
			last[count++ % KLOG_LINES] = line;
	for (int i = count > KLOG_LINES ? count - KLOG_LINES : 0; i < count; i++)
		puts(last[i % KLOG_LINES]);
}

enum exit_code doctor(const char *wanted, const char *config)
{
	const char *device = find_described(wanted);
	const bool installed = check_installation(device, config);
	const bool working = installed && check_panel(device);
	struct utsname system;

	puts("\nFor a report, send all of this, what the panel's sticker says, and a photo.");
	uname(&system);
	printf("%-18s %s\n%-18s %s %s\n", "board", read_line("/proc/device-tree/model"), "kernel",
	       system.release, system.machine);
	if (installed)
		print_status(device, false);
	print_log();

	if (!installed)
		return EXIT_NO_PANEL;

	return working ? EXIT_OK : EXIT_FAILED;
}
