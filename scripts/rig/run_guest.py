# SPDX-License-Identifier: GPL-2.0-only
"""Runs a script in an arm64 guest that has the driver and an emulated panel."""

import argparse
import sys
from pathlib import Path

from .boards import BOARDS
from .cache import RigError, main_of, say
from .guest import Guest, Panel, models
from .kernels import Kernel


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/run-guest", description=__doc__,
                                     epilog="docs/testing.md has the details.")
    parser.add_argument("--panel", required=True, metavar="NAME", choices=models(),
                        help="one of: %(choices)s")
    parser.add_argument("--set", action="append", default=[], metavar="PARAM[=VALUE]",
                        help="an overlay parameter")
    parser.add_argument("--kernel", default="stock", choices=("stock", "debug", "6.1", "7.x"))
    parser.add_argument("--board", default="own", choices=BOARDS,
                        help="pi3 and pi5 have the kernel's own SPI drivers under the panel's")
    parser.add_argument("--out", required=True, type=Path, metavar="DIR",
                        help="the script's working directory, which also gets the results")
    parser.add_argument("script", type=Path, metavar="SCRIPT")
    options = parser.parse_args()

    words = [word for group in options.set for word in group.split(",")]
    panel = Panel(options.panel, words)
    guest = Guest([panel], options.script.read_text(), Kernel(options.kernel), board=options.board)
    outcome = guest.run(options.out.resolve())
    if outcome.status is None:
        raise RigError(f"the guest died before the script ended: see {options.out}/dmesg.txt")
    for record in outcome.records:
        if record.overflowed:
            say("panel.wire is cut short: the trace outgrew its 16 MiB")
        for rule in sorted(set(record.broken_rules())):
            say(rule.removeprefix("# "))
    return outcome.status


if __name__ == "__main__":
    sys.exit(main_of(main))
