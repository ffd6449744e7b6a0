// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a file, or from text, to a finished picture of the panel's size.
 */

#include <dlfcn.h>
#include <malloc.h>
#include <string.h>

#include "picture/colour.h"
#include "picture/formats/format.h"
#include "picture/load.h"

#define HEAD_BYTES	4096

/* A format is known by its first bytes alone. In @magic, '?' is any byte and '.' is zero. */
static const struct format {
	const char *magic, *name;
	void (*decode)(struct source *source, struct canvas *canvas);
	const char *module;	/* in place of @decode */
} formats[] = {
	{ "\x89PNG", "PNG", decode_png, NULL },
	{ "\xff\xd8\xff", "JPEG", decode_jpeg, NULL },
	{ "GIF8", "GIF", decode_gif, NULL },
	{ "BM", "BMP", decode_bmp, NULL },
	{ "P1", "PNM", decode_pnm, NULL },
	{ "P2", "PNM", decode_pnm, NULL },
	{ "P3", "PNM", decode_pnm, NULL },
	{ "P4", "PNM", decode_pnm, NULL },
	{ "P5", "PNM", decode_pnm, NULL },
	{ "P6", "PNM", decode_pnm, NULL },
	{ "P7\n", "PNM", decode_pnm, NULL },
	{ "RIFF????WEBP", "WebP", NULL, "webp" },
	{ "II*.", "TIFF", NULL, "tiff" },
	{ "MM.*", "TIFF", NULL, "tiff" },
	{ "II+.", "TIFF", NULL, "tiff" },
	{ "MM.+", "TIFF", NULL, "tiff" },
	{ "????ftypavi", "AVIF", NULL, "heif" },
	{ "????ftyphe", "HEIC", NULL, "heif" },
	{ "????ftypm?f1", "HEIF", NULL, "heif" },
};

static const struct format svg_format = { .name = "SVG", .module = "svg" };
static const struct format text_format = { .name = "text", .module = "text" };

static bool has_magic(const char *head, const char *magic)
{
	for (; *magic; head++, magic++)
		if (*magic != '?' && *head != (*magic == '.' ? '\0' : *magic))
			return false;

	return true;
}

static const struct format *find_format(struct source *source)
{
	char head[HEAD_BYTES + 1] = "";

	source_read(source, head, source->size < HEAD_BYTES ? source->size : HEAD_BYTES);
	source_seek(source, 0);

	for (size_t i = 0; i < COUNT(formats); i++)
		if (has_magic(head, formats[i].magic))
			return &formats[i];
	if (strstr(head, "<svg") && !strcasestr(head, "<html"))
		return &svg_format;

	die(EXIT_BAD_PICTURE,
	    "%s: unknown format: not PNG, JPEG, WebP, HEIC, AVIF, TIFF, SVG, BMP, GIF or PNM",
	    source->name);
}

static void decode(const struct format *format, struct source *source, struct canvas *canvas)
{
	void (*decoder)(struct source *source, struct canvas *canvas) = format->decode;

	source->format = format->name;
	if (format->module) {
		void *module = dlopen(text("epdctl-%s.so", format->module), RTLD_LAZY);

		decoder = module ? dlsym(module, text("decode_%s", format->module)) : NULL;
		if (!decoder)
			die(EXIT_FAILED, "cannot load what %s needs: %s", format->name, dlerror());

		/* Each of a library's threads would otherwise set 64 MB of addresses aside. */
		mallopt(M_ARENA_MAX, 1);
	}
	decoder(source, canvas);
}

static struct placement placement_for(const struct target *target, const struct style *style)
{
	struct placement placement = { target->frame, style->fit, style->turn, style->turn };

	/*
	 * As in Waveshare's library: a picture in the controller's own shape goes as it
	 * is, so the driver's turn is undone. One in the other shape is turned to the left.
	 */
	if (style->turn == TURN_AUTO) {
		placement.turn = UPRIGHT;
		placement.turn_if_exact = target->rotation % 180 ? TURN_RIGHT : TURN_LEFT;
	}

	return placement;
}

static struct picture load(const struct format *format, struct source *source,
			   const struct target *target, const struct style *style)
{
	const struct placement placement = placement_for(target, style);
	const struct palette *palette = &target->palette;
	struct canvas *canvas = canvas_new(&placement, palette->has_colour);
	struct picture picture;
	struct scaled scaled;

	decode(format, source, canvas);
	scaled = canvas_finish(canvas);
	if (palette->has_colour)
		picture = to_colours(&scaled, palette, style->dither, style->saturation);
	else
		picture = to_greys(&scaled, palette, style->dither);

	return canvas_place(canvas, &picture);
}

/* A @path of "-" is standard input. */
struct picture load_picture(const char *path, const struct target *target,
			    const struct style *style)
{
	struct source source = { 0 };

	source_open(&source, path);
	return load(find_format(&source), &source, target, style);
}

/* With no @words, the text is read from standard input. */
struct picture load_text(const char *words, const struct target *target, const struct style *style)
{
	/* With smoothed edges in grey, each new text would flash. */
	const struct target plain = { target->frame, target->rotation, black_and_white };
	struct source source = { .name = "the text" };

	if (words) {
		source.data = (unsigned char *)text("%s", words);
		source.size = strlen(words);
	} else {
		source_open(&source, "-");
	}

	return load(&text_format, &source, &plain, style);
}
