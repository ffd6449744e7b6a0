// SPDX-License-Identifier: GPL-2.0-only
/*
 * What others can find out about a panel that run --direct has lent to a program.
 */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "panel/device.h"
#include "panel/loan.h"

const char *loan_path(const char *device)
{
	return text(LOANS "/%s", device);
}

/* The file has lines of KEY=VALUE. A missing one is empty. */
const char *loan_value(const char *device, const char *key)
{
	FILE *file = fopen(loan_path(device), "re");
	const char *value = "";
	char *line = NULL;
	size_t room;

	while (file && getline(&line, &room, file) > 0) {
		line[strcspn(line, "\n")] = '\0';
		if (!strcmp(key_of(line), key))
			value = text("%s", value_of(line) ?: "");
	}
	if (file)
		fclose(file);

	return value;
}

/* The panel that @wanted means, as in look_for_device(), if that is lent; or else NULL. */
const char *lent_device(const char *wanted)
{
	const struct words lent = matching_names(LOANS "/spi[0-9]*");

	for (size_t i = 0; i < lent.count; i++) {
		const struct words bound = bound_devices();
		const char *device = lent.list[i];

		if (has_word(&bound, device))
			continue;
		if (wanted && strstr(wanted, device))
			return device;
		if (!wanted && (!bound.count || strcmp(device, bound.list[0]) < 0))
			return device;
	}

	return NULL;
}

bool lender_lives(const char *device)
{
	const int fd = open(loan_path(device), O_RDONLY | O_CLOEXEC);
	bool locked;

	if (fd < 0)
		return false;

	locked = flock(fd, LOCK_SH | LOCK_NB);
	close(fd);

	return locked;
}

const char *describe_loan(const char *device)
{
	if (!lender_lives(device))
		return text("%s was lent to '%s' by epdctl run --direct, and was not taken back",
			    device, loan_value(device, "program"));

	return text("'%s' has %s, through epdctl run --direct (process %s)",
		    loan_value(device, "program"), device, loan_value(device, "lender"));
}

const char *loan_advice(const char *device)
{
	if (lender_lives(device))
		return "end that program, and the driver takes the panel back";

	return text("end it if it still runs; then: sudo epdctl --device %s run --direct true",
		    device);
}
