// SPDX-License-Identifier: GPL-2.0-only
/*
 * The driver's panels and settings. Each list ends in an empty row.
 */

#include "epdctl.h"

const struct panel panels[] = {
	/* make generate: panels */
	{ "gde029a1", "Good Display GDE029A1, 2.9\"" },
	{ "hte029a1", "Heltec HTE029A1, 2.9\"" },
	{ "epd2in9", "Waveshare 2.9\" V1" },
	{ "htew029i6f", "Heltec HTEW029I6F, 2.9\" flexible" },
	{ "epd2in9d", "Waveshare 2.9\" (D)" },
	{ "htew0213i5f", "Heltec HTEW0213I5F, 2.13\" flexible" },
	{ "epd2in13d", "Waveshare 2.13\" (D)" },
	{ "epd2in13-v4", "Waveshare 2.13\" V4" },
	{ "gdey0213b74", "Good Display GDEY0213B74, 2.13\"" },
	{ "epd2in13-v3", "Waveshare 2.13\" V3" },
	{ "epd2in9-v2", "Waveshare 2.9\" V2" },
	{ "gdey029t94", "Good Display GDEY029T94, 2.9\"" },
	{ "epd1in54-v2", "Waveshare 1.54\" V2" },
	{ "epd4in2-v2", "Waveshare 4.2\" V2" },
	{ "epd7in5-v2", "Waveshare 7.5\" V2" },
	/* make generate: end */
	{ }
};

const struct setting settings[] = {
	/* make generate: settings */
	{ { "threshold", .max = 255 },
	  "0 to 255" },
	{ { "invert", SWITCH },
	  "0 or 1" },
	{ { "dither", .choices = "|none|ordered|" },
	  "none or ordered" },
	{ { "waveform", .choices = "|auto|partial|fast|full|" },
	  "auto, partial, fast or full" },
	{ { "clean_after", .max = 2147483647 },
	  "a whole number" },
	{ { "clean_interval_s", .max = 2147483647 },
	  "a whole number" },
	{ { "min_interval_ms", .max = 2147483647 },
	  "a whole number" },
	{ { "on_shutdown", .choices = "|keep|white|" },
	  "keep or white" },
	{ { "hold_cursor", SWITCH },
	  "0 or 1" },
	/* make generate: end */
	{ }
};
