# SPDX-License-Identifier: GPL-2.0-only
"""Black and white, in two bits a pixel."""

from . import common, epdconfig  # noqa: F401


class EPD(common.Common):
    width, height = 600, 448

    def getbuffer(self, image):
        pixels = self.upright(image).convert("L").point(lambda grey: grey // 64)
        return common.pack(pixels.tobytes(), self.width, 2)
