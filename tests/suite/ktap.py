# SPDX-License-Identifier: GPL-2.0-only
"""KUnit's results, read by the kernel's own parser."""

import contextlib
import importlib
import io
import sys

from rig import kernels


def parse(log):
    """Returns the last run's suites by name. The kernel's own empty run may come before it."""
    lines = log.splitlines()
    start = max((i for i, line in enumerate(lines) if line.startswith("KTAP version")), default=0)
    sys.path.append(str(kernels.source() / "tools/testing/kunit"))
    with contextlib.redirect_stdout(io.StringIO()):
        run = importlib.import_module("kunit_parser").parse_run_tests(lines[start:])
    return {suite.name: suite for suite in run.subtests}


def failures(test):
    """What did not pass, down to each parameter. A skip is no pass."""
    found = [f"{test.name}: {failure}" for part in test.subtests for failure in failures(part)]
    if not found and test.status.name != "SUCCESS":
        found.append("\n".join([f"{test.name}: {test.status.name}", *test.log[-20:]]))
    return found
