// SPDX-License-Identifier: GPL-2.0-only
#include "redirect.h"

#include "drivers/spi/spi-dw-core.c"
