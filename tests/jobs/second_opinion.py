# SPDX-License-Identifier: GPL-2.0-only
"""Holds the driver and the emulator to independent checkers, and to other libraries' traces.

The argument is a folder with wirecheck/, twincheck/ and traces/, which are not part of the project.
"""

import gzip
import io
import re
import subprocess
import sys
from dataclasses import replace
from functools import partial
from pathlib import Path

from PIL import Image

from rig.cache import CHECKOUT, main_of, run
from rig.guest import Guest, Panel, models
from suite import plan
from suite.runner import Result, attempt, boot, run_groups

# On real panels too, this library shows a negative from its first partial refresh on.
NEGATIVE = "epd2in9d.waveshare.wire"
# wirecheck's ink needs 250 ms to turn black. Waveshare's full refresh of the 1.54" V2 gives it 200,
# so even that library's own recording comes out grey. For this panel, we correct that one figure.
QUICKER_INK = """
import runpy, sys
del sys.argv[0]
sys.path.insert(0, sys.argv[0])
import glass
glass.TRAVEL_US = 200_000
runpy.run_path(sys.argv[0], run_name="__main__")
"""
CARD_SCRIPT = """
set -e
for EPD in /sys/bus/spi/drivers/tinyepd/spi*; do
    export EPD
    card=$(emu get model).pbm
    emu note mark card-bw
    epdctl -d "${EPD##*/}" show "$card"
    emu note expect "$card"
    emu check "$card"
done
"""


def wirecheck(reference, trace):
    text, command = trace.read_text(), [reference / "wirecheck"]
    if text.startswith("wire 1 epd7in5-v2-old\n"):
        # It knows the older glass by the newer one's name.
        trace = trace.with_suffix(".renamed")
        trace.write_text(text.replace("-old", "", 1))
    elif text.startswith("wire 1 epd1in54-v2\n"):
        command = ["-c", QUICKER_INK, *command]
    run([sys.executable, "-B", *command, trace])


def twincheck(reference, trace):
    run([sys.executable, "-B", reference / "twincheck", trace])


def apply(reference, checker, traces):
    return [attempt(f"{checker.__name__}: {trace.parent.name}/{trace.name}", checker, reference,
                    trace) for trace in traces]


def with_pictures(traces):
    return [trace for trace in traces if " expect " in trace.read_text()]


def check_traces(reference, guest, folder):
    """twincheck takes each trace with default modes, and wirecheck each fault-free one."""
    defaults = [guest / name for name in (guest / "default-modes").read_text().split()]
    results = apply(reference, twincheck,
                    [trace for trace in defaults if " ready\n" in trace.read_text()])
    if (guest / "fault-free").exists():
        results += apply(reference, wirecheck, with_pictures(sorted(guest.glob("*.wire"))))
    return results


def show_cards(reference, number, panels, folder):
    """The README's way to a picture, with the card that the libraries were recorded showing."""
    out = folder / f"cards-{number}"
    out.mkdir()
    for panel in panels:
        card = subprocess.run([sys.executable, "-B", reference / "twincheck", "--card", panel.model,
                               "card-bw"], check=True, capture_output=True).stdout
        Image.open(io.BytesIO(card)).convert("1").save(out / f"{panel.model}.pbm")
    outcome, printed = boot(replace(plan.guest(*panels), script=CARD_SCRIPT), out, 600)
    traces = with_pictures(sorted(out.glob("*.wire")))
    if outcome.status != 0 or len(traces) != len(panels):
        return [Result(out.name, f"not every card was shown\n{printed}")]
    return apply(reference, twincheck, traces) + apply(reference, wirecheck, traces)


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
    guests = [marker.parent for marker in sorted(CHECKOUT.glob("out/test/*/default-modes"))]
    if not guests:
        sys.exit("there are no traces: run make test first")
    guests += [marker.parent for marker in sorted(CHECKOUT.glob("out/kernels/*/default-modes"))]
    cards = enumerate(plan.every_model(models(), "rotate=0", "fbdev=off"), 1)
    return run_groups({
        "peers": partial(replay_peers, reference),
        **{f"cards-{number}": partial(show_cards, reference, number, panels)
           for number, panels in cards},
        **{guest.name: partial(check_traces, reference, guest) for guest in guests}},
        CHECKOUT / "out/second-opinion")


sys.exit(main_of(main))
