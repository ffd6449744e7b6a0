# SPDX-License-Identifier: GPL-2.0-only
"""make demo: the console, Weston and an animation on each family's glass, and two pictures."""

import re
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor

from PIL import Image, ImageOps

from rig import prepare
from rig.cache import CHECKOUT, RigError, main_of, say
from rig.guest import Guest, Panel, side_by_side
from suite.plan import ONE_OF_EACH_FAMILY
from suite.runner import boot, with_lib

OUT = CHECKOUT / "out/demo"
SHADES = bytes.maketrans(b"0123456789abcdef", bytes(range(0, 256, 17)))
LONGEST_STILL_MS = 2000
PICTURE_SCRIPT = """
set -e
epdctl --device spi0.0 show --fit cover /demo.svg
epdctl --device spi0.1 show /demo.svg
epdctl preview epd4in0e --pure /demo.svg pure.png
epdctl preview epd4in0e /demo.svg real.png
"""


def framed(glass, panel, scale=2):
    upright = glass.convert("RGB" if glass.mode == "P" else "L").rotate(-panel.rotation,
                                                                        expand=True)
    larger = upright.resize((scale * upright.width, scale * upright.height), Image.NEAREST)
    return ImageOps.expand(ImageOps.expand(larger, 8, "white"), 2, "#888888")


def animate(record, panel, path):
    film = re.findall(r"^# frame (\d+) (\w+)", record.trace, re.M)
    frames = [framed(Image.frombytes("L", record.glass.size, digits.encode().translate(SHADES)),
                     panel)
              for _, digits in film]
    times = [int(micros) // 1000 for micros, _ in film]
    stills = [min(max(after - before, 20), LONGEST_STILL_MS) for before,
              after in zip(times, times[1:])]
    frames[0].save(path, save_all=True, append_images=frames[1:], loop=0,
                   duration=[*stills, LONGEST_STILL_MS])


def run_demo(guest, out):
    outcome, printed = boot(guest, out, 1800)
    if outcome.status != 0:
        raise RigError(f"the demo failed on {out.name}; see {out}\n{printed}")
    return outcome


def demonstrate(name):
    say(f"booting a guest with a {name}")
    panel, out = Panel(name, ["console"]), OUT / name
    script = with_lib(CHECKOUT / "tests/jobs/demo.sh")
    outcome = run_demo(Guest([panel], script), out)
    for scene in ("console", "weston"):
        framed(Image.open(out / f"{scene}.pbm"), panel).save(OUT / f"{name}-{scene}.png")
    animate(outcome.records[0], panel, OUT / f"{name}-typing.gif")


def as_it_looks(glass, out):
    """The emulator's inks are pure. The two previews have them in the same order."""
    indexed = glass.quantize(palette=Image.open(out / "pure.png"), dither=Image.NONE)
    indexed.putpalette(Image.open(out / "real.png").getpalette())
    return indexed


def show_pictures():
    say("booting a guest with greys and colour")
    grey, colour = side_by_side(Panel("epd4in2-v2", ["pictures", "greys"]), Panel("epd4in0e"))
    guest = Guest([grey, colour], PICTURE_SCRIPT,
                  files={"demo.svg": CHECKOUT / "tests/jobs/demo.svg"})
    outcome = run_demo(guest, OUT / "pictures")
    framed(outcome.records[0].glass, grey, 1).save(OUT / "greys.png")
    framed(as_it_looks(outcome.records[1].glass, OUT / "pictures"), colour,
           1).save(OUT / "colour.png")


def main():
    shutil.rmtree(OUT, ignore_errors=True)
    prepare.together(*prepare.FOR_A_GUEST)
    with ThreadPoolExecutor() as pool:
        pictures = pool.submit(show_pictures)
        list(pool.map(demonstrate, ONE_OF_EACH_FAMILY))
        pictures.result()
    print("\n".join(map(str, sorted([*OUT.glob("*.png"), *OUT.glob("*.gif")]))))
    return 0


sys.exit(main_of(main, heartbeat=True))
