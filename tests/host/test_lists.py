# SPDX-License-Identifier: GPL-2.0-only
"""The driver, the binding, the overlay, the emulator, epdctl and the manual must agree."""

import re
import unittest

from rig import build, devicetree
from rig.cache import CHECKOUT, run
from rig.guest import models
from rig.kernels import Kernel
from suite import manual


def read(path):
    return (CHECKOUT / path).read_text()


def overlay_parameters():
    return devicetree.parse(build.overlay()).at("/__overrides__").properties


def overlay_panels():
    found = {name: re.search(rb"compatible=(.*?)\\0(.*?)\0", value)
             for name, value in overlay_parameters().items()}
    return {name: (match[1].decode(), match[2].decode()) for name, match in found.items() if match}


class Panels(unittest.TestCase):
    def test_driver_and_manual(self):
        source = read("drivers/tinyepd/panels.c").replace("\\\n", "")
        for macro, body in re.findall(r"#define (\w+_\d\w+)\s(.*)", source):
            source = source.replace(f", {macro})", f", {body})")
        rows = re.findall(r'PANEL\("(\S+)",\s+GLASS\((\w+), (\d+), (\d+), (\d+), (\d+)', source)
        self.assertEqual(len(rows), source.count('PANEL("'))
        self.assertEqual({row[0]: (row[1], "x".join(row[2:4]), "x".join(row[4:])) for row in rows},
                         manual.panels())

    def test_overlay_and_manual(self):
        self.assertEqual({name: (panel.split(",")[1], chip.split(",")[1])
                          for name, (panel, chip) in overlay_panels().items()},
                         {name: (name, row[0]) for name, row in manual.panels().items()})

    def test_binding_and_overlay(self):
        lists = re.findall(r"- enum:\n((?: +- \S+\n)+) +- const: (\S+)",
                           read("dt-bindings/tinyepd.yaml"))
        self.assertCountEqual([(panel, chip) for text, chip in lists
                               for panel in text.split()[1::2]],
                              overlay_panels().values())

    def test_emulator_and_manual(self):
        self.assertEqual({name: f"{width}x{height}" for name, (width, height) in models().items()
                          if not name.endswith("-old")},
                         {name: row[1] for name, row in manual.panels().items()})

    def test_every_name_autoloads(self):
        aliases = run(["modinfo", "-F", "alias", build.driver(Kernel())]).split()
        self.assertLessEqual({f"spi:{name}" for name in manual.panels()}, set(aliases))


class Parameters(unittest.TestCase):
    def setUp(self):
        self.names = set(overlay_parameters()) - set(overlay_panels())

    def test_epdctl_knows_them(self):
        source = read("tools/epdctl/setup.c")
        self.assertEqual(set(re.findall(r'^\t{ "(\w+)",', source, re.M) +
                             re.findall(r'"(spi\d-\d)"', source)), self.names)

    def test_manual_and_man_page_have_them(self):
        for name in self.names:
            if not name.startswith("spi"):
                self.assertIn(f"`{name}", read("docs/controls.md"))
                self.assertRegex(read("tools/epdctl/epdctl.1"), rf" {name}\s")

    def test_binding_has_the_drivers_properties(self):
        source = read("drivers/tinyepd/properties.c") + read("drivers/tinyepd/settings.c")
        self.assertEqual(set(re.findall(r'"(tinyepd,[a-z-]+)"', source)),
                         set(re.findall(r"^  (tinyepd,[a-z-]+):", read("dt-bindings/tinyepd.yaml"),
                                        re.M)))


class Commands(unittest.TestCase):
    def test_manual_has_each_that_the_driver_can_send(self):
        for header, heading, programming in (("ssd16xx", "SSD16xx", {"08", "2A", "30", "36", "39"}),
                                             ("uc81xx", "UC81xx", {"A0", "A1"})):
            codes = {code.upper() for code in re.findall(
                r"^#define \w+\s+0x(\w\w)\b", read(f"drivers/tinyepd/{header}.h"), re.M)}
            used = {code for row in manual.rows("commands.md", heading)
                    for code in row[0].split(", ") if not row[2].startswith("No")}
            self.assertEqual(codes, used)
            self.assertFalse(codes & programming)
