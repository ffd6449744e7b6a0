// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which of Pimoroni's boards is plugged in, by its EEPROM. The layout and the
 * variants' numbers are those of pimoroni/inky 07035b3.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/util.h"
#include "boot/inky.h"

#define BUS		"/dev/i2c-1"
#define ADDRESS		0x50
/* The size and the colour come before it, but some boards have those wrong. */
#define VARIANT_AT	6

static const char *const names[] = {
	[14] = "inky-impression-5in7f",
	[15] = "inky-impression-4in0f",
	[16] = "inky-impression-4in0f",
	[17] = "inky-what-black",
	[18] = "inky-what-red",
	[19] = "inky-what-yellow",
	[20] = "inky-impression-7in3f",
	[22] = "inky-impression-7in3e",
	[23] = "inky-phat-4c",
	[24] = "inky-what-4c",
	[25] = "inky-impression-4in0e",
	[26] = "inky-impression-7in3e",
};

static int open_bus(void)
{
	const int fd = open(BUS, O_RDWR | O_CLOEXEC);

	if (fd < 0 && errno == ENOENT)
		die(EXIT_FAILED, "there is no " BUS ", where an Inky has its EEPROM.\n"
		    "To switch I2C on, with no reboot:  sudo raspi-config nonint do_i2c 0\n"
		    "Without raspi-config, put dtparam=i2c_arm=on at the top of config.txt, reboot,\n"
		    "and run: sudo modprobe i2c-dev\n"
		    "Or name the panel; 'epdctl panels' lists the names");
	if (fd < 0)
		die(EXIT_FAILED, BUS ": %s%s", strerror(errno),
		    errno == EACCES ? "; use sudo" : "");

	return fd;
}

/*
 * Returns -1 if nothing answers. It is one transaction: with no stop after the address,
 * no other kind of EEPROM stores a byte.
 */
static int read_variant(int fd)
{
	unsigned char start[2] = { 0, 0 }, bytes[VARIANT_AT + 1];
	struct i2c_msg messages[] = {
		{ .addr = ADDRESS, .len = sizeof(start), .buf = start },
		{ .addr = ADDRESS, .flags = I2C_M_RD, .len = sizeof(bytes), .buf = bytes },
	};
	struct i2c_rdwr_ioctl_data transaction = { messages, COUNT(messages) };

	return ioctl(fd, I2C_RDWR, &transaction) < 0 ? -1 : bytes[VARIANT_AT];
}

static const char *name_of(int variant)
{
	return variant >= 0 && variant < (int)COUNT(names) ? names[variant] : NULL;
}

/* Returns the panel's name, or ends the program. */
const char *identify_inky(void)
{
	const int fd = open_bus(), variant = read_variant(fd);

	if (variant < 0)
		die(EXIT_NO_PANEL,
		    "no Inky's EEPROM answers (%s). Other boards have none, so name the panel; 'epdctl panels' lists the names",
		    strerror(errno));
	close(fd);
	if (!name_of(variant))
		die(EXIT_NO_PANEL,
		    "the EEPROM gives display variant %d, which is not supported; docs/panels.md says which are",
		    variant);

	printf("The EEPROM gives display variant %d, which is %s.\n", variant, name_of(variant));
	return name_of(variant);
}

/* Whether an EEPROM answers that may be an Inky's. With @known_only, it must name one of ours. */
bool has_inky_eeprom(bool known_only)
{
	const int fd = open(BUS, O_RDWR | O_CLOEXEC);
	int variant;

	if (fd < 0)
		return false;

	variant = read_variant(fd);
	close(fd);

	return known_only ? !!name_of(variant) : variant >= 0;
}

/* A new image has I2C off. This lasts until the next boot. Returns whether the bus is there. */
bool switch_i2c_on(void)
{
	if (!access(BUS, F_OK))
		return true;

	return !system("exec > /dev/null 2>&1; dtparam i2c_arm=on; modprobe i2c-dev") &&
	       !access(BUS, F_OK);
}
