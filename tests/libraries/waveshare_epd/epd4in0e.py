# SPDX-License-Identifier: GPL-2.0-only
"""Six inks, with a gap in their numbers."""

from . import common, epdconfig  # noqa: F401


class EPD(common.Colours, common.Common):
    width, height = 400, 600
    YELLOW, BLUE = 0x00FFFF, 0xFF0000
    CODES = "000000 ffffff ffff00 ff0000 808080 0000ff 00ff00"
