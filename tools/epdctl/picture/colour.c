// SPDX-License-Identifier: GPL-2.0-only
/*
 * From RGB to the inks of a colour panel.
 */

#include <float.h>
#include <string.h>
#include <sys/param.h>

#include "picture/colour.h"
#include "picture/drawing.h"
#include "picture/mix.h"

/* A pixel that has no ink yet. No colour panel has greys, so their number is free. */
#define OPEN		DARK
/* A pixel has a tint if its channels are further apart than this. */
#define TINT		32
/* If this share of a picture is exactly grey, it is meant to be. In a photograph, less is. */
#define MUCH_GREY	0.1
/* An ink with this share of a mix is all that the mix needs. */
#define NEARLY_ALL	0.9f
/* An error that the inks at hand cannot make up must fade, or it would stain a later area. */
#define KEPT		0.97f

struct job {
	const struct scaled *scaled;
	const struct palette *palette;
	const struct mixer *mixer;
	struct picture inks;
};

static void read_pixel(const struct job *job, size_t at, unsigned char *rgb)
{
	for (int channel = 0; channel < RGB_CHANNELS; channel++)
		rgb[channel] = job->scaled->rgb[channel].pixels[at];
}

static struct mix mix_at(const struct job *job, size_t at)
{
	unsigned char rgb[RGB_CHANNELS];

	read_pixel(job, at, rgb);
	return mix_for(job->mixer, rgb);
}

/* Gives the pixels that are inks already theirs, and returns whether that was all of them. */
static bool keep_pure(const struct job *job)
{
	const size_t count = job->inks.width * job->inks.height;
	const unsigned int inks = job->palette->count;
	uint32_t pure[MAX_INKS];
	bool all = true;

	for (unsigned int i = 0; i < inks; i++)
		pure[i] = pure_rgb(job->palette->inks[i]);

	for (size_t at = 0; at < count; at++) {
		unsigned char rgb[RGB_CHANNELS];
		unsigned int i = 0;

		read_pixel(job, at, rgb);
		while (i < inks && pure[i] != (uint32_t)(rgb[0] << 16 | rgb[1] << 8 | rgb[2]))
			i++;
		job->inks.pixels[at] = i < inks ? job->palette->inks[i] : OPEN;
		all &= i < inks;
	}

	return all;
}

/* @plain is black or white. A colour takes its place if the pixel's mix has more of that. */
static unsigned char one_ink(const struct job *job, size_t at, unsigned char plain)
{
	const struct mix mix = mix_at(job, at);
	unsigned int best = plain == WHITE ? WHITE_SHARE : BLACK_SHARE;

	for (unsigned int i = FIRST_COLOUR; i < job->palette->count; i++)
		if (mix.shares[i] > mix.shares[best])
			best = i;

	return job->palette->inks[best];
}

static void take_nearest(const struct job *job)
{
	const unsigned char *greys = job->scaled->grey.pixels;
	unsigned char *inks = job->inks.pixels;

	for (size_t at = 0; at < job->inks.width * job->inks.height; at++)
		if (inks[at] == OPEN)
			inks[at] = one_ink(job, at, greys[at] >= MIDDLE ? WHITE : BLACK);
}

static int tint_at(const struct job *job, size_t at)
{
	unsigned char rgb[RGB_CHANNELS];

	read_pixel(job, at, rgb);
	return MAX(rgb[0], MAX(rgb[1], rgb[2])) - MIN(rgb[0], MIN(rgb[1], rgb[2]));
}

static bool needs_a_mix(const struct job *job, size_t at)
{
	const struct mix mix = mix_at(job, at);

	for (unsigned int i = FIRST_COLOUR; i < job->palette->count; i++)
		if (mix.shares[i] >= NEARLY_ALL)
			return false;

	return true;
}

