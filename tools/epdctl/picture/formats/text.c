// SPDX-License-Identifier: GPL-2.0-only
/*
 * Plain text, wrapped by Pango, in the largest size that fits.
 */

#include <string.h>
#include <sys/param.h>

#include <pango/pangocairo.h>

#include "picture/formats/surface.h"

#define FONT		"DejaVu Sans, sans-serif"
/* In pixels. Below the second, it is better to break a long word than to shrink it further. */
#define SMALLEST	7
#define SMALLEST_WHOLE	12
#define MAX_BYTES	100000

static char *read_text(struct source *source)
{
	const char *data = (const char *)source_data(source);
	char *words;

	if (source->size > MAX_BYTES)
		die(EXIT_BAD_PICTURE, "the text is too long for the panel");
	if (!g_utf8_validate(data, source->size, NULL))
		die(EXIT_BAD_PICTURE, "the text is not UTF-8");

	words = g_strchomp(text("%.*s", (int)source->size, data));
	if (starts_with(words, BYTE_ORDER_MARK))
		words += strlen(BYTE_ORDER_MARK);
	if (!*words)
		die(EXIT_BAD_PICTURE, "there is no text; 'epdctl clear' makes the panel white");

	return words;
}

/* Hinted and without smoothing, small letters are at their best in black and white. */
static PangoLayout *new_layout(cairo_t *cairo)
{
	PangoContext *context = pango_cairo_create_context(cairo);
	cairo_font_options_t *options = cairo_font_options_create();

	cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_NONE);
	cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_FULL);
	cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_ON);
	pango_cairo_context_set_font_options(context, options);

	return pango_layout_new(context);
}

/* Lays the text out in a size of @pixels. */
static bool fits(PangoLayout *layout, unsigned int pixels, struct size room)
{
	PangoFontDescription *font = pango_font_description_from_string(FONT);
	PangoRectangle ink;

	pango_font_description_set_absolute_size(font, pixels * PANGO_SCALE);
	pango_layout_set_font_description(layout, font);
	pango_layout_get_pixel_extents(layout, &ink, NULL);

	return ink.width <= (int)room.width && ink.height <= (int)room.height;
}

/* Returns false if not even the size @least fits. */
static bool use_largest_size(PangoLayout *layout, PangoWrapMode wrap, unsigned int least,
			     struct size room)
{
	unsigned int most = 2 * room.height;

	pango_layout_set_wrap(layout, wrap);
	while (least < most) {
		const unsigned int middle = (least + most + 1) / 2;

		if (fits(layout, middle, room))
			least = middle;
		else
			most = middle - 1;
	}

	return fits(layout, least, room);
}

void decode_text(struct source *source, struct canvas *canvas)
{
	const struct size size = canvas_room(canvas);
	const unsigned int margin = MAX(MIN(size.width, size.height) / 32, 1);
	const struct size room = { size.width - 2 * margin, size.height - 2 * margin };
	const char *words = read_text(source);
	cairo_t *cairo = surface_new(size);
	PangoLayout *layout = new_layout(cairo);
	PangoRectangle ink;

	pango_layout_set_text(layout, words, -1);
	pango_layout_set_width(layout, room.width * PANGO_SCALE);
	/* Lines that were broken by hand, as in a list, keep their left edge. */
	if (!strchr(words, '\n'))
		pango_layout_set_alignment(layout, PANGO_ALIGN_CENTER);

	if (!use_largest_size(layout, PANGO_WRAP_WORD, SMALLEST_WHOLE, room) &&
	    !use_largest_size(layout, PANGO_WRAP_WORD_CHAR, SMALLEST, room))
		die(EXIT_BAD_PICTURE, "the text is too long for the panel");
	if (pango_layout_get_unknown_glyphs_count(layout))
		notice("no installed font has some of the characters; they are shown as boxes");

	pango_layout_get_pixel_extents(layout, &ink, NULL);
	cairo_move_to(cairo, ((int)size.width - ink.width) / 2 - ink.x,
		      ((int)size.height - ink.height) / 2 - ink.y);
	pango_cairo_show_layout(cairo, layout);

	canvas_plan(canvas, source, size, UPRIGHT);
	surface_put(cairo, canvas, size);
}
