# SPDX-License-Identifier: GPL-2.0-only
"""make bench: measures each kind of glass, and prints the tables of docs/performance.md."""

import os
import re
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from rig import build, tables
from rig.cache import CHECKOUT, RigError, main_of, say
from rig.guest import models
from rig.kernels import Kernel
from suite import plan
from suite.runner import SYSTEM, boot

OUT = CHECKOUT / "out/bench"
CASES = ("workload", "cpu", "conversion", "memory", "animation", "typing", "idle")
BOOSTER_MS = {"ssd1608": 72, "uc8151": 36, "uc8179": 129}  # the emulator's; 95 for the SSD168x
REFERENCE, REFERENCE_PIXELS = "epd2in9-v2", 128 * 296
ALLOCATORS = re.compile(r"_*(trace|kmalloc|kvmalloc|devm_k|drmm_k|devm_drm_dev_alloc|vmalloc|"
                        r"alloc_workqueue|alloc_and_link|apply_w|devres_alloc|drmm_add|devm_add)")


def own_memory(out):
    """What is still allocated after the probe, by the driver or by an allocator for it."""
    live = {}
    for event in re.split(r"\n(?=.*: (?:kmalloc|kfree):)",
                          (out / "allocations.txt").read_text())[1:]:
        pointer = re.search(r"ptr=\s*(\S+)", event)[1]
        callers = [frame for frame in re.findall(r"=> (.*)", event) if not ALLOCATORS.match(frame)]
        size = re.search(r"bytes_alloc=(\d+)", event)
        live[pointer] = int(size[1]) if size and callers and "[tinyepd]" in callers[0] else 0
    pages = re.findall(r"pages=(\d+)", (out / "areas.txt").read_text())
    return sum(live.values()) + 4096 * sum(map(int, pages))


def measure(name):
    module = build.kbuild(Kernel(), "bench",
                          [*build.DRIVER, "tests/bench/Kbuild", "tests/bench/*.c"],
                          "tests/bench") / "epd_bench.ko"
    script = (SYSTEM / "lib.sh").read_text() + (CHECKOUT / "tests/bench/cases.sh").read_text()
    script += "".join(f"run {case} spi0.0 0\n" for case in CASES)
    guest = replace(plan.guest(f"{name},rotate=0", modules=[module]), script=script)
    _, printed = boot(guest, OUT / name, 1800)
    if printed.count("status 0") != len(CASES):
        raise RigError(f"a case failed on {name}: see {OUT / name}.txt")
    say(f"measured {name}")
    figures = {key: float(value) for key,
               value in re.findall(r"^result (\S+) (\S+)", printed, re.M)}
    return {**figures, "memory": own_memory(OUT / name)}


def columns(name, f, reference):
    """For each table, its cells: heading, text, and whether the target is met."""
    pixels = models()[name][0] * models()[name][1]
    scale = max(pixels / REFERENCE_PIXELS, 1)
    booster = BOOSTER_MS.get(tables.panels()[name].chip.name, 95)

    def step(step, most_bytes, extra_ms=0):
        over = f[f"{step}_ms"] - f[f"{step}_waveform_ms"] - extra_ms
        return (step,
                f"+{f'{extra_ms} +' if extra_ms else ''}{over:.1f} ms, {f[f'{step}_bytes']:.0f} B",
                over <= 6 * scale and f[f"{step}_bytes"] <= most_bytes and
                (f[f"{step}_refreshes"], f[f"{step}_flashes"]) == (1, 0))

    def cpu(case, most):
        ratio = f[f"cpu_{case}_us"] / reference[f"cpu_{case}_us"]
        return f"CPU, {case}", f"{f[f'cpu_{case}_us'] / 1000:.2f} ms ({ratio:.2f})", ratio <= most

    conversion, most_memory = f["driver_ns"] / f["helper_ns"], pixels * 6 // 8 + 16384
    return [
        [("Waveform", f"{f['digit_waveform_ms']:.0f} ms", True), step("digit", 220),
         step("corners", 400), ("same", f"{f['same_bytes']:.0f} B", not f["same_bytes"]),
         step("minute", 220, booster)],
        [("Typing", f"{f['typing_waveforms']:.2f}", f["typing_waveforms"] <= 1.6),
         ("Idle", f"{f['idle_refreshes']:.0f}, {'asleep' if f['idle_asleep'] else 'awake'}",
          f["idle_asleep"] and not f["idle_refreshes"]),
         ("Commits", f"{f['commits_a_second']:.1f}", f["commits_a_second"] <= 11),
         ("Conversion", f"{conversion:.2f}", conversion <= 0.6),
         cpu("small", 1.5), cpu("whole", 12),
         ("Memory, KiB", f"{f['memory'] / 1024:.1f} of {most_memory / 1024:.1f}",
          f["memory"] <= most_memory)]]


def main():
    names = [glass[0].name for glass in tables.kinds_of_glass()]
    shutil.rmtree(OUT, ignore_errors=True)
    with ThreadPoolExecutor(min(os.cpu_count(), 4)) as pool:
        figures = dict(zip(names, pool.map(measure, names)))

    missed = []
    for table in zip(*(columns(name, figures[name], figures[REFERENCE]) for name in names)):
        print("\n| Panel | " + " | ".join(heading for heading, _, _ in table[0]) + " |")
        print("|---" * (len(table[0]) + 1) + "|")
        for name, cells in zip(names, table):
            print(f"| `{name}` | " + " | ".join(text for _, text, _ in cells) + " |")
            missed += [f"{name}: {heading}" for heading, _, met in cells if not met]
    print("\nTargets missed: " + ("; ".join(missed) or "none"))
    return 0


sys.exit(main_of(main))
