# SPDX-License-Identifier: GPL-2.0-only
"""A partial refresh takes the old picture first."""

from . import common, epdconfig  # noqa: F401


class EPD(common.Common):
    width, height = 80, 128

    def DisplayPartial(self, old_Image, Image):
        self.send_picture(old_Image, Image)
