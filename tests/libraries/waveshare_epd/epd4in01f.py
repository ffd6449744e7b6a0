# SPDX-License-Identifier: GPL-2.0-only
"""Seven inks."""

from . import common, epdconfig  # noqa: F401


class EPD(common.Colours, common.Common):
    width, height = 640, 400
    YELLOW, BLUE, ORANGE = 0x00FFFF, 0xFF0000, 0x0080FF
    CODES = "000000 ffffff 00ff00 0000ff ff0000 ffff00 ff8000"
