# SPDX-License-Identifier: GPL-2.0-only
"""Checks how photographs and dashboards from epdctl, or from the driver, would look on a panel."""

import argparse
import json
import subprocess
import sys
from pathlib import Path

import frames
import photos
import text

CHECKS = {"photos": photos.check, "text": text.check, "frames": frames.check}


def main() -> int:
    parser = argparse.ArgumentParser(prog="lookcheck", description=__doc__)
    parser.add_argument("check", choices=CHECKS)
    parser.add_argument("program", type=Path, help="epdctl's file; for frames, run-guest's")
    parser.add_argument("--dither", help="for frames: the driver's setting, instead of auto")
    parser.add_argument("--out", type=Path, metavar="DIR", help="write pictures to look at")
    parser.add_argument("--cases", type=Path, metavar="FILE", help="instead of cases.json",
                        default=Path(__file__).with_name("cases.json"))
    arguments = parser.parse_args()
    try:
        cases = json.loads(arguments.cases.read_text(encoding="utf-8"))
        more = [arguments.dither] if arguments.dither and arguments.check == "frames" else []
        passed = CHECKS[arguments.check](arguments.program.absolute(), cases, arguments.out, *more)
    except (KeyError, OSError, ValueError, subprocess.CalledProcessError) as error:
        print(f"lookcheck: {type(error).__name__}: {error}", file=sys.stderr)
        return 2
    print(f"lookcheck: {'passed' if passed else 'FAILED'}")
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
