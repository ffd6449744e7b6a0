// SPDX-License-Identifier: GPL-2.0-only
/*
 * SVG, drawn at its final size.
 */

#include "picture/formats/surface.h"
#include "picture/formats/svg.h"

#define DPI		96
/* A drawing costs the same at any size, so a larger one counts as this large. */
#define MAX_SIDE	10000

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

/* Where its links start from. A pipe has no folder. */
static GFile *base_of(const struct source *source)
{
	const char *path = source->path && !source->data ? realpath(source->path, NULL) : NULL;

	return path ? g_file_new_for_path(path) : NULL;
}

void decode_svg(struct source *source, struct canvas *canvas)
{
	GFile *base = base_of(source);
	RsvgRectangle viewport = { 0 };
	struct size natural, size;
	GError *error = NULL;
	RsvgHandle *svg;
	cairo_t *cairo;

	unpack_svg(source);
	check_svg(source, base);
	svg = parse_svg(source->data, source->size, base, &error);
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
