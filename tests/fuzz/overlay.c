// SPDX-License-Identifier: GPL-2.0-only
/*
 * Another overlay's file, with parameters that the seeds have.
 */

#include "boot/dtbo.h"
#include "harness.h"

void parse_input(void)
{
	const struct words words = split("epd2in9d spi1-0 pwr reset_pin=5 cs1 gpiopin=17 led=off",
					 " ");
	struct dtbo_use use;

	read_dtbo("other.dtbo", &words, &use);
}
