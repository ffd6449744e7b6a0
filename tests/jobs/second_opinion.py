# SPDX-License-Identifier: GPL-2.0-only
"""Holds the driver and the emulator to an independent checker, and to other libraries' traces.

--checkers is a folder with wirecheck/ and traces/, which are not part of the project.
"""

import gzip
import re
import sys
from pathlib import Path

import pytest

from rig.cache import CHECKOUT, run
from rig.guest import Guest, Panel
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


def wirecheck(reference, trace):
    text, command = trace.read_text(), [reference / "wirecheck"]
    if text.startswith("wire 1 epd7in5-v2-old\n"):
        # It knows the older glass by the newer one's name.
        trace = trace.with_suffix(".renamed")
        trace.write_text(text.replace("-old", "", 1))
    elif text.startswith("wire 1 epd1in54-v2\n"):
        command = ["-c", QUICKER_INK, *command]
    run([sys.executable, "-B", *command, trace])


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


def fault_free_guests():
    assert (CHECKOUT / "out/test-all").exists(), "there are no traces: run make test-all first"
    return [marker.parent for target in ("test-all", "kernels")
            for marker in sorted(CHECKOUT.glob(f"out/{target}/*/fault-free"))]


def fault_free_traces():
    for guest in fault_free_guests():
        for trace in for_wirecheck(guest.glob("*.wire")):
            yield pytest.param(trace, marks=group(guest.name, TARGET),
                               id=f"{guest.name}-{trace.stem}")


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
