// SPDX-License-Identifier: GPL-2.0-only
/*
 * I2C bus 1, with the EEPROM of Pimoroni's boards. It has addresses of two bytes.
 */

#include <linux/i2c.h>
#include <linux/module.h>

#include "emulator.h"

#define BUS		1
#define ADDRESS		0x50

static u8 eeprom[32];
static int eeprom_length;
module_param_array(eeprom, byte, &eeprom_length, 0644);
MODULE_PARM_DESC(eeprom, "the first bytes of the EEPROM; with fewer than two, there is none");

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	/* Wherever the last access has left it. */
	static u16 cursor = 7;
	struct i2c_msg *message;
	int i;

	for (message = messages; message < messages + count; message++) {
		if (message->addr != ADDRESS || eeprom_length < 2)
			return -ENXIO;

		if (message->flags & I2C_M_RD) {
			for (i = 0; i < message->len; i++, cursor++)
				message->buf[i] = cursor < eeprom_length ? eeprom[cursor] : 0xff;
		} else if (message->len == sizeof(cursor)) {
			cursor = message->buf[0] << 8 | message->buf[1];
		} else if (message->len > sizeof(cursor)) {
			return -EROFS;
		}
	}

	return count;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

int emu_add_eeprom(void)
{
	static struct i2c_adapter adapter = {
		.owner = THIS_MODULE,
		.name = "emulator",
		.algo = &algorithm,
		.nr = BUS,
	};

	return i2c_add_numbered_adapter(&adapter);
}
