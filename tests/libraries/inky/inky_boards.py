# SPDX-License-Identifier: GPL-2.0-only
"""Five boards. The picture is always landscape, and a tall controller gets it turned clockwise."""

from PIL import Image, ImageOps

from packing import pack


class Inky:
    h_flip = v_flip = False
    colour = "multi"

    def __init__(self):
        self.buf = Image.new("L", (self.width, self.height))

    def setup(self):
        raise SystemExit("Woah there, some pins we need are in use!")

    def _update(self, *buffers, busy_wait=True):
        self.setup()

    def _send_command(self, command, data=None):
        self.setup()

    def set_pixel(self, x, y, v):
        self.buf.putpixel((x, y), v)

    def set_image(self, image, saturation=0.5):
        palette = Image.new("P", (1, 1))
        palette.putpalette(bytes.fromhex(self.CODES))
        self.buf = Image.frombytes("L", image.size,
                                   image.quantize(palette=palette, dither=0).tobytes())

    def show(self, busy_wait=True):
        region = ImageOps.mirror(self.buf) if self.v_flip else self.buf
        region = ImageOps.flip(region) if self.h_flip else region
        self._update(*self.encode(region), busy_wait=busy_wait)


class What(Inky):
    width, height = 400, 300
    WHITE, BLACK, RED, YELLOW = 0, 1, 2, 2

    def __init__(self, colour):
        super().__init__()
        self.colour = colour
        self.CODES = "ffffff 000000" + {"black": "", "red": "ff0000", "yellow": "ffff00"}[colour]

    def encode(self, region):
        return (pack(region.point(lambda code: code != self.BLACK).tobytes(), region.width, 1),
                pack(region.point(lambda code: code == self.RED).tobytes(), region.width, 1))


class Phat(Inky):
    width, height = 250, 122
    BLACK, WHITE, YELLOW, RED = range(4)
    CODES = "000000 ffffff ffff00 ff0000"

    def encode(self, region):
        return [pack(region.rotate(-90, expand=True).crop((0, 0, 128, 250)).tobytes(), 128, 2)]


class OlderPhat(What):
    """Of the 136 pixels in a row, six are unseen at one end, and eight at the other."""
    width, height = 250, 122

    def set_image(self, image):
        super().set_image(image)
        self.buf = self.buf.crop((0, -6, 250, 130))

    def encode(self, region):
        return super().encode(region.rotate(-90, expand=True))


class Spectra(Inky):
    width, height = 600, 400
    BLACK, WHITE, YELLOW, RED, BLUE, GREEN = range(6)
    CODES = "000000 ffffff ffff00 ff0000 808080 0000ff 00ff00"

    def encode(self, region):
        return [pack(region.rotate(-90, expand=True).tobytes(), 400, 4)]


class LargeSpectra(Spectra):
    """Each of its two controllers gets a buffer."""
    width, height = 1600, 1200

    def encode(self, region):
        turned = region.rotate(-90, expand=True)
        return [pack(turned.crop((left, 0, left + 600, 1600)).tobytes(), 600, 4)
                for left in (0, 600)]
