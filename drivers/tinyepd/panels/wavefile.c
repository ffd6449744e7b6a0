// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waveform files: docs/waveforms.md. A file holds levels and frame counts and
 * no commands, so it cannot change a voltage or reach the OTP.
 */

#include <linux/string.h>
#include <linux/time64.h>

#include "panels/wavefile.h"

#define WAVEFILE_MAGIC		"TEPW"
#define WAVEFILE_VERSION	1
#define MAX_SECONDS		20
#define PLAIN_MAX_FRAMES	15

struct wavefile_header {
	char magic[4];
	u8 version;
	u8 groups[TINYEPD_FILE_ROLES];
	char chip[8];
};

struct wavefile_group {
	u8 runs;
	u8 frames[TINYEPD_PHASES];
	u8 levels[TINYEPD_ROWS];	/* two bits a phase, the first on top */
};

static const char *parse_group(struct tinyepd_group *group, const struct wavefile_group *raw,
			       const struct tinyepd_chip *chip)
{
	int row, phase;

	if (!raw->runs || !memchr_inv(raw->frames, 0, sizeof(raw->frames)))
		return "a group is empty";

	if (chip->plain_groups && (raw->runs > 1 || raw->levels[TINYEPD_VCOM]))
		return "this controller has no repeats and no VCOM row";

	group->runs = raw->runs;
	for (phase = 0; phase < TINYEPD_PHASES; phase++) {
		if (chip->plain_groups && raw->frames[phase] > PLAIN_MAX_FRAMES)
			return "a phase has too many frames for this controller";

		group->frames[phase] = raw->frames[phase];
		for (row = 0; row < TINYEPD_ROWS; row++) {
			char level = TINYEPD_LEVELS[raw->levels[row] >> (6 - 2 * phase) & 3];

			if (!level)
				return "a level is reserved";
			group->levels[row][phase] = level;
		}
	}

	return NULL;
}

static const char *check_header(const struct wavefile_header *header, size_t size,
				const struct tinyepd_chip *chip)
{
	size_t groups = 0;
	int role;

	if (size < sizeof(*header))
		return "wrong length";
	if (memcmp(header->magic, WAVEFILE_MAGIC, sizeof(header->magic)))
		return "not a waveform file";
	if (header->version != WAVEFILE_VERSION)
		return "unknown version";
	if (strncmp(header->chip, chip->name, sizeof(header->chip)))
		return "made for another controller";

	for (role = 0; role < TINYEPD_FILE_ROLES; role++) {
		if (header->groups[role] > chip->max_groups)
			return "too many groups for this controller";
		groups += header->groups[role];
	}
	if (size != sizeof(*header) + groups * sizeof(struct wavefile_group))
		return "wrong length";
	if (!groups)
		return "no waveform in it";

	return NULL;
}

/* Returns NULL, or why the file is refused; then nothing in @file is to be used. */
const char *tinyepd_wavefile_parse(struct tinyepd_wavefile *file, const struct tinyepd_chip *chip,
				   const u8 *data, size_t size)
{
	const struct wavefile_header *header = (const void *)data;
	const char *why = check_header(header, size, chip);
	const struct wavefile_group *raw;
	int role, i;

	if (why)
		return why;

	memset(file, 0, sizeof(*file));
	raw = (const void *)(header + 1);
	for (role = 0; role < TINYEPD_FILE_ROLES; role++) {
		struct tinyepd_waveform *waveform = &file->waveforms[role];

		waveform->groups = file->groups[role];
		waveform->count = header->groups[role];
		for (i = 0; i < waveform->count; i++) {
			why = parse_group(&file->groups[role][i], raw++, chip);
			if (why)
				return why;
		}
		if (tinyepd_waveform_ms(waveform, chip->frame_hz, 0) > MAX_SECONDS * MSEC_PER_SEC)
			return "a waveform lasts more than 20 s";
	}

	return NULL;
}
