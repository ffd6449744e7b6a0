# SPDX-License-Identifier: GPL-2.0-only
"""Runs the tests: KUnit and the system tests in guests, and the rest on the host."""

import argparse
import fnmatch
import sys

from rig.cache import CHECKOUT, main_of

from . import host, install, kunit, plan, snapshots
from .runner import run_groups

SOAK_COMMITS = 100_000


def named(boots):
    return {boot.name: boot for boot in boots}


def usual():
    return {"host": host.run, "kunit": kunit.run, **named(plan.boots())}


def kernels():
    smoke = [plan.smoke("6.1"), plan.smoke("7.x"), plan.smoke("7.x", standin=True)]
    return {**named(smoke), **install.builds()}


def new_snapshots():
    return named(plan.sequences(snapshots.write_snapshots))


def soak():
    panels = ("epd7in5-v2", "gde029a1", "epd2in9d", "epd2in13-v4")
    return named([plan.soak("soak-two-cpus", "epd2in13-v4", 5000, 7, cores=2),
                  *(plan.soak(f"soak-{panel}", panel, SOAK_COMMITS // len(panels), seed)
                    for seed, panel in enumerate(panels, 2))])


SETS = {"test": usual, "kernels": kernels, "soak": soak, "install": install.installations,
        "snapshots": new_snapshots}


def main():
    parser = argparse.ArgumentParser(prog="suite", description=__doc__)
    parser.add_argument("set", choices=SETS)
    parser.add_argument("patterns", nargs="*", metavar="GROUP", help="only these; * is a wildcard")
    parser.add_argument("--verbose", action="store_true", help="list the tests that pass too")
    options = parser.parse_args()

    groups = SETS[options.set]()
    chosen = {name: group for name, group in groups.items()
              if any(fnmatch.fnmatch(name, pattern) for pattern in options.patterns or "*")}
    if not chosen:
        parser.error(f"no such group; there are: {' '.join(groups)}")
    return run_groups(chosen, CHECKOUT / "out" / options.set, options.verbose)


sys.exit(main_of(main))
