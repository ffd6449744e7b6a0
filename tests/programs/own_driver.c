// SPDX-License-Identifier: GPL-2.0-only
/*
 * own_driver exit|stay: a program that drives a 2.13" V4 itself, through spidev and libgpiod,
 * with the commands of Waveshare's epd2in13_V4.py. It draws 40 black rows. Then it leaves the
 * booster on and the bus in another mode, and exits with 7 or stays.
 */

#include <err.h>
#include <fcntl.h>
#include <gpiod.h>
#include <linux/spi/spidev.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define RESET	17
#define POWER	18
#define BUSY	24
#define DC	25
#define PITCH	16
#define ROWS	250

static struct gpiod_line_request *pins;
static int spi;

static void claim_pins(void)
{
	static const unsigned int outputs[] = { RESET, POWER, DC }, input = BUSY;
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *config = gpiod_line_config_new();
	struct gpiod_chip *chip = NULL;
	char path[32];

	/* The other chip is QEMU's own, and has eight pins. */
	for (int i = 0; i < 3 && !pins; i++) {
		sprintf(path, "/dev/gpiochip%d", i);
		chip = gpiod_chip_open(path);
		if (!chip)
			continue;

		gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_INPUT);
		gpiod_line_config_add_line_settings(config, &input, 1, settings);
		gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_OUTPUT);
		gpiod_line_settings_set_output_value(settings, GPIOD_LINE_VALUE_ACTIVE);
		gpiod_line_config_add_line_settings(config, outputs, 3, settings);
		pins = gpiod_chip_request_lines(chip, NULL, config);
	}
	if (!pins)
		errx(1, "the pins are taken");
}

static void send(unsigned char command, const void *data, size_t size)
{
	while (gpiod_line_request_get_value(pins, BUSY))
		usleep(10000);

	gpiod_line_request_set_value(pins, DC, 0);
	if (write(spi, &command, 1) < 0)
		err(1, "sending a command");
	gpiod_line_request_set_value(pins, DC, 1);
	if (size && write(spi, data, size) < 0)
		err(1, "sending data");
	usleep(10000);
}

static void draw(void)
{
	static unsigned char frame[PITCH * ROWS];

	memset(frame + 40 * PITCH, 0xff, (ROWS - 40) * PITCH);
	gpiod_line_request_set_value(pins, RESET, 0);
	usleep(2000);
	gpiod_line_request_set_value(pins, RESET, 1);
	usleep(20000);

	send(0x12, NULL, 0);
	send(0x01, "\xf9\x00\x00", 3);
	send(0x11, "\x03", 1);
	send(0x44, "\x00\x0f", 2);
	send(0x45, "\x00\x00\xf9\x00", 4);
	send(0x4e, "\x00", 1);
	send(0x4f, "\x00\x00", 2);
	send(0x3c, "\x05", 1);
	send(0x21, "\x00\x80", 2);
	send(0x18, "\x80", 1);
	send(0x24, frame, sizeof(frame));
	send(0x22, "\xf7", 1);
	send(0x20, NULL, 0);
}

int main(int argc, char **argv)
{
	const __u8 mode = SPI_MODE_3;

	spi = open("/dev/spidev0.0", O_RDWR);
	if (spi < 0)
		err(1, "/dev/spidev0.0");
	claim_pins();
	usleep(20000);
	draw();

	send(0x22, "\xc0", 1);
	send(0x20, NULL, 0);
	usleep(200000);
	if (ioctl(spi, SPI_IOC_WR_MODE, &mode))
		err(1, "changing the mode");

	if (argc > 1 && !strcmp(argv[1], "stay"))
		pause();

	return 7;
}
