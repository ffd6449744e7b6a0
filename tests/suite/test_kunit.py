# SPDX-License-Identifier: GPL-2.0-only
"""The KUnit suites: on the sanitizer kernel, or for a first make test on the smallest kernel."""

import pytest

from rig import build, initramfs
from rig.cache import CHECKOUT
from rig.guest import Guest, Panel
from rig.kernels import Kernel, quickest_for_kunit
from rig.machine import boot_bare

from . import ktap
from .groups import group
from .plan import DEBUG
from .runner import ALARMS, boot

pytestmark = group("kunit", "test", "test-all")

SUITES = sorted(f"tinyepd_{path.stem.removesuffix('_test')}"
                for path in CHECKOUT.glob("kunit/*_test.c"))
INIT = b"#!/busybox sh\n/busybox insmod /tests.ko\n/busybox poweroff -f\n"


def on_small_kernel(out):
    kernel = Kernel("kunit")
    archive = initramfs.cpio({"init": INIT, "busybox": initramfs.busybox(kernel.arch),
                              "tests.ko": build.kunit(kernel)})
    out.mkdir(parents=True, exist_ok=True)
    boot_bare(kernel, archive, "kunit.enable=1", out / "dmesg.txt", timeout=900)
    return (out / "dmesg.txt").read_text()


def on_debug_kernel(out):
    boot(Guest([Panel("epd2in9d")], "modprobe tinyepd_kunit", DEBUG, installed=False,
               arguments=["kunit.enable=1", "printk.time=0"], modules=[build.kunit(DEBUG)]),
         out, 900)
    return (out / "dmesg.txt").read_text()


@pytest.fixture
def log(request, once, folder):
    is_small = request.config.option.target == "test" and quickest_for_kunit() != DEBUG
    return once(on_small_kernel if is_small else on_debug_kernel, folder / "kunit")


@pytest.mark.parametrize("suite", SUITES)
def test_kunit(log, suite):
    results = ktap.parse(log)[suite]
    assert results.subtests
    assert not ktap.failures(results), "\n".join(ktap.failures(results))


def test_kunit_ending(log):
    assert sorted(ktap.parse(log)) == SUITES
    assert not ALARMS.search(log)
    assert "reboot: Power down" in log
