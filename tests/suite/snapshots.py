# SPDX-License-Identifier: GPL-2.0-only
"""What each panel is sent, in a form that can be read in a review: tests/snapshots."""

import difflib
import itertools

from rig import tables
from rig.cache import CHECKOUT

FOLDER = CHECKOUT / "tests/snapshots"
PIXEL_COMMANDS = {"solomon": ("24", "26"), "ultrachip": ("10", "13")}


def shortened(data):
    """Four or more equal bytes read as 00*38."""
    runs = [(byte, len(list(run))) for byte, run in itertools.groupby(data)]
    return " ".join(f"{byte:02x}*{count}" if count > 3 else " ".join([f"{byte:02x}"] * count)
                    for byte, count in runs)


def events(trace):
    """Pairs of an event's words and, for a command, its data."""
    found = []
    for line in trace.splitlines()[1:]:
        _, kind, *words = line.split()
        if kind == "data":
            found[-1][1].extend(bytes.fromhex(words[0]))
        elif kind in ("cmd", "reset", "ready", "mark") and not line.startswith("#"):
            found.append(([kind, *words], bytearray()))
    return found


def readable(trace):
    """Returns the model's name, and the steps up to the one called "end"."""
    model = trace.split(maxsplit=3)[2]
    pixel_commands = PIXEL_COMMANDS[tables.panels()[model.removesuffix("-old")].chip.vendor]
    lines = [f"What the driver sends to {model}. Written by 'make snapshots'."]
    for words, data in events(trace):
        match words:
            case ["mark", "end"]:
                break
            case ["mark", step]:
                lines += ["", step]
            case ["reset", "0"]:
                lines.append("  reset")
            case ["ready"]:
                lines[-1] += ", wait"
            case ["cmd", code] if code in pixel_commands:
                ones = int.from_bytes(data).bit_count()
                lines.append(f"  {code} = {len(data)} bytes of pixels, with {ones} bits set")
            case ["cmd", code]:
                lines.append(f"  {code} = {shortened(data)}" if data else f"  {code}")
    return model, "\n".join(lines) + "\n"


def check_snapshots(outcome, out):
    differences = []
    for record in outcome.records:
        model, sent = readable(record.trace)
        path = FOLDER / f"{model}.txt"
        kept = path.read_text() if path.exists() else ""
        differences += difflib.unified_diff(kept.splitlines(True), sent.splitlines(True),
                                            path.name, "sent", n=1)
    assert not differences, f"{''.join(differences[:60])}If that is meant, run 'make snapshots'."


def write_snapshots(outcome, out):
    for record in outcome.records:
        model, sent = readable(record.trace)
        (FOLDER / f"{model}.txt").write_text(sent)
