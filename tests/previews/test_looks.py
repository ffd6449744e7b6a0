# SPDX-License-Identifier: GPL-2.0-only
"""How photographs and dashboards would look on a panel: tests/lookcheck."""

import sys

import pytest

from rig import build
from rig.cache import CHECKOUT, need, run


@pytest.mark.parametrize("check", ["photos", "text", "frames"])
def test_lookcheck(check, folder):
    need("python3-skimage", "python3-scipy", "mate-backgrounds")
    program = CHECKOUT / "scripts/run-guest" if check == "frames" else build.host_epdctl()
    scores = run([sys.executable, "-B", CHECKOUT / "tests/lookcheck", check, program])
    (folder / f"lookcheck-{check}.txt").write_text(scores)
    assert scores.endswith("lookcheck: passed\n")
