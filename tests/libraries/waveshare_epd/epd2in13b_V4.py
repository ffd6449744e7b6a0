# SPDX-License-Identifier: GPL-2.0-only
"""Two planes, and 0 is ink in each."""

from . import common, epdconfig  # noqa: F401


class EPD(common.Common):
    width, height = 122, 250

    def display(self, blackimage, ryimage):
        self.send_picture(blackimage, ryimage)
