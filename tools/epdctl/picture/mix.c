// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which inks, side by side, look most like a colour. That is worked out for a grid of
 * colours, and interpolated between them. A colour that no mix can reach gets the
 * nearest one, so diffusion is never left with an error that it cannot make up.
 */

#include <sys/param.h>

#include "base/util.h"
#include "picture/mix.h"

#define STEPS		16
#define NODES		(STEPS + 1)
#define ROUNDS		24
/* The eye forgives a wrong tint sooner than a wrong lightness. */
#define LUMA_WEIGHT	1.5f
/* The prices of coloured ink, and of ink that is much lighter or darker than the colour. */
#define COLOUR_COST	0.003f
#define GRAIN_COST	0.01f
/* Beside a screen, the glass is dull. So tints are made stronger, and a photograph's contrast. */
#define TINT_BOOST	0.6f
#define CONTRAST_BOOST	0.45f

struct mixer {
	enum mixing mixing;
	unsigned int count;
	struct look inks[MAX_INKS];
	struct mix nodes[NODES][NODES][NODES];
};

static struct look look_of(float red, float green, float blue)
{
	const float luma = 0.299f * red + 0.587f * green + 0.114f * blue;

	return (struct look){ LUMA_WEIGHT * luma, 0.564f * (blue - luma), 0.713f * (red - luma) };
}

static float level_in(uint32_t rgb, int channel)
{
	return (rgb >> (16 - 8 * channel) & 0xff) / 255.f;
}

/* The duller we take an ink to be, the more of it is used. The eye adapts to black and white. */
static struct look ink_look(const struct palette *palette, unsigned char ink, float saturation)
{
	const float realism = (1 + saturation) / 2;
	float rgb[3];

	for (int channel = 0; channel < 3; channel++) {
		const float black = level_in(real_rgb(palette, BLACK), channel);
		const float white = level_in(real_rgb(palette, WHITE), channel);
		const float real = level_in(real_rgb(palette, ink), channel);

		rgb[channel] = realism * (real - black) / (white - black) +
			       (1 - realism) * level_in(pure_rgb(ink), channel);
	}

	return look_of(rgb[0], rgb[1], rgb[2]);
}

static float cost_of(const struct mixer *mixer, unsigned int ink, struct look wanted)
{
	const float lighter = mixer->inks[ink].luma - wanted.luma;

	if (mixer->mixing == MIX_SMOOTH)
		return GRAIN_COST * lighter * lighter;

	return ink >= FIRST_COLOUR ? COLOUR_COST : 0;
}

/* Moves as much of the area from one ink to another as makes @error least. */
static void trade(const struct mixer *mixer, struct look wanted, struct mix *mix,
		  struct look *error, unsigned int from, unsigned int to)
{
	const struct look way = look_add(mixer->inks[to], -1, mixer->inks[from]);
	const float cost = cost_of(mixer, to, wanted) - cost_of(mixer, from, wanted);
	float amount = -(look_dot(*error, way) + cost) / look_dot(way, way);

	amount = MAX(-mix->shares[to], MIN(amount, mix->shares[from]));
	mix->shares[from] -= amount;
	mix->shares[to] += amount;
	*error = look_add(*error, amount, way);
}

static struct mix nearest_mix(const struct mixer *mixer, struct look wanted)
{
	struct look error = look_add(mixer->inks[BLACK_SHARE], -1, wanted);
	struct mix mix = { { [BLACK_SHARE] = 1 } };

	for (int round = 0; round < ROUNDS; round++)
		for (unsigned int to = 1; to < mixer->count; to++)
			for (unsigned int from = 0; from < to; from++)
				trade(mixer, wanted, &mix, &error, from, to);

	return mix;
}

/* An S-curve, which keeps black and white where they are. */
static float with_contrast(float level)
{
	return level + CONTRAST_BOOST * level * (1 - level) * (2 * level - 1);
}

static struct mix mix_of_node(const struct mixer *mixer, float red, float green, float blue,
			      float saturation)
{
	const bool is_grey = red == green && green == blue;
	struct look wanted = look_of(red, green, blue);

	if (is_grey && (mixer->mixing == MIX_NEUTRAL || red == 0 || red == 1))
		return (struct mix){ { [BLACK_SHARE] = 1 - red, [WHITE_SHARE] = red } };

	if (mixer->mixing == MIX_SMOOTH)
		wanted.luma = LUMA_WEIGHT * with_contrast(wanted.luma / LUMA_WEIGHT);
	wanted.blueness *= 1 + TINT_BOOST * saturation;
	wanted.redness *= 1 + TINT_BOOST * saturation;

	return nearest_mix(mixer, wanted);
}

static int node_of(uint32_t rgb, int shift)
{
	return ((rgb >> shift & 0xff) * STEPS + 127) / 255;
}

/* @saturation goes from 0 to 1. */
const struct mixer *mixer_new(const struct palette *palette, enum mixing mixing, double saturation)
{
	struct mixer *mixer = allocate(sizeof(*mixer));
	const float step = 1.f / STEPS;

	mixer->mixing = mixing;
	mixer->count = palette->count;
	for (unsigned int i = 0; i < palette->count; i++)
		mixer->inks[i] = ink_look(palette, palette->inks[i], saturation);

	for (int i = 0; i < NODES * NODES * NODES; i++) {
		const int red = i / NODES / NODES, green = i / NODES % NODES, blue = i % NODES;

		mixer->nodes[red][green][blue] = mix_of_node(mixer, red * step, green * step,
							     blue * step, saturation);
	}

	/* A pure ink is itself, even where a mix would come nearer. */
	for (unsigned int i = FIRST_COLOUR; i < palette->count; i++) {
		const uint32_t rgb = pure_rgb(palette->inks[i]);
		struct mix pure = { { 0 } };

		pure.shares[i] = 1;
		mixer->nodes[node_of(rgb, 16)][node_of(rgb, 8)][node_of(rgb, 0)] = pure;
	}

	return mixer;
}

/* How each of the palette's inks looks, in its order. */
const struct look *looks_of(const struct mixer *mixer)
{
	return mixer->inks;
}

/*
 * Walks from the colour's darkest node to its lightest, a channel at a time and the
 * one that is furthest on first. So a grey is between two greys, and meets no other.
 */
struct mix mix_for(const struct mixer *mixer, const unsigned char *rgb)
{
	struct mix mix = { { 0 } };
	int at[3], beyond[3], last = 255;

	for (int channel = 0; channel < 3; channel++) {
		at[channel] = MIN(rgb[channel] * STEPS / 255, STEPS - 1);
		beyond[channel] = rgb[channel] * STEPS - 255 * at[channel];
	}

	while (last) {
		const struct mix *node = &mixer->nodes[at[0]][at[1]][at[2]];
		int next = beyond[1] > beyond[0];
		float weight;

		if (beyond[2] > beyond[next])
			next = 2;
		weight = (last - beyond[next]) / 255.f;
		for (int i = 0; i < MAX_INKS; i++)
			mix.shares[i] += weight * node->shares[i];

		last = beyond[next];
		beyond[next] = 0;
		at[next]++;
	}

	return mix;
}
