# SPDX-License-Identifier: GPL-2.0-only
"""What aa93b7e, 3163ea9 and c324d25 released, as far as no guest is needed: tests/released."""

import re
import subprocess
import sys
import unittest

from rig import build, devicetree
from rig.cache import CHECKOUT, run

RELEASED = CHECKOUT / "tests/released"
OVERLAYS = ("tinyepd.dtbo", "tinyepd-3163ea9.dtbo", "tinyepd-c324d25.dtbo")
TARGETS = ("module tools test soak test-kernels test-install demo bench igt lint deb install "
           "uninstall files clean test-all snapshots generate help test-libraries fuzz").split()


def parameters(overlay):
    return set(devicetree.parse(overlay).at("/__overrides__").properties)


def compatibles(overlay):
    """Only the first of each, which is the one that names the panel."""
    overrides = devicetree.parse(overlay).at("/__overrides__").properties
    return {name: found[1] for name, targets in overrides.items()
            if (found := re.search(rb"compatible=([^\\\0]*)", targets))}


class Released(unittest.TestCase):
    def test_overlay_parameters(self):
        for name in OVERLAYS:
            self.assertLessEqual(parameters((RELEASED / name).read_bytes()),
                                 parameters(build.overlay()))

    def test_each_name_keeps_its_compatible(self):
        for name in OVERLAYS:
            released = compatibles((RELEASED / name).read_bytes())
            self.assertTrue(released)
            self.assertLessEqual(released.items(), compatibles(build.overlay()).items())

    def test_make_targets(self):
        for target in TARGETS:
            # A phony target is never up to date, which is status 1. An unknown one is status 2.
            done = subprocess.run(["make", "--question", target], cwd=CHECKOUT, capture_output=True)
            self.assertNotIn(b"No rule to make target", done.stderr)
            self.assertNotEqual(done.returncode, 0, target)

    def test_waveform_text_gives_the_same_file(self):
        made = subprocess.run([CHECKOUT / "tools/tinyepd-waveform", RELEASED / "waveform-v1.txt",
                               "-"], capture_output=True, check=True)
        self.assertEqual(made.stdout, (RELEASED / "waveform-v1.bin").read_bytes())

    def test_run_guest_flags(self):
        usage = run([CHECKOUT / "scripts/run-guest", "--help"])
        for word in ("--panel", "--set", "--kernel", "--out", "stock", "debug", "epd7in5-v2-old"):
            self.assertIn(word, usage.replace("-\n" + " " * 24, "-"))

    def test_group_names(self):
        listing = run([sys.executable, "-B", "-m", "pytest", "--collect-only", "-q",
                       "--target=test", "--only=pictures-epd2in9", "--only=faults", "--only=kunit"],
                      CHECKOUT)
        for name in ("[pictures-epd2in9-weston", "[faults-busy_inverted", "test_kunit["):
            self.assertIn(name, listing)
        self.assertNotIn("[behaviour", listing)

    def test_make_help_lists_the_targets(self):
        listed = [line.split()[0] for line in run(["make", "-s", "help"], CHECKOUT).splitlines()]
        self.assertLessEqual(set(TARGETS), set(listed))
