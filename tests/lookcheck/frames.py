# SPDX-License-Identifier: GPL-2.0-only
"""What the driver itself makes of a client's frames, on black and white glass."""

import subprocess
import tempfile
from pathlib import Path

import numpy as np
from numpy import ndarray
from PIL import Image

import photos
import text
from cards import Card
from glass import Glass, blur

PHOTO_ERROR = 6.5  # the most, in steps of luma, from a distance
REACH = 10  # how many pixels from a change the glass may change too
PATCH = (716, 420, 732, 444)  # a digit's place on a card's empty paper
SCRIPT = """set -e
for c in /sys/class/vtconsole/vtcon*; do
  if grep -q frame $c/name; then echo 0 > $c/bind; fi
done
for frame in *.raw; do
  cp $frame /tmp/frame; cat /tmp/frame > /dev/fb0; echo 1 > $EPD/sync; emu glass ${frame%raw}pbm
done
"""


def show(run_guest: Path, dither: str, panel: str, pictures: list[Image.Image]) -> list[ndarray]:
    """Writes each picture to fbdev in one guest, and returns the glass: 1 is white."""
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder)
        for number, picture in enumerate(pictures):
            (out / f"{number:02}.raw").write_bytes(picture.tobytes("raw", "BGRX"))
        (out / "show.sh").write_text(SCRIPT)
        subprocess.run([run_guest, "--panel", panel, "--set", "rotate=0", "--set",
                        f"dither={dither}", "--out", out, out / "show.sh"], check=True)
        return [np.array(Image.open(out / f"{n:02}.pbm"), int) for n in range(len(pictures))]


def photo_error(photo: Image.Image, inks: ndarray) -> float:
    return np.abs(blur(255.0 * inks - np.array(photo.convert("L")), 2)).mean()


def far_changes(before: ndarray, after: ndarray) -> int:
    left, top, right, bottom = PATCH
    changed = before != after
    changed[top - REACH:bottom + REACH, left - REACH:right + REACH] = False
    return int(changed.sum())


def check(run_guest: Path, cases: dict, out: Path | None, dither: str = "auto") -> bool:
    glass, scores = Glass("black and white"), text.Scores(list)
    cards = [Card(cases, number) for number in range(len(cases["cards"]))]
    photographs = [photos.load(path) for path in cases["photographs"]]
    patched = cards[0].picture.copy()
    patched.paste("#909090", PATCH)
    pure = photographs[0].convert("1").convert("RGB")
    pictures = [*(card.picture for card in cards), *photographs, patched, pure]
    *shown, got_patched, got_pure = show(run_guest, dither, glass.panel, pictures)

    lights = [text.judge(card, glass, inks, scores) for card, inks in zip(cards, shown)]
    lights += map(glass.light, shown[len(cards):])
    for number, light in enumerate(lights if out else []):
        glass.save(out, f"frame {number}", glass.ideal(np.array(pictures[number])), light)

    rows = [(name, 100 * np.mean(scores[name]), "at least", text.MARKS[name]) for name in scores]
    rows += [
        ("photographs' error", np.mean([*map(photo_error, photographs, shown[len(cards):])]),
         "at most", PHOTO_ERROR),
        ("far pixels changed", far_changes(shown[0], got_patched), "at most", 0),
        ("pure pixels changed", (got_pure != np.array(pure.convert("1"))).sum(), "at most", 0),
    ]
    passed = True
    for name, value, bound, mark in rows:
        good = value >= mark if bound == "at least" else value <= mark
        print(f"{name:<20} {value:7.1f}   {bound} {mark:<5}", "ok" if good else "FAILED")
        passed &= good
    return passed
