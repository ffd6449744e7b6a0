/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PANELS_SSD16XX_REGS_H
#define TINYEPD_PANELS_SSD16XX_REGS_H

#include <linux/bits.h>

#define SSD_UNDOCUMENTED	0x00
#define SSD_GATES		0x01
#define   SSD_NOT_INTERLACED	0x02
#define SSD_GATE_VOLTAGE	0x03
#define SSD_SOURCE_VOLTAGE	0x04
#define SSD_SOFT_START		0x0c
#define SSD_DEEP_SLEEP		0x10
#define   SSD_SLEEP_MODE_1	0x01
#define   SSD_SLEEP_MODE_2	0x03
#define SSD_ENTRY_MODE		0x11
#define   SSD_ENTRY_BACKWARDS	0x00
#define   SSD_ENTRY_UPWARDS	0x01
#define   SSD_ENTRY_BY_ROWS	0x03
#define SSD_SOFT_RESET		0x12
#define SSD_SENSOR		0x18
#define   SSD_SENSOR_INTERNAL	0x80
#define SSD_TEMPERATURE		0x1a
#define SSD_ACTIVATE		0x20
#define SSD_UPDATE_CONTROL	0x21
#define   SSD_OLD_INVERTED	0x80
#define   SSD_OLD_AS_ZERO	0x40
#define   SSD_SOURCES_FROM_8	0x80
#define SSD_SEQUENCE		0x22
#define   SSD_CLOCK_ON		BIT(7)
#define   SSD_BOOSTER_ON	BIT(6)
#define   SSD_READ_SENSOR	BIT(5)
#define   SSD_LOAD_OTP		BIT(4)
#define   SSD_MODE_2		BIT(3)
#define   SSD_DISPLAY		BIT(2)
#define   SSD_BOOSTER_OFF	BIT(1)
#define   SSD_CLOCK_OFF		BIT(0)
#define   SSD_START		(SSD_CLOCK_ON | SSD_BOOSTER_ON)
#define   SSD_STOP		(SSD_BOOSTER_OFF | SSD_CLOCK_OFF)
#define SSD_WRITE_NEW		0x24
#define SSD_WRITE_OLD		0x26
#define SSD_VCOM		0x2c
#define SSD_LUT			0x32
#define SSD_DISPLAY_OPTION	0x37
#define   SSD_OPTION_PING_PONG	0x40
#define SSD_DUMMY_LINES		0x3a
#define SSD_LINE_TIME		0x3b
#define SSD_BORDER		0x3c
#define SSD_END_OPTION		0x3f
#define SSD_X_RANGE		0x44
#define SSD_Y_RANGE		0x45
#define SSD_FILL_OLD		0x46
#define SSD_FILL_NEW		0x47
#define   SSD_FILL_WITH_ONES	0xf7
#define SSD_X_CURSOR		0x4e
#define SSD_Y_CURSOR		0x4f
#define SSD_ANALOG_BLOCK	0x74
#define SSD_DIGITAL_BLOCK	0x7e

/*
 * The second of two chips has these, which are the first one's with bit 7 set.
 * No other command may get that bit: A0 and A1 program a UC81xx's OTP.
 */
#define SSD2_ENTRY_MODE		0x91
#define SSD2_WRITE_NEW		0xa4
#define SSD2_WRITE_OLD		0xa6
#define SSD2_X_RANGE		0xc4
#define SSD2_Y_RANGE		0xc5
#define SSD2_X_CURSOR		0xce
#define SSD2_Y_CURSOR		0xcf

#endif
