// SPDX-License-Identifier: GPL-2.0-only
/*
 * epdctl: pictures, controls and set-up for tinyepd's panels.
 */

#include <getopt.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "epdctl.h"

static const char usage[] =
	"Usage: epdctl [OPTION]... COMMAND\n"
	"\n"
	"  show FILE               fit and dither a picture (- for standard input), and\n"
	"                          return when it is on the glass: PNG, JPEG, BMP, GIF or\n"
	"                          PNM, of up to 100 megapixels\n"
	"  clear                   make the panel white\n"
	"  refresh [fast|full]     clean the panel; full by default\n"
	"  wait                    return when all that was drawn is on the glass\n"
	"  status                  print the state, the settings and the counters\n"
	"  set KEY VALUE           change a setting until the next boot\n"
	"  panels                  list the panels' names\n"
	"  setup PANEL [PARAM]...  write the panel's line in config.txt\n"
	"  doctor                  check the installation, and show a test card\n"
	"\n"
	"  -d, --device DEVICE     the panel, as spi0.1 or as its node in /dev;\n"
	"                          by default, the first\n"
	"      --config FILE       the config.txt for setup and doctor\n"
	"      --json              print the status as JSON\n"
	"  -h, --help              print this\n"
	"\n"
	"Exit status: 0 done, 1 failed, 2 bad command line, 3 bad picture, 4 no panel,\n"
	"5 a console or another program holds the panel.\n";

void die(enum exit_code code, const char *format, ...)
{
	va_list args;

	fflush(stdout);
	fputs("epdctl: ", stderr);
	va_start(args, format);
	vfprintf(stderr, format, args);
	va_end(args);
	fputc('\n', stderr);
	exit(code);
}

/* A run is short, so nothing from these two is freed. */
char *text(const char *format, ...)
{
	va_list args;
	char *result;

	va_start(args, format);
	if (vasprintf(&result, format, args) < 0)
		die(EXIT_FAILED, "out of memory");
	va_end(args);

	return result;
}

void *allocate(size_t size)
{
	void *memory = calloc(1, size);

	if (!memory)
		die(EXIT_FAILED, "out of memory");

	return memory;
}

/* Whether @words begins with the command @name, which takes @least to @most arguments. */
static bool is(char **words, const char *name, int least, int most)
{
	int count = 0;

	if (strcmp(words[0], name))
		return false;

	while (words[count + 1])
		count++;
	if (count < least || count > most)
		die(EXIT_USAGE, "too %s arguments for %s; see epdctl --help",
		    count < least ? "few" : "many", name);

	return true;
}

/* With no @path, white. */
static void show(const char *device, const char *path)
{
	struct picture picture = blank_picture(device);

	if (path) {
		load_picture(path, &picture);
		diffuse(&picture);
	}
	show_picture(device, &picture);
}

static void refresh(const char *device, const char *kind)
{
	set_control(device, "refresh", kind ? kind : "full");
	wait_for_glass(device);
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "device", required_argument, NULL, 'd' },
		{ "config", required_argument, NULL, 'c' },
		{ "json", no_argument, NULL, 'j' },
		{ "help", no_argument, NULL, 'h' },
		{ 0 }
	};
	const char *device = NULL, *config = default_config();
	enum exit_code status = EXIT_OK;
	bool json = false;
	char **words;
	int option;

	while ((option = getopt_long(argc, argv, "d:h", options, NULL)) != -1) {
		switch (option) {
		case 'd':
			device = optarg;
			break;
		case 'c':
			config = optarg;
			break;
		case 'j':
			json = true;
			break;
		case 'h':
			fputs(usage, stdout);
			return EXIT_OK;
		default:
			die(EXIT_USAGE, "see epdctl --help");
		}
	}

	words = argv + optind;
	if (!words[0])
		die(EXIT_USAGE, "no command; see epdctl --help");
	else if (is(words, "show", 1, 1) || is(words, "clear", 0, 0))
		show(find_device(device), words[1]);
	else if (is(words, "refresh", 0, 1))
		refresh(find_device(device), words[1]);
	else if (is(words, "wait", 0, 0))
		wait_for_glass(find_device(device));
	else if (is(words, "status", 0, 0))
		print_status(find_device(device), json);
	else if (is(words, "set", 2, 2))
		set_control(find_device(device), words[1], words[2]);
	else if (is(words, "panels", 0, 0))
		list_panels();
	else if (is(words, "setup", 1, argc))
		setup(config, words + 1);
	else if (is(words, "doctor", 0, 0))
		status = doctor(device, config);
	else
		die(EXIT_USAGE, "no command '%s'; see epdctl --help", words[0]);

	return fflush(stdout) ? EXIT_FAILED : status;
}