/* Gives all of a drawing its inks, but for the areas that need a mix. */
static void sharpen(const struct job *job, int paper)
{
	const struct picture *grey = &job->scaled->grey;
	const size_t count = grey->width * grey->height;
	struct picture areas = find_shaded(job->scaled, paper);

	for (size_t at = 0; at < count; at++)
		if (tint_at(job, at) > TINT)
			areas.pixels[at] = needs_a_mix(job, at);
	keep_areas(&areas);

	for (size_t at = 0; at < count; at++) {
		const bool on_paper = is_paper(grey->pixels[at], paper) && tint_at(job, at) <= TINT;

		if (job->inks.pixels[at] == OPEN && (!areas.pixels[at] || on_paper))
			job->inks.pixels[at] = one_ink(job, at, crisp(grey, at % grey->width,
								      at / grey->width));
	}
}

/* Only an ink of the pixel's own mix will do: any other would be a speck. */
static unsigned int nearest_in(const struct job *job, const struct mix *mix, struct look wanted)
{
	const struct look *looks = looks_of(job->mixer);
	unsigned int nearest = 0;
	float least = FLT_MAX;

	for (unsigned int i = 0; i < job->palette->count; i++) {
		const struct look apart = look_add(wanted, -1, looks[i]);

		if (mix->shares[i] > 0 && look_dot(apart, apart) < least) {
			least = look_dot(apart, apart);
			nearest = i;
		}
	}

	return nearest;
}

/* Floyd and Steinberg's error diffusion. @here and @below are the errors that have come so far. */
static void diffuse_pixel(const struct job *job, size_t at, struct look *here, struct look *below,
			  int step)
{
	const struct look *looks = looks_of(job->mixer);
	const struct mix mix = mix_at(job, at);
	struct look error = *here;
	unsigned int chosen;

	for (unsigned int i = 0; i < job->palette->count; i++)
		error = look_add(error, mix.shares[i], looks[i]);

	chosen = nearest_in(job, &mix, error);
	job->inks.pixels[at] = job->palette->inks[chosen];
	error = look_add(error, -1, looks[chosen]);

	here[step] = look_add(here[step], KEPT * 7 / 16, error);
	below[-step] = look_add(below[-step], KEPT * 3 / 16, error);
	below[0] = look_add(below[0], KEPT * 5 / 16, error);
	below[step] = look_add(below[step], KEPT * 1 / 16, error);
}

static void diffuse_mixes(const struct job *job)
{
	const int width = job->inks.width;
	struct look *errors = allocate(2 * (width + 2) * sizeof(*errors));

	for (unsigned int y = 0; y < job->inks.height; y++) {
		struct look *here = errors + y % 2 * (width + 2) + 1;
		struct look *below = errors + (y + 1) % 2 * (width + 2) + 1;
		const int step = y % 2 ? -1 : 1;

		memset(below - 1, 0, (width + 2) * sizeof(*errors));
		for (int x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step)
			if (job->inks.pixels[y * width + x] == OPEN)
				diffuse_pixel(job, y * width + x, here + x, below + x, step);
	}
}

static bool has_much_grey(const struct job *job)
{
	const size_t count = job->inks.width * job->inks.height;
	size_t open = 0, greys = 0;

	for (size_t at = 0; at < count; at++) {
		if (job->inks.pixels[at] == OPEN) {
			open++;
			greys += !tint_at(job, at);
		}
	}

	return greys > open * MUCH_GREY;
}

struct picture to_colours(const struct scaled *scaled, const struct palette *palette,
			  enum dither dither, double saturation)
{
	const struct size size = { scaled->grey.width, scaled->grey.height };
	struct job job = { scaled, palette, NULL, white_picture(size) };
	const int paper = find_paper(scaled);
	const bool as_drawing = dither == DITHER_AUTO && is_drawing(scaled, paper);
	enum mixing mixing = MIX_SMOOTH;

	if (keep_pure(&job))
		return job.inks;

	if (as_drawing || dither == DITHER_NONE || has_much_grey(&job))
		mixing = MIX_NEUTRAL;
	job.mixer = mixer_new(palette, mixing, saturation);

	if (dither == DITHER_NONE)
		take_nearest(&job);
	else if (as_drawing)
		sharpen(&job, paper);
	diffuse_mixes(&job);

	return job.inks;
}
