// SPDX-License-Identifier: GPL-2.0-only
/*
 * Scaling while decoding. Each of the file's pixels adds its darkness to the cells
 * that it covers. A picture that must grow has a cell for each pixel, and is
 * enlarged afterwards without smoothing, so that an icon or a QR code keeps its edges.
 */

#include <math.h>
#include <stdint.h>
#include <string.h>
#include <sys/param.h>

#include "canvas.h"

#define MAX_MEGAPIXELS	100
#define MAX_SIDE	1000000
/* A grey as near as this to black or white counts as pure. */
#define NEARLY		16
/* A picture that is only this much too large loses whole rows and columns: a blur is worse. */
#define SLIGHT_PERCENT	3

/**
 * struct axis - the width or the height
 * @scaled: the whole picture's length, once it is scaled
 * @visible: how much of that is on the panel, from the middle
 * @pixels: the length in which it is decoded
 * @cells: the number of cells along the whole picture
 * @first: the first cell that is visible
 * @count: how many are; only these are stored
 */
struct axis {
	uint64_t scaled;
	unsigned int visible, pixels, cells, first, count;
};

struct canvas {
	struct placement placement;
	enum orientation orientation;
	struct axis x, y;
	bool is_exact;			/* each pixel is a cell, and each cell is shown once */
	struct picture exact;		/* then, the cells */
	float *darkness;		/* otherwise: of each stored cell */
	unsigned char *has_pure;	/* for each stored cell */
	unsigned char *greys;		/* the row that is being added */
	uint32_t *row_darkness;		/* its share of each cell across */
	unsigned char *row_has_pure;	/* likewise */
	unsigned int levels[WHITE + 1];
};

struct canvas *canvas_new(const struct placement *placement)
{
	struct canvas *canvas = allocate(sizeof(*canvas));

	canvas->placement = *placement;
	return canvas;
}

/* The size of an upright picture that fills the panel. */
struct size canvas_room(const struct canvas *canvas)
{
	return oriented_size(canvas->placement.frame, canvas->placement.turn);
}

static double scale_for(enum fit fit, struct size size, struct size room)
{
	const double across = (double)room.width / size.width;
	const double down = (double)room.height / size.height;

	if (fit == FIT_CONTAIN)
		return MIN(across, down);
	if (fit == FIT_COVER)
		return MAX(across, down);

	return 1;
}

static unsigned int plan_axis(struct axis *axis, double length, unsigned int room)
{
	axis->scaled = MAX(length + 0.5, 1);
	axis->visible = MIN(axis->scaled, room);

	return MIN(axis->scaled, UINT32_MAX);
}

/* Takes the size in the file. Returns the scaled size, for a decoder that can save work by it. */
struct size canvas_plan(struct canvas *canvas, const struct source *source, struct size size,
			enum orientation orientation)
{
	struct placement *placement = &canvas->placement;
	struct size upright, room, scaled;
	double scale;

	if (!size.width || !size.height)
		source_damaged(source, "it has no pixels");
	if ((uint64_t)size.width * size.height > MAX_MEGAPIXELS * 1000000ULL)
		die(EXIT_BAD_PICTURE, "%s: %u x %u is above the limit of %d megapixels",
		    source->name, size.width, size.height, MAX_MEGAPIXELS);
	if (MAX(size.width, size.height) > MAX_SIDE)
		die(EXIT_BAD_PICTURE, "%s: %u x %u is above the limit of %d pixels a side",
		    source->name, size.width, size.height, MAX_SIDE);

	if (orientation < UPRIGHT || orientation > TURN_LEFT)
		orientation = UPRIGHT;
	canvas->orientation = orientation;

	upright = oriented_size(size, orientation);
	if (upright.width == placement->frame.height && upright.height == placement->frame.width &&
	    upright.width != upright.height)
		placement->turn = placement->turn_if_exact;

	room = oriented_size(canvas_room(canvas), orientation);
	scale = scale_for(placement->fit, size, room);
	scaled.width = plan_axis(&canvas->x, size.width * scale, room.width);
	scaled.height = plan_axis(&canvas->y, size.height * scale, room.height);

	return scaled;
}

/* The cell under the middle of a visible pixel. */
static unsigned int cell_at(const struct axis *axis, unsigned int pixel)
{
	const uint64_t hidden = (axis->scaled - axis->visible) / 2;

	return (2 * (hidden + pixel) + 1) * axis->cells / (2 * axis->scaled);
}

