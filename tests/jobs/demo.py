# SPDX-License-Identifier: GPL-2.0-only
"""make demo: pictures of the console and of Weston, and an animation, on each family's glass."""

import re
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor

from PIL import Image, ImageOps

from rig import prepare
from rig.cache import CHECKOUT, RigError, main_of, say
from rig.guest import Guest, Panel
from suite.plan import ONE_OF_EACH_FAMILY
from suite.runner import SYSTEM, boot

OUT = CHECKOUT / "out/demo"
SHADES = bytes.maketrans(b"0123456789abcdef", bytes(range(0, 256, 17)))
LONGEST_STILL_MS = 2000


def framed(glass, panel):
    upright = glass.convert("L").rotate(-panel.rotation, expand=True)
    doubled = upright.resize((2 * upright.width, 2 * upright.height), Image.NEAREST)
    return ImageOps.expand(ImageOps.expand(doubled, 8, 255), 2, 136)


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


def demonstrate(name):
    say(f"booting a guest with a {name}")
    panel, out = Panel(name, ["console"]), OUT / name
    script = (SYSTEM / "lib.sh").read_text() + (CHECKOUT / "tests/jobs/demo.sh").read_text()
    outcome, printed = boot(Guest([panel], script), out, 1800)
    if outcome.status != 0:
        raise RigError(f"the demo failed on {name}; see {out}\n{printed}")
    for scene in ("console", "weston"):
        framed(Image.open(out / f"{scene}.pbm"), panel).save(OUT / f"{name}-{scene}.png")
    animate(outcome.records[0], panel, OUT / f"{name}-typing.gif")


def main():
    shutil.rmtree(OUT, ignore_errors=True)
    prepare.together(*prepare.FOR_A_GUEST)
    with ThreadPoolExecutor() as pool:
        list(pool.map(demonstrate, ONE_OF_EACH_FAMILY))
    print("\n".join(map(str, sorted([*OUT.glob("*.png"), *OUT.glob("*.gif")]))))
    return 0


sys.exit(main_of(main, heartbeat=True))
