# SPDX-License-Identifier: GPL-2.0-only
"""The plain case, with the methods that pwnagotchi calls or adds."""

from . import common, epdconfig  # noqa: F401


class EPD(common.Common):
    width, height = 122, 250

    def displayPartBaseImage(self, image):
        self.send_picture(image, image)

    def displayPartial(self, image):
        self.send_picture(image)

    def pwndisplay(self, imageblack):
        self.send_picture(imageblack)

    def Clear(self, color=0xFF):
        self.send_picture([color] * 4000)

    def paint(self, image):
        """No vendor has a method of this name."""
        self.send_picture(image)