static void open_axis(struct axis *axis, unsigned int pixels)
{
	axis->pixels = pixels;
	if (axis->scaled == axis->visible &&
	    100 * axis->scaled >= (100 - SLIGHT_PERCENT) * pixels) {
		axis->cells = pixels;
		axis->count = pixels;
		return;
	}

	axis->cells = MIN(axis->scaled, pixels);
	axis->first = cell_at(axis, 0);
	axis->count = cell_at(axis, axis->visible - 1) - axis->first + 1;
}

static bool is_exact(const struct axis *axis)
{
	return axis->pixels == axis->scaled && axis->scaled == axis->visible;
}

/* @decoded is the size in the file, or what the decoder has made of it. */
void canvas_open(struct canvas *canvas, struct size decoded)
{
	open_axis(&canvas->x, decoded.width);
	open_axis(&canvas->y, decoded.height);

	canvas->has_pure = allocate(canvas->x.count * canvas->y.count);
	canvas->greys = allocate(decoded.width);
	canvas->is_exact = is_exact(&canvas->x) && is_exact(&canvas->y);
	if (canvas->is_exact) {
		canvas->exact = white_picture(decoded);
		return;
	}

	canvas->darkness = allocate(canvas->x.count * canvas->y.count * sizeof(float));
	canvas->row_darkness = allocate((canvas->x.cells + 1) * sizeof(uint32_t));
	canvas->row_has_pure = allocate(canvas->x.cells + 1);
}

/* The row in grey, over white. */
static const unsigned char *flatten(struct canvas *canvas, const struct row *row)
{
	const unsigned char *pixel = row->pixels;

	if (row->channels == 1)
		return row->pixels;

	for (unsigned int i = 0; i < row->count; i++, pixel += row->channels) {
		unsigned int grey = pixel[0];

		if (row->channels >= 3)
			grey = luma(pixel[0], pixel[1], pixel[2]);
		if (row->channels % 2 == 0)
			grey = WHITE - ((WHITE - grey) * pixel[row->channels - 1] + 127) / 255;
		canvas->greys[i] = grey;
	}

	return canvas->greys;
}

static bool is_pure(unsigned int grey)
{
	return grey <= NEARLY || grey >= WHITE - NEARLY;
}

/* Scripts mostly draw at the panel's size, and then there is nothing to add up. */
static void copy_row(struct canvas *canvas, const struct row *row)
{
	const size_t start = (size_t)row->y * canvas->exact.width + row->x;
	const unsigned int count = row->count, step = row->step;
	const unsigned char *greys = flatten(canvas, row);
	unsigned char *pixels = canvas->exact.pixels + start, *has_pure = canvas->has_pure + start;

	for (unsigned int i = 0; i < count; i++) {
		const unsigned int grey = greys[i];

		canvas->levels[grey]++;
		pixels[i * step] = grey;
		has_pure[i * step] = is_pure(grey);
	}
}

/* Lengths are in units that make a pixel @cells long, and a cell @pixels long. */
static void shrink_across(struct canvas *canvas, const struct row *row)
{
	const unsigned int pixels = canvas->x.pixels, cells = canvas->x.cells;
	const unsigned int count = row->count, stride = row->step * cells;
	const unsigned char *greys = flatten(canvas, row);
	unsigned char *has_pure = canvas->row_has_pure;
	uint32_t *sums = canvas->row_darkness;
	unsigned int cell = (uint64_t)row->x * cells / pixels;
	unsigned int into = (uint64_t)row->x * cells % pixels;

	memset(sums, 0, (cells + 1) * sizeof(*sums));
	memset(has_pure, 0, cells + 1);
	for (unsigned int i = 0; i < count; i++, into += stride) {
		const unsigned int grey = greys[i];
		unsigned int share;

		for (; into >= pixels; into -= pixels)
			cell++;

		canvas->levels[grey]++;
		if (is_pure(grey))
			has_pure[cell] = true;
		if (grey == WHITE)
			continue;

		share = MIN(cells, pixels - into);
		sums[cell] += (WHITE - grey) * share;
		sums[cell + 1] += (WHITE - grey) * (cells - share);
	}
}

static void add_to_cells(struct canvas *canvas, unsigned int cell_y, unsigned int share)
{
	const struct axis *x = &canvas->x, *y = &canvas->y;
	const float weight = (float)share / y->pixels / x->pixels;
	const unsigned int count = x->count, start = (cell_y - y->first) * count;
	const unsigned char *row_has_pure = canvas->row_has_pure + x->first;
	const uint32_t *sums = canvas->row_darkness + x->first;
	unsigned char *has_pure = canvas->has_pure;
	float *darkness = canvas->darkness;

	if (!share || cell_y < y->first || cell_y >= y->first + y->count)
		return;

	for (unsigned int i = 0; i < count; i++) {
		darkness[start + i] += sums[i] * weight;
		has_pure[start + i] |= row_has_pure[i];
	}
}

