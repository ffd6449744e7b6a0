# SPDX-License-Identifier: GPL-2.0-only
"""Filling its memory also refreshes the glass."""

from . import common, epdconfig  # noqa: F401


class EPD(common.Greys, common.Common):
    width, height = 792, 272

    def TurnOnDisplay(self):
        self.send_command(0x20)

    def display_Base_color(self, color):
        self.send_picture([color] * 13600)
        self.TurnOnDisplay()
