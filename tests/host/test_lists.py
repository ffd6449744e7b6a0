# SPDX-License-Identifier: GPL-2.0-only
"""The driver's lists, and everything that must agree with them."""

import re
import unittest

from rig import build, devicetree, generate, tables
from rig.cache import CHECKOUT, run
from rig.guest import models
from rig.kernels import Kernel
from suite import manual, snapshots


def read(path):
    return (CHECKOUT / path).read_text()


class Generated(unittest.TestCase):
    def test_nothing_is_stale(self):
        self.assertEqual(generate.stale(), [], "run 'make generate'")


class Panels(unittest.TestCase):
    def test_emulator_has_each(self):
        self.assertEqual({name: size for name, size in models().items()
                          if not name.endswith("-old")},
                         {name: (panel.width, panel.height)
                          for name, panel in tables.panels().items()})

    def test_each_model_has_a_snapshot(self):
        self.assertEqual({path.stem for path in snapshots.FOLDER.iterdir()}, set(models()))

    def test_each_autoloads(self):
        aliases = set(run(["modinfo", "-F", "alias", build.driver(Kernel())]).split())
        names = [*tables.panels(), *(chip.name for chip in tables.chips())]
        self.assertLessEqual({f"spi:{name}" for name in names}, aliases)


class Parameters(unittest.TestCase):
    """Those that are not settings, and so are not generated."""

    def setUp(self):
        self.names = (set(devicetree.parse(build.overlay()).at("/__overrides__").properties) -
                      set(tables.panels()) - {setting.name for setting in tables.settings()})

    def test_epdctl_knows_them(self):
        source = read("tools/epdctl/lists.c").split("parameters[]")[1]
        self.assertEqual(set(re.findall(r'^\t{ "(\w+)",', source, re.M) +
                             re.findall(r'"(spi\d-\d)"', source)), self.names)

    def test_manual_and_man_page_have_them(self):
        for name in self.names:
            if not name.startswith("spi"):
                self.assertIn(f"`{name}", read("docs/controls.md"))
                self.assertRegex(read("tools/epdctl/epdctl.1"), rf" {name}\s")

    def test_binding_has_the_drivers_properties(self):
        source = read("drivers/tinyepd/properties.c") + read("drivers/tinyepd/modes.c")
        self.assertEqual({*re.findall(r'"(tinyepd,[a-z-]+)"', source),
                          *(setting.property for setting in tables.settings())},
                         set(re.findall(r"^  (tinyepd,[a-z-]+):", read("dt-bindings/tinyepd.yaml"),
                                        re.M)))


class Commands(unittest.TestCase):
    def test_manual_has_each_that_the_driver_can_send(self):
        for header, heading, programming in (("ssd16xx", "SSD16xx", {"08", "2A", "30", "36", "39"}),
                                             ("uc81xx", "UC81xx", {"A0", "A1"})):
            codes = {code.upper() for code in re.findall(
                r"^#define \w+\s+0x(\w\w)\b", read(f"drivers/tinyepd/panels/{header}_regs.h"),
                re.M)}
            used = {code for row in manual.rows("commands.md", heading)
                    for code in row[0].split(", ") if not row[2].startswith("No")}
            self.assertEqual(codes, used)
            self.assertFalse(codes & programming)
