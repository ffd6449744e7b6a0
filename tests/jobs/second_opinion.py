# SPDX-License-Identifier: GPL-2.0-only
"""Holds the driver and the emulator to independent checkers, and to other libraries' traces.

--checkers is a folder with wirecheck/, twincheck/ and traces/, which are not part of the project.
"""

import gzip
import io
import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from PIL import Image

from rig.cache import CHECKOUT, run
from rig.guest import Guest, Panel, models
from suite import plan
from suite.groups import group
from suite.runner import boot

TARGET = "second-opinion"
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


def with_pictures(traces):
    return [trace for trace in sorted(traces) if " expect " in trace.read_text()]


@pytest.fixture
def reference(request):
    return Path(request.config.option.checkers).resolve()


def traces_to_check():
    """twincheck takes each trace with default modes, and wirecheck each fault-free one."""
    assert (CHECKOUT / "out/test-all").exists(), "there are no traces: run make test-all first"
    for target in ("test-all", "kernels"):
        for marker in sorted(CHECKOUT.glob(f"out/{target}/*/default-modes")):
            guest = marker.parent
            defaults = [guest / name for name in marker.read_text().split()]
            cases = [(twincheck, trace) for trace in defaults if " ready\n" in trace.read_text()]
            if (guest / "fault-free").exists():
                cases += [(wirecheck, trace) for trace in with_pictures(guest.glob("*.wire"))]
            for checker, trace in cases:
                yield pytest.param(checker, trace, marks=group(guest.name, TARGET),
                                   id=f"{checker.__name__}-{guest.name}-{trace.stem}")


@pytest.mark.parametrize("panels", [
    pytest.param(panels, marks=group(f"cards-{number}", TARGET), id=panels[0].model)
    for number, panels in enumerate(plan.every_model(models(), "rotate=0", "pictures"), 1)])
def test_cards(panels, reference, folder):
    """The README's way to a picture, with the card that the libraries were recorded showing."""
    out = folder / f"cards-{panels[0].model}"
    out.mkdir()
    for panel in panels:
        card = subprocess.run([sys.executable, "-B", reference / "twincheck", "--card", panel.model,
                               "card-bw"], check=True, capture_output=True).stdout
        Image.open(io.BytesIO(card)).convert("1").save(out / f"{panel.model}.pbm")
    outcome, printed = boot(replace(plan.guest(*panels), script=CARD_SCRIPT), out, 600)
    traces = with_pictures(out.glob("*.wire"))
    assert outcome.status == 0 and len(traces) == len(panels), printed
    for trace in traces:
        twincheck(reference, trace)
        wirecheck(reference, trace)


@pytest.mark.xdist_group("peers")
@pytest.mark.targets(TARGET)
def test_emulator_replays_the_peers(reference, folder):
    files = {f"traces/{path.relative_to(reference / 'traces')}": gzip.decompress(path.read_bytes())
             for path in reference.glob("traces/**/*.gz")}
    script = 'for t in /traces/*.wire.gz; do echo "== $t"; emu replay "$t"; echo "status $?"; done'
    _, printed = boot(Guest([Panel("epd2in9d")], script, files=files, installed=False),
                      folder / "peers", 900)

    assert files
    for trace in sorted(reference.glob("traces/*.wire.gz")):
        found = re.search(rf"== /traces/{trace.name}\n(.*?)status (\d+)", printed, re.S)
        shown = len(re.findall(r"^\d+: ", found[1], re.M))
        if trace.stem == NEGATIVE:
            assert shown == 1 and f"{128 * 296} pixels are wrong" in found[1], found[0]
        else:
            expected = files[f"traces/{trace.name}"].count(b" expect ")
            assert found[2] == "0" and shown == expected, found[0]


@pytest.mark.parametrize("checker, trace", traces_to_check())
def test_trace(checker, trace, reference):
    checker(reference, trace)
