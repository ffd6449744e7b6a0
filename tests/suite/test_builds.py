# SPDX-License-Identifier: GPL-2.0-only
"""The driver builds against other kernels' headers, without a warning."""

import pytest

from rig import build
from rig.cache import CHECKOUT
from rig.kernels import Kernel

from .groups import group


def cases():
    for kernel, standin in (("6.1", False), ("stock", False), ("7.x", False), ("7.x", True)):
        for arch in ("arm64", "armhf"):
            name = f"build-{kernel}-{arch}{'-standin' if standin else ''}"
            yield pytest.param(Kernel(kernel, arch), standin, marks=group(name, "kernels"), id=name)


@pytest.mark.parametrize("kernel, standin", cases())
def test_build(kernel, standin):
    assert build.driver(kernel, standin).stat().st_size


@pytest.mark.xdist_group("build-stock-arm64-no-vt")
@pytest.mark.targets("kernels")
def test_build_without_virtual_terminals():
    header = "tests/guest/no-vt.h"
    folder = build.kbuild(Kernel(), "driver-no-vt", [*build.DRIVER, header], ".", "CONFIG_VT=",
                          f"KCPPFLAGS=-include {CHECKOUT / header}")
    assert b"keyboard_notifier" not in (folder / "drivers/tinyepd/tinyepd.ko").read_bytes()
