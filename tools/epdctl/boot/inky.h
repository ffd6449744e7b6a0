/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_INKY_H
#define EPDCTL_INKY_H

const char *identify_inky(void);

#endif
