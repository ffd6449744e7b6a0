// SPDX-License-Identifier: GPL-2.0-only
#include "redirect.h"

/* Debian's kernel has this driver built in, and is told by name not to start that copy. */
#define bcm2835_pinctrl_driver redirected_pinctrl_driver

#include "drivers/pinctrl/bcm/pinctrl-bcm2835.c"
