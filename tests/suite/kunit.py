# SPDX-License-Identifier: GPL-2.0-only
"""Runs the KUnit suites on the debug kernel, and reads their results from its log."""

import re

from rig import build
from rig.guest import Guest, Panel

from .plan import DEBUG
from .runner import Result, attempt, boot, check_ending


def run(folder):
    out = folder / "kunit"
    guest = Guest([Panel("epd2in9d")], "modprobe tinyepd_kunit", DEBUG,
                  arguments=["kunit.enable=1"], modules=[build.kunit(DEBUG)], installed=False)
    outcome, _ = boot(guest, out, 900)
    log = re.sub(r"^\[[ \d.]+\] ", "", (out / "dmesg.txt").read_text(), flags=re.M)

    results, start = [], 0
    for case in re.finditer(r"^    (not )?ok \d+ (\S+)", log, re.M):
        results.append(Result(f"kunit: {case[2]}", case[1] and log[start:case.start()][-1500:]))
        start = case.end()
    return results and [*results, attempt("kunit: check_ending", check_ending, outcome, out)]
