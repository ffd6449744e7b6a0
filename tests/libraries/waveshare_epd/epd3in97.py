# SPDX-License-Identifier: GPL-2.0-only
"""Only the encoder for windows inverts. The driver has no greys for this panel."""

from . import common, epdconfig  # noqa: F401


class EPD(common.Windows, common.Greys, common.Common):
    width, height = 800, 480

    def getbuffer_Part(self, image, width, height):
        return [~byte for byte in image.convert("1").tobytes()]
