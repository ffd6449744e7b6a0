# SPDX-License-Identifier: GPL-2.0-only
"""Runs the KUnit suites on the debug kernel, and reads their results from its log."""

import re

from rig import build
from rig.guest import Guest, Panel

from .plan import DEBUG
from .runner import Result, attempt, boot, check_ending


def read_results(log):
    """A case fails if it, or one of its parameters, failed or was skipped."""
    results, start = [], 0
    for case in re.finditer(r"^    (not )?ok \d+ (\S+).*", log, re.M):
        said = log[start:case.end()]
        results.append(Result(f"kunit: {case[2]}",
                              said[-1500:] if case[1] or "# SKIP" in said else None))
        start = case.end()
    return results


def run(folder):
    out = folder / "kunit"
    guest = Guest([Panel("epd2in9d")], "modprobe tinyepd_kunit", DEBUG,
                  arguments=["kunit.enable=1"], modules=[build.kunit(DEBUG)], installed=False)
    outcome, _ = boot(guest, out, 900)
    log = re.sub(r"^\[[ \d.]+\] ", "", (out / "dmesg.txt").read_text(), flags=re.M)

    results = read_results(log)
    return results and [*results, attempt("kunit: check_ending", check_ending, outcome, out)]
