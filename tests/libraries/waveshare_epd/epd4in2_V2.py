# SPDX-License-Identifier: GPL-2.0-only
"""In greys, an image on its side is mirrored."""

from . import common, epdconfig  # noqa: F401


class EPD(common.Greys, common.Common):
    width, height = 400, 300

    def getbuffer_4Gray(self, image):
        from PIL import ImageOps
        if image.size != (self.width, self.height):
            image = ImageOps.mirror(image)
        return super().getbuffer_4Gray(image)
