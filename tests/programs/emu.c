// SPDX-License-Identifier: GPL-2.0-only
/*
 * emu: talks to the emulated panel in $EPD. docs/testing.md lists the commands.
 */

#include <libgen.h>

#include "rig.h"

static struct bitmap picture;

/* Plays a trace into a new panel, and checks each picture that it expects. */
static void play(char *path)
{
	FILE *file = fopen(path, "r");
	char *line = NULL, name[256];
	int pictures = 0;
	size_t room;

	if (!file || chdir(dirname(path)))
		fail("%s: %m", path);

	while (getline(&line, &room, file) > 0) {
		if (line[0] == '#' || line[0] == '\n')
			continue;

		if (sscanf(line, "wire 1 %255s", name) == 1) {
			emu("replay %s", name);
			continue;
		}

		emu("%s", line);
		if (sscanf(line, "%*u expect %255s", name) == 1) {
			read_picture(name, &picture);
			check_glass(&picture);
			printf("%d: %s\n", ++pictures, name);
		}
	}
	if (!pictures)
		fail("the trace expects no picture");
}

int main(int argc, char **argv)
{
	char line[200] = "";

	if (argc < 2)
		fail("usage: emu note TEXT | status | ...; docs/testing.md lists the commands");

	if (!strcmp(argv[1], "status")) {
		fputs(emu_status(), stdout);
	} else if (argc == 3 && !strcmp(argv[1], "get")) {
		puts(emu_text(argv[2]));
	} else if (argc == 3 && !strcmp(argv[1], "glass")) {
		read_glass(&picture);
		write_pbm(argv[2], &picture);
	} else if (argc == 3 && !strcmp(argv[1], "check")) {
		read_picture(argv[2], &picture);
		check_glass(&picture);
	} else if (argc == 3 && !strcmp(argv[1], "replay")) {
		play(argv[2]);
	} else {
		for (int i = 1; i < argc; i++) {
			size_t used = strlen(line);

			if (used + strlen(argv[i]) + 2 > sizeof(line) || strchr(argv[i], '\n'))
				fail("that is not one short line");
			sprintf(line + used, "%s ", argv[i]);
		}
		emu("%s", line);
	}

	return 0;
}
