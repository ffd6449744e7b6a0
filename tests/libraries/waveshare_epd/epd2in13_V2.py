# SPDX-License-Identifier: GPL-2.0-only
"""Its rows are stored bottom first."""

from . import common, epdconfig  # noqa: F401


class EPD(common.Common):
    width, height = 122, 250

    def getbuffer(self, image):
        picture = self.upright(image).convert("1").tobytes()
        return [byte for y in reversed(range(self.height)) for byte in picture[16 * y:16 * y + 16]]
