// SPDX-License-Identifier: GPL-2.0-only
/*
 * SVG, drawn at its final size. It is given no address of its own, so it can load no other file.
 */

#include <sys/param.h>

#include <librsvg/rsvg.h>

#include "picture/formats/surface.h"

#define DPI		96
/* A drawing costs the same at any size, so a larger one counts as this large. */
#define MAX_SIDE	10000
/* About what librsvg takes for each element. */
#define ELEMENT_BYTES	3000

static struct size natural_size(RsvgHandle *svg, struct size room)
{
	double width, height, shrink;
	RsvgRectangle box;
	gboolean has_box;

	if (!rsvg_handle_get_intrinsic_size_in_pixels(svg, &width, &height)) {
		rsvg_handle_get_intrinsic_dimensions(svg, NULL, NULL, NULL, NULL, &has_box, &box);
		if (!has_box)
			return room;
		width = box.width;
		height = box.height;
	}

	shrink = MAX(MAX(width, height) / MAX_SIDE, 1);
	room.width = MAX(width / shrink + 0.5, 1);
	room.height = MAX(height / shrink + 0.5, 1);

	return room;
}

/* The tree grows with the number of elements, and not with a picture that is embedded. */
static void reserve_tree(struct source *source, const unsigned char *data)
{
	long long elements = 0;

	for (long long i = 0; i + 1 < source->size; i++)
		elements += data[i] == '<' && data[i + 1] != '/';

	source_reserve(source, elements * ELEMENT_BYTES + 4 * source->size,
		       "all of an SVG's elements are held at once");
}

void decode_svg(struct source *source, struct canvas *canvas)
{
	const unsigned char *data = source_data(source);
	RsvgRectangle viewport = { 0 };
	struct size natural, size;
	GError *error = NULL;
	RsvgHandle *svg;
	cairo_t *cairo;

	reserve_tree(source, data);
	svg = rsvg_handle_new_from_data(data, source->size, &error);
	if (!svg)
		source_damaged(source, g_strchomp(error->message));

	rsvg_handle_set_dpi(svg, DPI);
	natural = natural_size(svg, canvas_room(canvas));
	size = canvas_plan(canvas, source, natural, UPRIGHT);
	source_reserve(source, sizeof(uint32_t) * (long long)size.width * size.height,
		       "an SVG is drawn whole");

	cairo = surface_new(size);
	cairo_scale(cairo, (double)size.width / natural.width,
		    (double)size.height / natural.height);
	viewport.width = natural.width;
	viewport.height = natural.height;
	if (!rsvg_handle_render_document(svg, cairo, &viewport, &error))
		source_damaged(source, g_strchomp(error->message));

	surface_put(cairo, canvas, size);
}
