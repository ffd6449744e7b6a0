# SPDX-License-Identifier: GPL-2.0-only
"""Four inks."""

from . import common, epdconfig  # noqa: F401


class EPD(common.Colours, common.Common):
    width, height = 122, 250
    BLACK, WHITE, YELLOW, RED = 0x000000, 0xFFFFFF, 0x00FFFF, 0x0000FF
    CODES = "000000 ffffff ffff00 ff0000"

    def Clear(self, color=0x55):
        self.send_picture([color] * 7750)
