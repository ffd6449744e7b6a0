# SPDX-License-Identifier: GPL-2.0-only
"""In a guest, under epdctl run: the time from displayPartial() to the glass, less the waveform."""

import subprocess
import sys
import time

from PIL import Image

sys.path.append("/libraries")
from waveshare_epd import epd2in13_V4  # noqa: E402


def emulator(key):
    return int(subprocess.check_output(["emu", "get", key]))


epd = epd2in13_V4.EPD()
epd.init()
image = Image.new("1", (250, 122), "white")
epd.displayPartBaseImage(epd.getbuffer(image))
for colour in ("black", "white"):
    image.paste(Image.new("1", (24, 16), colour), (120, 48))
    # The real module's buffer is a bytearray too.
    buffer = epd.getbuffer(image)
    time.sleep(1)
    start_us = time.monotonic_ns() // 1000
    epd.displayPartial(buffer)
print("result hook_ms", (emulator("shown_us") - start_us - emulator("waveform_us")) / 1000)
