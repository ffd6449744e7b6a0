# SPDX-License-Identifier: GPL-2.0-only
"""Runs pytest for a make target, on every core. Further options for it go in PYTEST_ADDOPTS."""

import argparse
import os
import shutil
import subprocess
import sys

from rig import build, prepare
from rig.cache import CHECKOUT, main_of, say
from rig.kernels import quickest_for_kunit

from .groups import TARGETS

FILES = {"lint": ["tests/jobs/lint.py"], "second-opinion": ["tests/jobs/second_opinion.py"]}
NO_TESTS = 5  # pytest's exit status
MAX_WORKERS = 4  # as each guest takes up to 2 GB


def main():
    parser = argparse.ArgumentParser(prog="suite", description=__doc__)
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("patterns", nargs="*", metavar="GROUP", help="only these; * is a wildcard")
    parser.add_argument("-k", default="", metavar="EXPRESSION", help="as in pytest")
    parser.add_argument("--checkers", default="", metavar="DIR", help="for the second opinion")
    parser.add_argument("--verbose", action="store_true", help="list the tests that pass too")
    options = parser.parse_args()

    out = CHECKOUT / "out" / options.target
    shutil.rmtree(out, ignore_errors=True)
    if options.target == "test" and not options.patterns and not options.k:
        prepare.together(lambda: build.kunit(quickest_for_kunit()), *prepare.FOR_A_GUEST)

    status = subprocess.run([
        sys.executable, "-B", "-m", "pytest", *FILES.get(options.target, []),
        f"--target={options.target}", *(f"--only={pattern}" for pattern in options.patterns),
        "-k", options.k, f"--checkers={options.checkers}", "-v" if options.verbose else "-q",
        f"-n{min(os.cpu_count(), MAX_WORKERS)}", "--dist=loadgroup", f"--junitxml={out}/junit.xml",
    ], cwd=CHECKOUT).returncode
    if status == NO_TESTS:
        parser.error("no such group or test; docs/testing.md says how to list them")
    say(f"the traces, pictures and logs are in {out}")
    return min(status, 1)


sys.exit(main_of(main, heartbeat=True))
