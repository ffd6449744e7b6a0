# SPDX-License-Identifier: GPL-2.0-only
"""profile.c and cmyk.c: what a file's numbers mean."""

import struct

import pytest
from PIL import Image, ImageCms

from rig.cache import CHECKOUT
from suite.colours import shares
from suite.samples import png_chunk, saved

from .helpers import PLAIN, SPECTRA, attempt, changed, page, photograph, picture_of, preview, shade
from .profiles import ADOBE_RGB, CYAN_IS_BLACK, LINEAR_GREY

SAMPLES = CHECKOUT / "tests/samples/colour"
# One colour, in three spaces.
AS_SRGB, AS_ADOBE_RGB, AS_P3 = (200, 100, 60), (178, 100, 64), (187, 105, 70)
LOSSLESS = {"PNG": {}, "TIFF": {}, "WEBP": {"lossless": True}, "JPEG": {"quality": 100}}


def apart(given, colour):
    """The share of the glass that has another ink than for that sRGB colour."""
    one, other = (shares(preview(SPECTRA, file, "--fit=cover", "--dither=diffuse"))
                  for file in (given, page(colour)[0]))
    return sum(abs(one.get(ink, 0) - other.get(ink, 0)) for ink in {*one, *other}) / 2


def png_with(image, name, body):
    data = saved(image, "PNG")
    return data[:33] + png_chunk(name, body) + data[33:]


@pytest.mark.parametrize("kind", LOSSLESS)
def test_icc_profiles(kind):
    image = page(AS_ADOBE_RGB)[0]
    assert apart(saved(image, kind, icc_profile=ADOBE_RGB, **LOSSLESS[kind]), AS_SRGB) < 0.02
    assert apart(saved(image, kind, **LOSSLESS[kind]), AS_SRGB) > 0.06


@pytest.mark.parametrize("name", ["adobe-rgb.avif", "adobe-rgb.heic", "p3.avif"])
def test_profiles_and_codes_in_heif(name):
    assert apart(SAMPLES / name, AS_SRGB) < 0.03


def test_primaries_in_png():
    p3 = struct.pack(">8I", 31270, 32900, 68000, 32000, 26500, 69000, 15000, 6000)
    for name, body in ((b"cHRM", p3), (b"cICP", bytes([12, 13, 0, 1]))):
        assert apart(png_with(page(AS_P3)[0], name, body), AS_SRGB) < 0.02


@pytest.mark.parametrize("level, name, body, wanted", [
    (55, b"gAMA", struct.pack(">I", 100000), 128), (55, b"gAMA", struct.pack(">I", 45455), 55),
    (148, b"cICP", bytes([9, 16, 0, 1]), 255), (97, b"cICP", bytes([9, 16, 0, 1]), 100),
    (192, b"cICP", bytes([9, 18, 0, 1]), 255), (97, b"cICP", bytes([9, 18, 0, 1]), 100)])
def test_gamma_and_hdr(level, name, body, wanted):
    """By ITU-R BT.2408, a grey card is 26 cd/m2 and 38 % in either curve, and white is 203."""
    result = preview(PLAIN, png_with(Image.new("L", (800, 480), level), name, body))
    assert abs(shade(result) - wanted) < 4


def test_hdr_in_avif():
    assert shade(preview(PLAIN, SAMPLES / "pq-white.avif", "--fit=cover")) > 252


@pytest.mark.parametrize("kind", ["PNG", "JPEG", "TIFF"])
def test_grey_profiles(kind):
    file = saved(Image.new("L", (800, 480), 55), kind, icc_profile=LINEAR_GREY)
    assert abs(shade(preview(PLAIN, file)) - 128) < 4
    assert apart(file, (128, 128, 128)) < 0.02


@pytest.mark.parametrize("kind", ["JPEG", "TIFF"])
def test_cmyk(kind):
    cyan = Image.new("CMYK", (800, 480), (255, 0, 0, 0))
    assert shade(preview(PLAIN, saved(cyan, kind, icc_profile=CYAN_IS_BLACK))) == 0
    # ANSI CGATS TR 003 has about this for 70 % of cyan and yellow. Plain arithmetic gives 4cff4c.
    assert apart(saved(Image.new("CMYK", (800, 480), (178, 0, 178, 0)), kind), "#4cb870") < 0.08


@pytest.mark.parametrize("panel", [PLAIN, SPECTRA])
def test_an_srgb_profile_changes_nothing(panel):
    srgb = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    assert not changed(preview(panel, saved(photograph(), "TIFF", icc_profile=srgb)),
                       preview(panel, photograph()))


def test_a_damaged_profile_is_named_and_passed_over():
    done = attempt(PLAIN, saved(photograph(), "TIFF", icc_profile=ADOBE_RGB[:150]), "--pure")
    assert b"taken as sRGB" in done.stderr
    assert not changed(picture_of(done), preview(PLAIN, photograph()))
