# SPDX-License-Identifier: GPL-2.0-only
"""Its pins have other names, its bytes are not in lists, and its reset sleeps by itself."""

import time

from . import common, epdconfig


class EPD(common.Colours, common.Common):
    width, height = 1200, 1600
    YELLOW, BLUE = 0x00FFFF, 0xFF0000
    CODES = "000000 ffffff ffff00 ff0000 808080 0000ff 00ff00"

    def Reset(self):
        time.sleep(1000)

    def SendCommand(self, Command):
        epdconfig.digital_write(epdconfig.EPD_CS_M_PIN, 0)
        epdconfig.spi_writebyte(Command)

    def init(self):
        epdconfig.module_init()
        began = time.monotonic()
        self.Reset()
        assert time.monotonic() - began < 1, "the reset took time"
        self.SendCommand(0xF0)
        epdconfig.spi_writebyte2([0x49, 0x55], 2)
