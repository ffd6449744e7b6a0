# SPDX-License-Identifier: GPL-2.0-only
"""It has patterns of its own, and a refresh is a call of its own."""

from . import common, epdconfig  # noqa: F401


class EPD(common.Common):
    width, height = 240, 360
    WHITE, BLACK = 0xFF, 0x00

    def send_data(self, data):
        self.send_data2([data])

    def display_NUM(self, NUM):
        self.send_command(0x13)
        for _ in range(self.width // 8 * self.height):
            self.send_data(NUM)

    def refresh(self):
        self.send_command(0x17)
