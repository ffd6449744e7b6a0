# SPDX-License-Identifier: GPL-2.0-only
"""1 is ink, but in a window it is white. It spoils the caller's buffer."""

from . import common, epdconfig  # noqa: F401


class EPD(common.Inverting, common.Windows, common.Common):
    width, height = 800, 480

    def display(self, imageblack, imagered):
        imageblack[:] = [byte ^ 0xFF for byte in imageblack]
        self.send_picture(imageblack, imagered)

    def display_Base_color(self, color):
        self.send_picture([color] * 48000, [~color] * 48000)
