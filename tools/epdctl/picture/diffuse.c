// SPDX-License-Identifier: GPL-2.0-only
/*
 * Floyd and Steinberg's error diffusion, for photographs. No error passes a pixel
 * that has its ink already, so what is beside a photograph cannot change it.
 */

#include <float.h>

#include "base/util.h"
#include "picture/diffuse.h"
#include "picture/inks.h"

/* An error that the inks at hand cannot make up must fade, or it would stain a later area. */
#define KEPT		0.97f
/* By looks alone, inks would stray from their mix, and glass unlike ours would show blotches. */
#define OWED_WEIGHT	10000

struct job {
	const struct palette *palette;
	struct mixer *mixer;
	struct look looks[MAX_INKS];
};

/* In place. */
void diffuse_greys(struct picture *picture, const struct palette *palette)
{
	const int width = picture->width, spacing = spacing_of(palette);
	int *errors = allocate(2 * (width + 2) * sizeof(*errors));

	for (unsigned int y = 0; y < picture->height; y++) {
		int *here = errors + y % 2 * (width + 2) + 1;
		int *below = errors + (y + 1) % 2 * (width + 2) + 1;
		const int step = y % 2 ? -1 : 1;

		memset(below - 1, 0, (width + 2) * sizeof(*errors));
		for (int x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
			unsigned char *pixel = &picture->pixels[y * width + x];
			int error;

			if (*pixel % spacing == 0)
				continue;

			error = *pixel + here[x] / 16;
			*pixel = nearest_grey(error, spacing);
			error -= *pixel;
			here[x + step] += 7 * error;
			below[x - step] += 3 * error;
			below[x] += 5 * error;
			below[x + step] += error;
		}
	}
}

/*
 * The ink that is most owed, and that also comes near to the look of all that is owed, which
 * makes less grain. Only an ink of the pixel's own mix will do: any other would be a speck.
 */
static unsigned int choose_ink(const struct job *job, const struct mix *mix, const struct mix *owed)
{
	const unsigned int count = job->palette->count;
	struct look wanted = { 0 };
	unsigned int best = 0;
	float least = FLT_MAX;

	for (unsigned int i = 0; i < count; i++)
		wanted = look_add(wanted, owed->shares[i], job->looks[i]);

	for (unsigned int i = 0; i < count; i++) {
		const struct look apart = look_add(wanted, -1, job->looks[i]);
		const float cost = look_dot(apart, apart) - OWED_WEIGHT * owed->shares[i];

		if (mix->shares[i] > 0 && cost < least) {
			least = cost;
			best = i;
		}
	}

	return best;
}

static void add_shares(struct mix *to, float times, const struct mix *mix)
{
	for (int i = 0; i < MAX_INKS; i++)
		to->shares[i] += times * mix->shares[i];
}

/* @here and @below are how much of each ink is owed so far. */
static unsigned char diffuse_pixel(const struct job *job, struct colour colour, struct mix *here,
				   struct mix *below, int step)
{
	const struct mix mix = mix_for(job->mixer, colour);
	struct mix owed = *here;
	unsigned int chosen;

	add_shares(&owed, 1, &mix);
	chosen = choose_ink(job, &mix, &owed);
	owed.shares[chosen] -= 1;

	add_shares(&here[step], KEPT * 7 / 16, &owed);
	add_shares(&below[-step], KEPT * 3 / 16, &owed);
	add_shares(&below[0], KEPT * 5 / 16, &owed);
	add_shares(&below[step], KEPT * 1 / 16, &owed);

	return job->palette->inks[chosen];
}

/* Gives an ink to each pixel of @inks that has none. */
void diffuse_colours(const struct image *image, const struct palette *palette, struct mixer *mixer,
		     struct picture *inks)
{
	const int width = image->width;
	struct mix *errors = allocate(2 * (width + 2) * sizeof(*errors));
	struct job job = { .palette = palette, .mixer = mixer };

	for (unsigned int i = 0; i < palette->count; i++)
		job.looks[i] = look_of_ink(mixer, i);

	for (int y = 0; y < image->height; y++) {
		struct mix *here = errors + y % 2 * (width + 2) + 1;
		struct mix *below = errors + (y + 1) % 2 * (width + 2) + 1;
		const struct colour *pixels = image->pixels + y * width;
		unsigned char *row = inks->pixels + y * width;
		const int step = y % 2 ? -1 : 1;

		memset(below - 1, 0, (width + 2) * sizeof(*errors));
		for (int x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step)
			if (row[x] == NO_INK)
				row[x] = diffuse_pixel(&job, pixels[x], here + x, below + x, step);
	}
}
