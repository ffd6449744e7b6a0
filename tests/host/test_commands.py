# SPDX-License-Identifier: GPL-2.0-only
"""The commands that run on the host: tinyepd-waveform, run-guest and the build's refusals."""

import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from PIL import Image

from rig.cache import CHECKOUT
from suite import manual

EXAMPLE = "chip uc8151\npartial\nframes 25 1  kw LG  wk HG  # café\n"
VERSION_1 = b"TEPW\1\1\0\0uc8151\0\0" + bytes([1, 25, 1, 0, 0, 0, 0x80, 0x40, 0, 0])


def command(*words, text=b""):
    return subprocess.run(words, input=text, capture_output=True, cwd=CHECKOUT)


def make_waveform(text):
    return command("tools/tinyepd-waveform", "-", "-", text=text)


class Waveform(unittest.TestCase):
    def test_writes_version_1_however_the_text_was_saved(self):
        for text in (EXAMPLE.encode(), EXAMPLE.encode("utf-8-sig"), EXAMPLE.encode("utf-16"),
                     EXAMPLE.upper().replace("\n", "\r\n").encode("cp1252")):
            self.assertEqual(make_waveform(text).stdout, VERSION_1)

    def test_the_manuals_example_is_balanced(self):
        example = manual.code(manual.sections("waveforms.md")["Your own waveforms"], "text")
        self.assertEqual(make_waveform(example.encode()).stderr,
                         b"partial: 0.29 s\nfast: 1.52 s\n")

    def test_warns_of_charge(self):
        self.assertIn(b"ww: 25 more frames of L",
                      make_waveform(EXAMPLE.replace("#", "ww LG #").encode()).stderr)

    def test_warns_of_vcom(self):
        self.assertIn(b"vcom: 25 more frames of H",
                      make_waveform(EXAMPLE.replace("#", "vcom HG #").encode()).stderr)

    def test_takes_a_chips_other_name(self):
        self.assertEqual(make_waveform(EXAMPLE.replace("uc8151", "IL0373").encode()).stdout,
                         VERSION_1)

    def test_never_overwrites_its_source(self):
        with tempfile.TemporaryDirectory() as folder:
            source, link = Path(folder) / "mine.txt", Path(folder) / "link"
            source.write_text(EXAMPLE)
            link.symlink_to(source)
            for words in (f"{source} {source}", f"{source} {link}", f"- {source} < {source}"):
                done = command("sh", "-c", f"tools/tinyepd-waveform {words}")
                self.assertEqual(done.returncode, 1)
                self.assertEqual(source.read_text(), EXAMPLE)

    def test_names_the_line_and_the_cause(self):
        for old, new, message in (
                ("uc8151", "ssd1683", "line 1: expected 'chip'"), ("partial", "quick", "line 2"),
                ("25", "256", "line 3: frames takes"), ("uc8151", "ssd1608", "from 0 to 15"),
                ("LG", "L", "kw takes"), ("HG", "XG", "wk takes"), ("wk", "kw", "twice"),
                ("25 1", "0 0", "no frames"), ("#", "runs 99 #", "up to 20 s")):
            done = make_waveform(EXAMPLE.replace(old, new).encode())
            self.assertEqual((done.returncode, done.stdout), (1, b""))
            self.assertIn(message, done.stderr.decode())


class RunGuest(unittest.TestCase):
    def test_interface(self):
        with tempfile.TemporaryDirectory() as name:
            out = Path(name)
            (out / "given").write_text("input")
            (out / "script").write_text('cat given; emu note mark here; id -u > made\n'
                                        'epdtest draw frame; cat "$EPD/threshold"; exit 7\n')
            done = command("scripts/run-guest", "--panel", "epd2in13-v4", "--set", "threshold=9",
                           "--set", "pwr", "--out", out, out / "script")
            self.assertEqual((done.returncode, done.stdout), (7, b"input9\n"), done.stderr)
            self.assertEqual((out / "made").read_text(), "0\n")
            self.assertRegex((out / "panel.wire").read_text(),
                             r"(?s)^wire 1 epd2in13-v4\n.*\d mark here\n.*"
                             r"data 01\n\d+ power 0\n\d+ reset 0\n$")
            self.assertIn("Power down", (out / "dmesg.txt").read_text())
            glass, upright = Image.open(out / "glass.pbm"), Image.open(out / "glass.png")
            self.assertEqual((glass.size, upright.size), ((122, 250), (250, 122)))
            self.assertEqual((glass.getpixel((4, 225)), upright.getpixel((25, 4))), (0, 0))
            self.assertEqual((glass.getpixel((4, 25)), upright.getpixel((4, 25))), (255, 255))


class Build(unittest.TestCase):
    def test_missing_headers_name_their_package(self):
        for release, flavour in (
                ("6.12.47+rpt-rpi-v8", "rpi-v8"), ("6.1.0-rpi7-rpi-2712", "rpi-2712"),
                ("6.12.48+deb13-arm64", "arm64"), ("6.1.0-37-armmp-lpae", "armmp-lpae"),
                ("6.8.0-1018-raspi", "raspi"), ("6.12.44-current-sunxi64", "current-sunxi64")):
            done = command("make", f"KDIR=/nowhere/lib/modules/{release}/build")
            self.assertIn(f"sudo apt install linux-headers-{flavour}\n", done.stderr.decode())
        done = command("make", "KDIR=/nowhere/lib/modules/6.12.9-v8+/build")
        self.assertIn(b"rpi-update", done.stderr)

    def test_only_a_kernel_without_the_simple_pipe_gets_the_standin(self):
        for header, pipe in (("", b"pipe_standin.o"),
                             ("int drm_simple_display_pipe_init(void);", b"pipe_simple.o")):
            with tempfile.TemporaryDirectory() as kernel:
                (Path(kernel) / "include/drm").mkdir(parents=True)
                (Path(kernel) / "include/drm/drm_simple_kms_helper.h").write_text(header)
                done = command("make", "-f", "drivers/tinyepd/Kbuild", f"srctree={kernel}",
                               "--eval", "objects: ; @echo $(tinyepd-y)", "objects")
            self.assertEqual(re.findall(rb"pipe_\w+.o", done.stdout), [pipe])
