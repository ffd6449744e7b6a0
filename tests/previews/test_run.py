# SPDX-License-Identifier: GPL-2.0-only
"""epdctl run --preview, on the host, which has no panel."""

import os
import subprocess
import sys

from PIL import Image

from rig.cache import CHECKOUT

from .helpers import attempt, changed, epdctl, inked, picture_of

PROGRAM = """
from PIL import Image
from waveshare_epd import epd2in13b_V4
epd = epd2in13b_V4.EPD()
epd.init()
black, red = Image.new("1", (250, 122), 1), Image.new("1", (250, 122), 1)
black.paste(0, (10, 10, 50, 30))
red.paste(0, (100, 50, 120, 90))
epd.Clear()
epd.display(epd.getbuffer(black), epd.getbuffer(red))
epd.Clear()
epd.sleep()
"""


def run(*words, program=PROGRAM):
    return subprocess.run([epdctl(), "run", *words, sys.executable, "-B", "-c", program],
                          env={**os.environ, "PYTHONPATH": str(CHECKOUT / "tests/libraries")},
                          capture_output=True, text=True)


def test_each_picture_becomes_a_png(tmp_path):
    done = run("--preview", "epd2in13b-v4", "--out", tmp_path / "new")
    assert (done.returncode, done.stderr) == (0, "")
    assert sorted(os.listdir(tmp_path / "new")) == ["0001.png", "0002.png"]

    drawn = Image.new("RGB", (250, 122), "white")
    drawn.paste("black", (10, 10, 50, 30))
    drawn.paste("red", (100, 50, 120, 90))
    assert not changed(Image.open(tmp_path / "new/0001.png"),
                       picture_of(attempt("epd2in13b-v4", drawn)))
    assert len(Image.open(tmp_path / "new/0002.png").getcolors()) == 1


def test_the_module_is_served_too(tmp_path):
    done = run("--preview", "epd2in9d,rotate=0", "--out", tmp_path, program="""
from tinyepd import Panel
panel = Panel()
assert panel.size == (128, 296)
panel.text("Hello", refresh="full")
panel.set("greys", True)
panel.show(b"P2 1 1 255 85", fit="cover")
""")
    assert (done.returncode, done.stderr) == (0, "")
    assert inked(Image.open(tmp_path / "0001.png"))
    assert Image.open(tmp_path / "0002.png").convert("L").getcolors() == [(128 * 296, 85)]


def test_mistakes_are_refused(tmp_path):
    assert "--out FOLDER" in run("--preview", "epd2in9d").stderr
    assert run("--preview", "epd9", "--out", tmp_path).returncode == 2
    assert "Choose that panel" in run("--preview", "epd2in9d", "--out", tmp_path).stderr
