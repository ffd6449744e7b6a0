// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a file's own colours to sRGB, by lcms2. That is done after scaling, on fewer pixels.
 */

#include <math.h>

#include <lcms2.h>

#include "picture/profile.h"

#define CURVE_POINTS	1024
/* Programs write this gamma when they mean sRGB. */
#define USUAL_GAMMA	2.2
/* A profile that moves no colour further than this is sRGB, and would only add rounding. */
#define UNCHANGED	1
#define PROBE_STEP	51

/* ITU-T H.273's numbers. The other curves are near enough to sRGB's. */
enum { BT2020 = 9, DCI_P3 = 11, DISPLAY_P3 = 12 };
enum { GAMMA_28 = 5, LINEAR = 8, PQ = 16, HLG = 18 };

static const struct primaries srgb = {
	{ { 0.3127, 0.3290 }, { 0.640, 0.330 }, { 0.300, 0.600 }, { 0.150, 0.060 } }
};

static const struct primaries p3 = {
	{ { 0.3127, 0.3290 }, { 0.680, 0.320 }, { 0.265, 0.690 }, { 0.150, 0.060 } }
};

static const struct primaries bt2020 = {
	{ { 0.3127, 0.3290 }, { 0.708, 0.292 }, { 0.170, 0.797 }, { 0.131, 0.046 } }
};

static void ignore_profile(const struct source *source)
{
	notice("%s: its colour profile is damaged or of an unknown kind, so it is taken as sRGB",
	       source->name);
}

void use_icc_profile(struct source *source, const void *data, size_t size)
{
	source->profile = cmsOpenProfileFromMem(data, size);
	if (!source->profile)
		ignore_profile(source);
}

static void use_curve(struct source *source, cmsToneCurve *curve, const struct primaries *primaries)
{
	const double (*xy)[2] = primaries->xy;
	const cmsCIExyY white = { xy[0][0], xy[0][1], 1 };
	const cmsCIExyYTRIPLE rgb = {
		{ xy[1][0], xy[1][1], 1 }, { xy[2][0], xy[2][1], 1 }, { xy[3][0], xy[3][1], 1 },
	};
	cmsToneCurve *curves[] = { curve, curve, curve };

	source->profile = curve ? cmsCreateRGBProfile(&white, &rgb, curves) : NULL;
	if (!source->profile)
		ignore_profile(source);
}

static cmsToneCurve *srgb_curve(void)
{
	const double numbers[] = { 2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045 };

	return cmsBuildParametricToneCurve(NULL, 4, numbers);
}

/* Either may be missing, as 0 or as NULL. */
void use_gamma(struct source *source, double gamma, const struct primaries *primaries)
{
	const bool is_usual = !gamma || fabs(gamma - USUAL_GAMMA) < 0.01;

	if (!is_usual || primaries)
		use_curve(source, is_usual ? srgb_curve() : cmsBuildGamma(NULL, gamma),
			  primaries ?: &srgb);
}

/* Both curves are from ITU-R BT.2100. */
static double pq_light(double signal)
{
	const double root = pow(signal, 1 / 78.84375);

	return pow(MAX(root - 0.8359375, 0) / (18.8515625 - 18.6875 * root), 1 / 0.1593017578125);
}

static double hlg_light(double signal)
{
	if (signal <= 0.5)
		return pow(signal * signal / 3, 1.2);

	return pow((exp((signal - 0.55991073) / 0.17883277) + 0.28466892) / 12, 1.2);
}

/* @white is the signal of white paper, by ITU-R BT.2408. The glass has nothing brighter. */
static cmsToneCurve *hdr_curve(double (*light)(double), double white)
{
	uint16_t points[CURVE_POINTS];

	for (int i = 0; i < CURVE_POINTS; i++)
		points[i] = UINT16_MAX * MIN(light(i / (CURVE_POINTS - 1.0)) / light(white), 1);

	return cmsBuildTabulatedToneCurve16(NULL, CURVE_POINTS, points);
}

void use_video_codes(struct source *source, unsigned int primaries, unsigned int transfer)
{
	const struct primaries *known = NULL;

	if (primaries == BT2020)
		known = &bt2020;
	else if (primaries == DCI_P3 || primaries == DISPLAY_P3)
		known = &p3;

	if (transfer == PQ)
		use_curve(source, hdr_curve(pq_light, 0.58), known ?: &srgb);
	else if (transfer == HLG)
		use_curve(source, hdr_curve(hlg_light, 0.75), known ?: &srgb);
	else if (transfer == LINEAR)
		use_gamma(source, 1, known);
	else
		use_gamma(source, transfer == GAMMA_28 ? 2.8 : 0, known);
}

/* In place. lcms2 takes the luma for a fourth channel, and passes over it. */
static void convert(cmsHTRANSFORM transform, struct colour *pixels, int count)
{
	cmsDoTransform(transform, pixels, pixels, count);
	for (int i = 0; i < count; i++)
		pixels[i] = colour_of(pixels[i].red, pixels[i].green, pixels[i].blue);
}

static bool changes(cmsHTRANSFORM transform, struct colour colour)
{
	struct colour converted = colour;

	convert(transform, &converted, 1);
	return distance(colour, converted) > UNCHANGED;
}

static void convert_colours(cmsHTRANSFORM transform, struct image *image)
{
	bool is_needed = false;

	for (int red = BLACK; red <= WHITE; red += PROBE_STEP)
		for (int green = BLACK; green <= WHITE; green += PROBE_STEP)
			for (int blue = BLACK; blue <= WHITE; blue += PROBE_STEP)
				is_needed |= changes(transform, colour_of(red, green, blue));

	if (is_needed)
		convert(transform, image->pixels, pixel_count(image));
}

static void convert_greys(cmsHTRANSFORM transform, struct image *image)
{
	struct colour greys[WHITE + 1];
	bool is_needed = false;

	for (int grey = BLACK; grey <= WHITE; grey++) {
		greys[grey] = colour_of(grey, grey, grey);
		is_needed |= changes(transform, greys[grey]);
		convert(transform, &greys[grey], 1);
	}

	for (int at = 0; is_needed && at < pixel_count(image); at++) {
		const unsigned char grey = greys[image->pixels[at].luma].luma;

		image->pixels[at] = colour_of(grey, grey, grey);
	}
}

/* Without @has_colour, the image has only greys, and the profile's curve is all that counts. */
void apply_profile(const struct source *source, struct image *image, bool has_colour)
{
	const cmsUInt32Number first_channel = COLORSPACE_SH(PT_GRAY) | CHANNELS_SH(1) |
					      BYTES_SH(1) | EXTRA_SH(3);
	cmsHTRANSFORM transform;
	bool is_grey;

	/* CMYK cannot be scaled as RGB is, so its decoders have converted it. */
	if (!source->profile || cmsGetColorSpace(source->profile) == cmsSigCmykData)
		return;

	is_grey = cmsGetColorSpace(source->profile) == cmsSigGrayData;
	transform = cmsCreateTransform(source->profile, is_grey ? first_channel : TYPE_RGBA_8,
				       cmsCreate_sRGBProfile(), TYPE_RGBA_8,
				       INTENT_RELATIVE_COLORIMETRIC,
				       cmsFLAGS_BLACKPOINTCOMPENSATION);
	if (!transform)
		ignore_profile(source);
	else if (is_grey || !has_colour)
		convert_greys(transform, image);
	else
		convert_colours(transform, image);
}
