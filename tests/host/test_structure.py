# SPDX-License-Identifier: GPL-2.0-only
"""Imports run one way, by the compiler's own record of what each file includes or uses."""

import graphlib
import re
import unittest
from pathlib import Path

from rig import build
from rig.cache import CHECKOUT
from rig.kernels import Kernel
from rig.toolchain import sandbox, toolchain
from rig.userland import SUITE

LAYERS = [".", "kms", "engine", "chips", "picture", "panels"]


def includes():
    """Pairs of a source file and a header of the driver's, both relative to the driver."""
    root = build.driver(Kernel()).parent
    for record in root.rglob(".*.o.cmd"):
        source = record.relative_to(root).with_name(record.name[1:].replace(".o.cmd", ".c"))
        for word in record.read_text().split():
            if word.endswith(".h") and Path(word).is_relative_to(root):
                yield source, Path(word).relative_to(root)


def files_in_order_of_use(folder, objects):
    """Raises an error if they call each other in a circle."""
    listing = sandbox(toolchain(SUITE, "arm64"), ["aarch64-linux-gnu-nm", "-APg", *objects], folder)
    symbols = [line.split()[:3] for line in listing.splitlines()]
    owners = {name: file for file, name, kind in symbols if kind != "U"}
    uses = graphlib.TopologicalSorter()
    for file, name, kind in symbols:
        if kind == "U" and name in owners:
            uses.add(file, owners[name])
    return [Path(file.removesuffix(":")).stem for file in uses.static_order()]


class Imports(unittest.TestCase):
    def test_the_drivers_files_form_no_circle(self):
        folder = build.driver(Kernel()).parent
        objects = [path for path in folder.rglob("*.o")
                   if not path.name.startswith(("tinyepd", "."))]
        self.assertEqual(files_in_order_of_use(folder, objects)[-1], "drv")

    def test_run_down_the_folders(self):
        pairs = list(includes())
        self.assertEqual({str(source.parent) for source, _ in pairs}, set(LAYERS))
        self.assertEqual([f"{source} includes {header}" for source, header in pairs
                          if LAYERS.index(str(header.parent)) < LAYERS.index(str(source.parent))],
                         [])

    def test_internal_headers_stay_in_their_folder(self):
        self.assertEqual([f"{source} includes {header}" for source, header in includes()
                          if header.name == "internal.h" and header.parent != source.parent], [])


class Epdctl(unittest.TestCase):
    def test_its_files_form_no_circle(self):
        folder = build.programs("arm64").parents[1] / "tools/epdctl"
        self.assertEqual(files_in_order_of_use(folder, folder.rglob("*.o"))[-1], "main")

    def test_only_the_commands_join_its_folders(self):
        root, wrong = CHECKOUT / "tools/epdctl", []
        for path in root.glob("*/**/*.[ch]"):
            folder = path.relative_to(root).parts[0]
            wrong += [f"{path.name} includes {header}"
                      for header in re.findall(r'^#include "(.*)"', path.read_text(), re.M)
                      if header.split("/")[0] not in (folder, "base")]
        self.assertEqual(wrong, [])