/* The row must lie within the size that the canvas was opened with. */
void canvas_put(struct canvas *canvas, const struct row *row)
{
	const struct axis *y = &canvas->y;
	const unsigned int cell = (uint64_t)row->y * y->cells / y->pixels;
	const unsigned int into = (uint64_t)row->y * y->cells % y->pixels;
	const unsigned int share = MIN(y->cells, y->pixels - into);

	if (canvas->is_exact) {
		copy_row(canvas, row);
		return;
	}

	shrink_across(canvas, row);
	add_to_cells(canvas, cell, share);
	add_to_cells(canvas, cell + 1, y->cells - share);
}

/* How much a column or row of cells differs from the one before it. */
static float difference(const struct canvas *canvas, const struct axis *axis, unsigned int cell)
{
	const bool is_column = axis == &canvas->x;
	const unsigned int apart = is_column ? 1 : canvas->x.count;
	const unsigned int along = is_column ? canvas->x.count : 1;
	const unsigned int length = is_column ? canvas->y.count : canvas->x.count;
	const float *here = canvas->darkness + cell * apart, *before = here - apart;
	float sum = 0;

	for (unsigned int i = 0; i < length; i++)
		sum += fabsf(here[i * along] - before[i * along]);

	return sum;
}

/* The cell between @start and @end that would be missed least. */
static unsigned int dullest(const struct canvas *canvas, const struct axis *axis,
			    unsigned int start, unsigned int end)
{
	unsigned int best = start + 1;

	for (unsigned int cell = best + 1; cell < end; cell++)
		if (difference(canvas, axis, cell) < difference(canvas, axis, best))
			best = cell;

	return best;
}

/* The stored cell for each visible pixel. Of too many, one in each stretch is left out. */
static unsigned int *choose_cells(const struct canvas *canvas, const struct axis *axis)
{
	unsigned int *chosen = allocate(axis->visible * sizeof(*chosen)), *next = chosen;
	const unsigned int spare = axis->cells > axis->scaled ? axis->cells - axis->scaled : 0;

	for (unsigned int pixel = 0; !spare && pixel < axis->visible; pixel++)
		chosen[pixel] = cell_at(axis, pixel) - axis->first;

	for (unsigned int i = 0; i < spare; i++) {
		const unsigned int start = i * axis->cells / spare;
		const unsigned int end = (i + 1) * axis->cells / spare;
		const unsigned int left_out = dullest(canvas, axis, start, end);

		for (unsigned int cell = start; cell < end; cell++)
			if (cell != left_out)
				*next++ = cell;
	}

	return chosen;
}

static struct scaled gather_cells(const struct canvas *canvas)
{
	const struct size size = { canvas->x.visible, canvas->y.visible };
	struct scaled scaled = { white_picture(size), allocate(size.width * size.height), { 0 } };
	const unsigned int *columns = choose_cells(canvas, &canvas->x);
	const unsigned int *rows = choose_cells(canvas, &canvas->y);

	for (unsigned int y = 0; y < size.height; y++) {
		const size_t start = rows[y] * canvas->x.count;
		const unsigned char *cells_have_pure = canvas->has_pure + start;
		unsigned char *has_pure = scaled.has_pure + y * size.width;
		unsigned char *greys = scaled.grey.pixels + y * size.width;
		const float *darkness = canvas->darkness + start;

		for (unsigned int x = 0; x < size.width; x++) {
			greys[x] = WHITE - MIN((int)(darkness[columns[x]] + 0.5f), WHITE);
			has_pure[x] = cells_have_pure[columns[x]];
		}
	}

	return scaled;
}

struct scaled canvas_finish(const struct canvas *canvas)
{
	struct scaled scaled = { canvas->exact, canvas->has_pure, { 0 } };

	if (!canvas->is_exact)
		scaled = gather_cells(canvas);
	memcpy(scaled.levels, canvas->levels, sizeof(scaled.levels));

	return scaled;
}

/* Turns what canvas_finish() gave, and puts it in the middle of the frame. */
struct picture canvas_place(const struct canvas *canvas, const struct picture *picture)
{
	const struct picture upright = orient(picture, canvas->orientation);
	const struct picture turned = orient(&upright, canvas->placement.turn);

	return centre(&turned, canvas->placement.frame);
}
