# SPDX-License-Identifier: GPL-2.0-only
"""Fills the cache side by side, so that one part downloads while another compiles."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

from . import build, userland
from .kernels import Kernel

FOR_A_GUEST: list[Callable[[], object]] = [
    lambda: build.driver(Kernel()), lambda: build.emulator(Kernel()), lambda: Kernel().compiler,
    lambda: build.programs("arm64"), userland.desktop,
]


def together(*steps: Callable[[], object]) -> None:
    with ThreadPoolExecutor(len(steps)) as pool:
        for future in [pool.submit(step) for step in steps]:
            future.result()
