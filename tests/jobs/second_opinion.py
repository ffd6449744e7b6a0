# SPDX-License-Identifier: GPL-2.0-only
"""Holds the driver and the emulator to independent checkers, and to other libraries' traces.

--checkers is a folder with wirecheck/, twincheck/, lookcheck/ and traces/, which are not part of
the project.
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

from rig import build
from rig.cache import CHECKOUT, need, run
from rig.guest import Guest, Panel, models
from suite import plan
from suite.groups import group
from suite.runner import LEAN_KERNEL, boot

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
CARDS = {"black and white": "card-bw", "red": "card-red", "yellow": "card-yellow",
         "red and yellow": "card-4", "six colours": "card-6", "seven colours": "card-7"}
CARD_SCRIPT = """
set -e
for EPD in /sys/bus/spi/drivers/tinyepd/spi*; do
    export EPD
    card=$(ls "${EPD##*/}".card-*)
    emu note mark "$(echo "$card" | cut -d . -f 3)"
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


def twincheck(reference, traces, folder):
    """It prints only a file's own name, so each gets a link that has its guest's too."""
    links = [folder / f"{trace.parent.name}.{trace.stem}.link" for trace in traces]
    for link, trace in zip(links, traces):
        link.symlink_to(trace)
    run([sys.executable, "-B", reference / "twincheck", "--waits", *links])


def model_in(trace):
    with open(trace) as file:
        return file.readline().split()[2]


def for_wirecheck(traces):
    """It models the panels of the first release, in black and white."""
    return [trace for trace in sorted(traces)
            if model_in(trace) in plan.RELEASED_MODELS and ".pbm\n" in trace.read_text()]


@pytest.fixture
def reference(request):
    return Path(request.config.option.checkers).resolve()


def marked(name):
    """The guests of the earlier targets that have left a file of that name."""
    assert (CHECKOUT / "out/test-all").exists(), "there are no traces: run make test-all first"
    return [marker.parent for target in ("test-all", "kernels")
            for marker in sorted(CHECKOUT.glob(f"out/{target}/*/{name}"))]


def traces_with_default_modes(model):
    traces = [guest / name for guest in marked("default-modes")
              for name in (guest / "default-modes").read_text().split()]
    return [trace for trace in traces
            if model_in(trace) == model and " ready\n" in trace.read_text()]


def fault_free_traces():
    for guest in marked("fault-free"):
        for trace in for_wirecheck(guest.glob("*.wire")):
            yield pytest.param(trace, marks=group(guest.name, TARGET),
                               id=f"{guest.name}-{trace.stem}")


def guests_with_cards():
    """A panel that has greys is there twice, in one guest."""
    greys = plan.with_greys()
    panels = [plan.model(name, "rotate=0", "pictures", *more)
              for name in greys for more in ([], ["greys"])]
    panels += [plan.model(name, "rotate=0", "pictures") for name in models() if name not in greys]
    for number, some in enumerate(plan.in_guests(panels), 1):
        yield pytest.param(some, number, marks=group(f"twin-cards-{number}", TARGET),
                           id=str(number))


def save_card(reference, panel, out):
    palette = models()[panel.model].palette.name
    name = "card-grey" if "greys" in panel.parameters else CARDS[palette]
    card = Image.open(io.BytesIO(subprocess.run(
        [sys.executable, "-B", reference / "twincheck", "--card", panel.model, name],
        check=True, capture_output=True).stdout))
    if name == "card-bw":
        card.convert("1").save(out / f"{panel.device}.{name}.pbm")
    else:
        card.save(out / f"{panel.device}.{name}.ppm")


@pytest.mark.parametrize("panels, number", guests_with_cards())
def test_twins(panels, number, reference, folder):
    """The README's way to a picture, with the card that the libraries were recorded showing.

    twincheck is slow to read a panel's recordings, so the same run gets its other traces too.
    """
    out = folder / f"cards-{number}"
    out.mkdir()
    guest = replace(plan.bare(*panels, arguments=LEAN_KERNEL), script=CARD_SCRIPT)
    for panel in guest.panels:
        save_card(reference, panel, out)
    outcome, printed = boot(guest, out, 600)
    assert outcome.status == 0 and len(outcome.records) == len(panels), printed
    cards = sorted(out.glob("*.wire"))
    others = [trace for model in {panel.model for panel in panels}
              for trace in traces_with_default_modes(model)]
    twincheck(reference, cards + others, out)
    for trace in for_wirecheck(cards):
        wirecheck(reference, trace)


@pytest.mark.xdist_group("host")
@pytest.mark.targets(TARGET)
def test_each_recorded_panel_is_supported(reference):
    recorded = {line.split()[0]: line.split()[3:]
                for line in run([sys.executable, "-B", reference / "twincheck", "--list-all"])
                .splitlines()}
    assert set(recorded) == set(models())
    for name, steps in recorded.items():
        panel = models()[name]
        assert CARDS[panel.palette.name] in steps, name
        assert panel.has("grey") == ("card-grey" in steps), name
        assert panel.has("partial") == ("partial" in steps), name
        assert panel.has("fast") or "fast" not in steps, name


@pytest.mark.parametrize("check", [pytest.param(name, marks=group(f"lookcheck-{name}", TARGET))
                                   for name in ("photos", "text")])
def test_lookcheck(check, reference, folder):
    need("python3-skimage", "python3-scipy", "mate-backgrounds")
    scores = run([sys.executable, "-B", reference / "lookcheck", check, build.host_epdctl()])
    (folder / f"lookcheck-{check}.txt").write_text(scores)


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


@pytest.mark.parametrize("trace", fault_free_traces())
def test_wirecheck(trace, reference):
    wirecheck(reference, trace)
