// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which format a file has, by its first bytes alone, and so which decoder it needs.
 */

#include <dlfcn.h>
#include <malloc.h>

#include "picture/formats/format.h"
#include "picture/identify.h"

#define HEAD_BYTES	4096

/* None of these commands writes over a file. */
#define BY_PIPE(name, how)	.package = (name), .command = how " | epdctl show -"
#define BY_FILE(name, how)	.package = (name), \
				.command = "out=$(mktemp --suffix=.png) && " how \
					   " && epdctl show \"$out\""
#define BY_MAGICK	BY_PIPE("imagemagick", "convert %s'[0]' png:-")
#define BY_FFMPEG	BY_PIPE("ffmpeg", "ffmpeg -i %s -frames:v 1 -c:v png -f image2pipe -")
#define BY_LIBRAW	BY_PIPE("libraw-bin", "dcraw_emu -w -h -Z - %s")
#define BY_DJXL		BY_FILE("libjxl-tools", "djxl %s \"$out\"")

static const struct format formats[] = {
	{ "\x89PNG", "PNG", .decode = decode_png },
	{ "\xff\xd8\xff", "JPEG", .decode = decode_jpeg },
	{ "GIF8", "GIF", .decode = decode_gif },
	{ "BM", "BMP", .decode = decode_bmp },
	{ "P1", "PNM", .decode = decode_pnm },
	{ "P2", "PNM", .decode = decode_pnm },
	{ "P3", "PNM", .decode = decode_pnm },
	{ "P4", "PNM", .decode = decode_pnm },
	{ "P5", "PNM", .decode = decode_pnm },
	{ "P6", "PNM", .decode = decode_pnm },
	{ "P7\n", "PNM", .decode = decode_pnm },
	{ "RIFF????WEBP", "WebP", .module = "webp" },
	{ "II*.", "TIFF", .module = "tiff" },
	{ "MM.*", "TIFF", .module = "tiff" },
	{ "II+.", "TIFF", .module = "tiff" },
	{ "MM.+", "TIFF", .module = "tiff" },
	{ "????ftypavi", "AVIF", .module = "heif" },
	{ "????ftyphe", "HEIC", .module = "heif" },
	{ "????ftypm?f1", "HEIF", .module = "heif" },
	{ "\x1f\x8b", "SVGZ", .module = "svg" },

	{ "%PDF", "PDF", BY_PIPE("poppler-utils", "pdftoppm -png -singlefile %s") },
	{ "%!PS", "PostScript",
	  BY_PIPE("ghostscript", "gs -q -dSAFER -dEPSCrop -r150 -sDEVICE=png16m -o - %s") },
	{ "\xff\x0a", "JPEG XL", BY_DJXL },
	{ "...\x0cJXL ", "JPEG XL", BY_DJXL },
	{ "...\x0cjP  ", "JPEG 2000", BY_MAGICK },
	{ "\xff\x4f\xff\x51", "JPEG 2000", BY_MAGICK },
	{ "8BPS", "Photoshop's PSD", BY_MAGICK },
	{ "gimp xcf", "GIMP's XCF", BY_PIPE("imagemagick", "convert %s -flatten png:-") },
	{ "..\1.", "a Windows icon", BY_FFMPEG },
	{ "qoif", "QOI", BY_FFMPEG },
	{ "v/1\1", "OpenEXR", BY_FFMPEG },
	{ "????ftypcrx", "a camera's RAW", BY_LIBRAW },
	{ "FUJIFILM", "a camera's RAW", BY_LIBRAW },
	{ "IIRO", "a camera's RAW", BY_LIBRAW },
	{ "IIU.", "a camera's RAW", BY_LIBRAW },
	{ "????ftyp", "video", BY_FFMPEG },
	{ "\x1a\x45\xdf\xa3", "video", BY_FFMPEG },
	{ "RIFF????AVI ", "video", BY_FFMPEG },
};

static const struct format svg = { .name = "SVG", .module = "svg" };
static const struct format html = {
	.name = "HTML",
	BY_FILE("chromium", "chromium --headless --window-size=800,480 --screenshot=\"$out\" %s"),
};

static bool has_magic(const char *head, const char *magic)
{
	for (; *magic; head++, magic++)
		if (*magic != '?' && *head != (*magic == '.' ? '\0' : *magic))
			return false;

	return true;
}

/* NULL for one that we have never heard of. */
const struct format *find_format(struct source *source)
{
	char head[HEAD_BYTES + 1] = "";
	const char *svg_tag, *html_tag;

	source_read(source, head, MIN(source->size, HEAD_BYTES));
	source_seek(source, 0);

	for (size_t i = 0; i < COUNT(formats); i++)
		if (has_magic(head, formats[i].magic))
			return &formats[i];

	/* Each of the two can be inside the other. */
	svg_tag = strstr(head, "<svg");
	html_tag = strcasestr(head, "<!doctype html") ?: strcasestr(head, "<html");
	if (html_tag && (!svg_tag || html_tag < svg_tag))
		return &html;

	return svg_tag ? &svg : NULL;
}

/* So that no program takes it for an option or an address. */
static const char *quoted(const char *path)
{
	return shell_word(*path == '/' ? path : text("./%s", path));
}

static noreturn void refuse(const struct source *source, const struct format *format)
{
	const bool has_path = source->path && !source->data;

	if (!format)
		die(EXIT_BAD_PICTURE,
		    "%s: unknown format: not PNG, JPEG, WebP, HEIC, AVIF, TIFF, SVG, BMP, GIF or PNM",
		    source->name);

	die(EXIT_BAD_PICTURE,
	    "%s: this is %s, which epdctl does not read. With the package %s, %srun:\n  %s",
	    source->name, format->name, format->package, has_path ? "" : "save it as FILE and ",
	    text(format->command, has_path ? quoted(source->path) : "FILE"));
}

static noreturn void explain_missing(const char *module, const char *what, const char *error)
{
	static const char *const packages[][2] = {
		{ "heif", "libheif1" },
		{ "svg", "librsvg2-2" },
		{ "text", "libpangocairo-1.0-0 fonts-dejavu-core" },
	};

	if (starts_with(error, "epdctl-"))
		die(EXIT_FAILED,
		    "%s was left out of this installation. To add it, run 'sudo make install' in tinyepd's folder, without MINIMAL=1.",
		    what);

	for (size_t i = 0; i < COUNT(packages); i++)
		if (!strcmp(module, packages[i][0]))
			die(EXIT_FAILED, "%s needs a library (%s). Run: sudo apt install %s", what,
			    error, packages[i][1]);

	die(EXIT_FAILED, "cannot load what %s needs: %s", what, error);
}

/* Returns the module's function decode_MODULE(). */
void *load_decoder(const char *module, const char *what)
{
	void *library = dlopen(text("epdctl-%s.so", module), RTLD_LAZY);
	void *decoder = library ? dlsym(library, text("decode_%s", module)) : NULL;

	if (!decoder)
		explain_missing(module, what, dlerror());

	/* Each of a library's threads would otherwise set 64 MB of addresses aside. */
	mallopt(M_ARENA_MAX, 1);

	return decoder;
}

void decode(struct source *source, struct canvas *canvas)
{
	const struct format *format = find_format(source);
	void (*decoder)(struct source *source, struct canvas *canvas);

	if (!format || format->command)
		refuse(source, format);

	source->format = format->name;
	decoder = format->decode ?: load_decoder(format->module, format->name);
	decoder(source, canvas);
}
