# SPDX-License-Identifier: GPL-2.0-only
"""epdctl preview --driver. tests/system/kiosks.sh compares it with the driver in a guest."""

import pytest
from PIL import Image

from .helpers import PLAIN, SPECTRA, changed, font, inked, page, photograph, preview, refusal, shade


def screenshot():
    image, draw = page()
    draw.text((20, 20), "Pale text", "#aaaaaa", font(16))
    draw.rectangle((200, 200, 299, 299), "#808080")
    return image


def test_the_settings_come_from_the_panels_words():
    def made(words):
        return preview(PLAIN + words, screenshot(), "--driver")

    assert not inked(made(""))
    assert not changed(made(",kiosk"), made(",dither=auto"))
    assert not changed(made(",kiosk,dither=none"), made(""))
    words = (20, 20, 90, 40)
    assert shade(made(",kiosk"), words) < shade(made(",dither=ordered"), words)
    assert shade(made(",kiosk"), (208, 208, 288, 288)) == 127.5
    assert shade(made(",threshold=129"), (200, 200, 300, 300)) == 0
    assert shade(made(",invert")) == 0


@pytest.mark.parametrize("panel", [f"{PLAIN},greys", SPECTRA])
def test_what_show_has_dithered_stays_as_it_is(panel):
    dithered = preview(panel, photograph())
    assert not changed(preview(f"{panel},kiosk", dithered, "--driver"), dithered)


def test_a_small_picture_goes_in_the_middle():
    picture = preview(PLAIN, Image.new("RGB", (40, 20)), "--driver", "--fit=none", "--rotate=90")
    assert inked(picture) == (390, 220, 410, 260)


@pytest.mark.parametrize("option", ["--dither=none", "--mono", "--text"])
def test_options_that_the_driver_lacks_are_refused(option):
    assert "driver" in refusal(2, PLAIN, screenshot(), "--driver", option)
