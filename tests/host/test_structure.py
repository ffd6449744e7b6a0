# SPDX-License-Identifier: GPL-2.0-only
"""The driver's imports run one way, by the compiler's own record of what each file includes."""

import unittest
from pathlib import Path

from rig import build
from rig.kernels import Kernel

LAYERS = [".", "kms", "engine", "chips", "picture", "panels"]


def includes():
    """Pairs of a source file and a header of the driver's, both relative to the driver."""
    root = build.driver(Kernel()).parent
    for record in root.rglob(".*.o.cmd"):
        source = record.relative_to(root).with_name(record.name[1:].replace(".o.cmd", ".c"))
        for word in record.read_text().split():
            if word.endswith(".h") and Path(word).is_relative_to(root):
                yield source, Path(word).relative_to(root)


class Imports(unittest.TestCase):
    def test_run_down_the_folders(self):
        pairs = list(includes())
        self.assertEqual({str(source.parent) for source, _ in pairs}, set(LAYERS))
        self.assertEqual([f"{source} includes {header}" for source, header in pairs
                          if LAYERS.index(str(header.parent)) < LAYERS.index(str(source.parent))],
                         [])

    def test_internal_headers_stay_in_their_folder(self):
        self.assertEqual([f"{source} includes {header}" for source, header in includes()
                          if header.name == "internal.h" and header.parent != source.parent], [])
