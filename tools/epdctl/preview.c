// SPDX-License-Identifier: GPL-2.0-only
/*
 * epdctl preview: what show, text or another program would put on a panel, as a PNG.
 */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include <png.h>

#include "base/lists.h"
#include "boot/entry.h"
#include "boot/refusal.h"
#include "boot/spelling.h"
#include "driver/frame.h"
#include "picture/formats/format.h"
#include "preview.h"
#include "style_options.h"

#define SUFFIX	".png"

/* @words are the panel's name, and any of the overlay's parameters. */
static struct target target_named(const struct words *words)
{
	const struct panel *panel = find_panel(panel_in(words) ?: "");
	const char *rotate = value_in(words, "rotate");
	struct target target;

	if (!panel)
		die(EXIT_USAGE, "'%s' names no panel; 'epdctl panels' lists them",
		    join(words, ","));
	if (refusal_of(words))
		die(EXIT_USAGE, "%s", refusal_of(words));

	target.rotation = rotate ? (unsigned int)atoi(rotate) : panel->rotation;
	target.frame = oriented_size((struct size){ panel->width, panel->height },
				     target.rotation % 180 ? TURN_LEFT : UPRIGHT);
	target.palette = is_on(words, "greys") ? four_greys : parse_palette(panel->palette);

	return target;
}

/* A pattern that matches two photographs must not cost the second one. */
static void check_output(const char *path, const char *out)
{
	const char *suffix = strrchr(out, '.');
	struct stat from, to;

	if (!strcmp(out, "-")) {
		if (isatty(STDOUT_FILENO))
			die(EXIT_USAGE, "a PNG is not for a terminal; name a file, or use a pipe");
		return;
	}

	if (!suffix || strcasecmp(suffix, SUFFIX))
		die(EXIT_USAGE, "%s: the preview's name must end in " SUFFIX, out);
	if (!(strcmp(path, "-") ? stat(path, &from) : fstat(STDIN_FILENO, &from)) &&
	    !stat(out, &to) && from.st_dev == to.st_dev && from.st_ino == to.st_ino)
		die(EXIT_USAGE, "%s is the picture itself; give the preview another name", out);
}

/* Turns the picture's inks into their places in the palette. */
static void write_png(const char *out, struct picture *picture, const struct palette *palette,
		      bool pure)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = picture->width,
		.height = picture->height,
		.format = PNG_FORMAT_RGB_COLORMAP,
		.flags = PNG_IMAGE_FLAG_FAST,
		.colormap_entries = palette->count,
	};
	unsigned char colours[MAX_INKS * RGB_CHANNELS], places[WHITE + 1];
	FILE *file = strcmp(out, "-") ? fopen(out, "w") : stdout;

	for (unsigned int i = 0; i < palette->count; i++) {
		const unsigned char ink = palette->inks[i];

		store_rgb(colours + RGB_CHANNELS * i, pure ? pure_rgb(ink) : palette->looks[i]);
		places[ink] = i;
	}
	for (size_t i = 0; i < picture->width * picture->height; i++)
		picture->pixels[i] = places[picture->pixels[i]];

	if (!file || !png_image_write_to_stdio(&image, file, false, picture->pixels, 0, colours) ||
	    fflush(file))
		die(EXIT_FAILED, "%s: %s", out, strerror(errno));
}

static struct conversion conversion_named(const struct words *words, const struct target *target)
{
	const char *threshold = value_in(words, "threshold");
	struct conversion conversion = {
		.rotation = target->rotation,
		.dither = "none",
		.threshold = threshold ? atoi(threshold) : MIDDLE,
		.invert = is_on(words, "invert"),
	};

	for (size_t i = 0; i < words->count; i++) {
		if (!strcmp(words->list[i], "kiosk"))
			conversion.dither = "auto";
		else if (starts_with(words->list[i], "dither="))
			conversion.dither = value_of(words->list[i]);
	}

	return conversion;
}

/* With @pure, the inks are as the driver takes them, and not as they look. */
void preview(const char *line, const char *path, const char *out, const struct style *style,
	     bool pure, enum preview_of what)
{
	const struct words typed = { &line, 1 }, words = spell_words(&typed);
	struct target target = target_named(&words);
	const struct conversion conversion = conversion_named(&words, &target);
	struct picture picture;

	use_own_inks(&target.palette, style->inks);
	check_output(path, out);
	if (what == PREVIEW_OF_TEXT)
		picture = load_text(NULL, path, &target, style);
	else if (what == PREVIEW_OF_DRIVER)
		picture = convert_as_driver(load_frame(path, &target, style), target.frame,
					    &target.palette, &conversion);
	else
		picture = load_picture(path, &target, style);
	write_png(out, &picture, &target.palette, pure);
}

/* Has the Python module write its pictures into @folder, in the program that is run next. */
void prepare_previews(const char *line, const char *folder)
{
	const struct words typed = { &line, 1 }, words = spell_words(&typed);
	const struct target target = target_named(&words);
	const struct panel *panel = find_panel(panel_in(&words));
	const char *palette = "", *path;

	if (mkdir(folder, 0777) && errno != EEXIST)
		die(EXIT_FAILED, "%s: %s", folder, strerror(errno));
	path = realpath(text("%s/", folder), NULL);
	if (!path || access(path, W_OK))
		die(EXIT_FAILED, "%s: %s", folder, strerror(errno));

	for (unsigned int i = 0; i < target.palette.count; i++)
		palette = text("%s%s%06x", palette, i ? " " : "", pure_rgb(target.palette.inks[i]));

	setenv("TINYEPD_PREVIEW", join(&words, ","), true);
	setenv("TINYEPD_PREVIEW_FOLDER", path, true);
	setenv("TINYEPD_PREVIEW_STATUS",
	       text("{\"device\": \"preview\", \"panel\": \"%s\", \"state\": \"idle\",\n"
		    "\"palette\": \"%s\", \"width\": %u, \"height\": %u, \"rotation\": %u,\n"
		    "\"always_flashes\": %d, \"has_greys\": %d, \"greys\": %d}",
		    panel->name, palette, target.frame.width, target.frame.height, target.rotation,
		    !panel->has_partial, panel->has_greys, is_on(&words, "greys")), true);
}
