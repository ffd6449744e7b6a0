# SPDX-License-Identifier: GPL-2.0-only
"""Holds the driver and the emulator to an independent checker, and to other libraries' traces.

The argument is a folder with wirecheck/ and traces/, which are not part of the project.
"""

import gzip
import re
import sys
from functools import partial
from pathlib import Path

from rig.cache import CHECKOUT, main_of, run
from rig.guest import Guest, Panel
from suite.runner import Result, attempt, boot, run_groups

# On real panels too, this library shows a negative from its first partial refresh on.
NEGATIVE = "epd2in9d.waveshare.wire"


def check_traces(reference, guest, folder):
    traces = [trace for trace in sorted(guest.glob("*.wire")) if " expect " in trace.read_text()]
    return [attempt(f"wirecheck: {guest.name}/{trace.name}", run,
                    [sys.executable, "-B", reference / "wirecheck", trace]) for trace in traces]


def replay_peers(reference, folder):
    files = {f"traces/{path.relative_to(reference / 'traces')}": gzip.decompress(path.read_bytes())
             for path in reference.glob("traces/**/*.gz")}
    script = 'for t in /traces/*.wire.gz; do echo "== $t"; emu replay "$t"; echo "status $?"; done'
    _, printed = boot(Guest([Panel("epd2in9d")], script, files=files, installed=False),
                      folder / "peers", 900)

    results = []
    for trace in sorted(reference.glob("traces/*.wire.gz")):
        found = re.search(rf"== /traces/{trace.name}\n(.*?)status (\d+)", printed, re.S)
        shown = len(re.findall(r"^\d+: ", found[1], re.M))
        if trace.stem == NEGATIVE:
            right = shown == 1 and f"{128 * 296} pixels are wrong" in found[1]
        else:
            right = found[2] == "0" and shown == files[f"traces/{trace.name}"].count(b" expect ")
        results.append(Result(f"replay: {trace.stem}", None if right else found[0]))
    return results


def main():
    reference = Path(sys.argv[1]).resolve()
    guests = [marker.parent for marker in sorted(CHECKOUT.glob("out/*/*/fault-free"))
              if any(marker.parent.glob("pictures/*"))]
    if not guests:
        sys.exit("there are no traces: run make test first")
    return run_groups({"peers": partial(replay_peers, reference),
                       **{guest.name: partial(check_traces, reference, guest) for guest in guests}},
                      CHECKOUT / "out/second-opinion")


sys.exit(main_of(main))
