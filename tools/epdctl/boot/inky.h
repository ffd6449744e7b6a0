/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_INKY_H
#define EPDCTL_INKY_H

#include <stdbool.h>

const char *identify_inky(void);
bool has_inky_eeprom(bool known_only);
bool switch_i2c_on(void);

#endif
