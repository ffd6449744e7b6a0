// SPDX-License-Identifier: GPL-2.0-only
#include "redirect.h"

#include "drivers/spi/spi-bcm2835.c"
