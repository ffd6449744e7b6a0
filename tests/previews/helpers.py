# SPDX-License-Identifier: GPL-2.0-only
"""Running epdctl preview, and measuring what it gives."""

import io
import random
import subprocess
from functools import cache

from PIL import Image, ImageChops, ImageDraw, ImageFilter, ImageFont, ImageStat

from rig import build
from suite.samples import saved

SIZE = (800, 480)
PLAIN, GREYS, RED_PANEL = "epd7in5-v2", "epd7in5-v2,greys", "epd7in5b-v2"
SPECTRA, SEVEN = "epd7in3e", "epd7in3f"
FONTS = "/usr/share/fonts/truetype/dejavu"

epdctl = cache(build.host_epdctl)


def attempt(panel, given, *options, prefix=()):
    """given is a path, a picture, or bytes for standard input."""
    if isinstance(given, Image.Image):
        given = saved(given, "PNG", compress_level=1)
    path, data = ("-", given) if isinstance(given, bytes) else (given, b"")
    return subprocess.run([*prefix, epdctl(), "preview", panel, *options, path, "-"], input=data,
                          capture_output=True)


def picture_of(done):
    assert done.returncode == 0, done.stderr
    return Image.open(io.BytesIO(done.stdout)).convert("RGB")


def preview(panel, given, *options):
    """In pure inks. epdctl must have nothing to say."""
    done = attempt(panel, given, "--pure", *options)
    assert not done.stderr, done.stderr
    return picture_of(done)


def refusal(status, panel, given, *options):
    done = attempt(panel, given, *options)
    assert (done.returncode, done.stdout) == (status, b""), done.stderr
    return done.stderr.decode()


def shade(image, box=None):
    return ImageStat.Stat(image.crop(box).convert("L")).mean[0]


def changed(one, other):
    """The box around the pixels that differ, or None."""
    return ImageChops.difference(one.convert("RGB"), other.convert("RGB")).getbbox()


def inked(image):
    return changed(image, Image.new("RGB", image.size, "white"))


def font(size, name="DejaVuSans"):
    epdctl()  # which installs the fonts
    return ImageFont.truetype(f"{FONTS}/{name}.ttf", size)


def page(paper="white", size=SIZE):
    image = Image.new("RGB", size, paper)
    return image, ImageDraw.Draw(image)


def photograph(size=SIZE):
    """Soft shapes with grain, in mid tones."""
    def noise(width, height):
        return Image.frombytes("RGB", (width, height),
                               random.Random(1).randbytes(3 * width * height))

    shapes = noise(size[0] // 40 + 2, size[1] // 40 + 2).resize(size, Image.BICUBIC)
    return Image.blend(shapes, noise(*size).filter(ImageFilter.BoxBlur(0.5)), 0.2)
