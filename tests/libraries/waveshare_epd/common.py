# SPDX-License-Identifier: GPL-2.0-only
"""What every module has."""

from packing import pack

from . import epdconfig


class Common:
    def __init__(self):
        self.busy_pin, self.dc_pin = epdconfig.BUSY_PIN, epdconfig.DC_PIN

    def send_command(self, command):
        epdconfig.digital_write(self.dc_pin, 0)
        epdconfig.spi_writebyte([command])

    def send_data2(self, data):
        epdconfig.digital_write(self.dc_pin, 1)
        epdconfig.SPI.writebytes2(data)

    def init(self):
        if epdconfig.module_init() != 0 or not epdconfig.digital_read(self.busy_pin):
            raise OSError("the panel is frozen")
        epdconfig.delay_ms(200000)
        self.send_command(0x32)
        self.send_data2([0] * 227)
        for level in (0, 1):
            while epdconfig.digital_read(self.busy_pin) == level:
                epdconfig.delay_ms(10)
        return 0

    def upright(self, image):
        if image.size == (self.width, self.height):
            return image
        return image.rotate(90, expand=True)

    def getbuffer(self, image):
        return bytearray(self.upright(image).convert("1").tobytes())

    def send_picture(self, *buffers):
        for buffer in buffers:
            self.send_command(0x24)
            self.send_data2(buffer)

    def display(self, image):
        self.send_picture(image)

    def Clear(self):
        self.send_picture([0xFF] * 4000)

    def sleep(self):
        self.send_command(0x10)
        epdconfig.delay_ms(2000)
        epdconfig.module_exit()


class Greys:
    def getbuffer_4Gray(self, image):
        codes = {0: 0, 0x80: 1, 0xC0: 2, 0xFF: 3}
        pixels = self.upright(image).convert("L").point(lambda grey: codes.get(grey, 3))
        return pack(pixels.tobytes(), self.width, 2)

    def display_4Gray(self, image):
        self.send_picture(image)


class Inverting:
    def getbuffer(self, image):
        return bytearray(byte ^ 0xFF for byte in super().getbuffer(image))


class Windows:
    def display_Partial(self, Image, Xstart, Ystart, Xend, Yend):
        self.send_picture(Image)


class Colours:
    """CODES has each ink, in the order of the controller's numbers."""

    def getbuffer(self, image):
        from PIL import Image
        palette = Image.new("P", (1, 1))
        palette.putpalette(bytes.fromhex(self.CODES))
        pixels = self.upright(image).convert("RGB").quantize(palette=palette, dither=0)
        return pack(pixels.tobytes(), self.width, 4 if hasattr(self, "BLUE") else 2)
