# SPDX-License-Identifier: GPL-2.0-only
"""How photographs and dashboards would look on a panel: tests/lookcheck."""

import sys

import pytest

from rig import build
from rig.cache import CHECKOUT, need, run


@pytest.mark.parametrize("check", ["photos", "text"])
def test_lookcheck(check, folder):
    need("python3-skimage", "python3-scipy", "mate-backgrounds")
    scores = run([sys.executable, "-B", CHECKOUT / "tests/lookcheck", check, build.host_epdctl()])
    (folder / f"lookcheck-{check}.txt").write_text(scores)
    assert scores.endswith("lookcheck: passed\n")
