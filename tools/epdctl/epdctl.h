/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_H
#define EPDCTL_H

#include <stdbool.h>
#include <stdnoreturn.h>
#include <stddef.h>

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))
#define SPI_DEVICES	"/sys/bus/spi/devices"
#define WHITE		255

enum exit_code {
	EXIT_OK,
	EXIT_FAILED,
	EXIT_USAGE,
	EXIT_BAD_PICTURE,
	EXIT_NO_PANEL,
	EXIT_HELD,
};

/* A byte a pixel, 0 for black. */
struct picture {
	unsigned int width, height;
	unsigned char *pixels;
};

struct panel {
	const char *name;
	const char *sold_as;
};

/* An overlay parameter. With no choices, it takes a number from min to max. */
struct parameter {
	const char *name;
	const char *choices;	/* each between two bars, or "*" for any text */
	bool bare;		/* it may come without a value */
	long min, max;
};

#define SWITCH	.choices = "|on|off|1|0|yes|no|true|false|", .bare = true

/* A parameter that is also a file in sysfs. */
struct setting {
	struct parameter parameter;
	const char *values;	/* that the file takes, in words */
};

/* lists.c */
extern const struct panel panels[];
extern const struct setting settings[];

/* main.c */
noreturn void die(enum exit_code code, const char *format, ...);
char *text(const char *format, ...);
void *allocate(size_t size);

/* device.c: a device is named as in sysfs, such as "spi0.0" */
char **list_devices(const char *folder);
const char *find_device(const char *wanted);
char *device_node(const char *device, const char *pattern, const char *folder);
char *read_line(const char *path);
char *read_control(const char *device, const char *name);
int write_control(const char *device, const char *name, const char *value);
void set_control(const char *device, const char *name, const char *value);
void wait_for_glass(const char *device);
void print_status(const char *device, bool json);

/* image.c */
void load_picture(const char *path, struct picture *picture);
void diffuse(struct picture *picture);

/* show.c */
struct picture blank_picture(const char *device);
bool has_console(const char *device);
int open_card(const char *device);
void put_picture(int card, const struct picture *picture);
void show_picture(const char *device, const struct picture *picture);

/* setup.c */
const char *default_config(void);
bool is_our_overlay(const char *line);
bool is_panel(const char *name);
void list_panels(void);
void setup(const char *config, char **words);

/* doctor.c */
enum exit_code doctor(const char *wanted, const char *config);

#endif
