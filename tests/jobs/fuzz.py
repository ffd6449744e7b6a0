# SPDX-License-Identifier: GPL-2.0-only
"""make fuzz: libFuzzer and the sanitizers on each parser of our own, from the project's files."""

import argparse
import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

from rig import build, tables
from rig.cache import CHECKOUT, main_of, need, run, say
from suite import manual, samples

OUT = CHECKOUT / "out/fuzz"
SHORT_ROUND = ["-seed=1", "-runs=5000"]
# A picture of 100 megapixels is allowed, and is slow under the sanitizers.
LIMITS = ["-max_len=20000", "-timeout=60", "-close_fd_mask=3"]


def bmp():
    """The samples, also with their height cut to three rows, so that they fit into an input."""
    files = [data for data in samples.exact().values() if data.startswith(b"BM")]
    return files + [data[:22] + b"\3\0\0\0" + data[26:4000] for data in files]


def pnm():
    small = samples.picture().resize((9, 5))
    return [b"P1 2 1 0 1", b"P2 # a comment\n2 1 65535 0 9", b"P3 1 1 7 1 2 3",
            b"P7\nWIDTH 1\nHEIGHT 1\nDEPTH 4\nMAXVAL 255\nENDHDR\nrgba",
            *(samples.saved(small.convert(mode), "PPM") for mode in ("1", "L", "RGB"))]


def escapes():
    return [given for given, _ in samples.TERMINAL]


def config():
    """Each quoted config.txt of the system tests."""
    quoted = re.findall(r"""["']([^"'\n]*\\n[^"'\n]*)["']""",
                        (CHECKOUT / "tests/system/setup.sh").read_text())
    return [re.sub(r"\$(LINE|old|new)", "dtoverlay=tinyepd,epd2in9d", text)
            .replace("\\n", "\n").replace("\\r", "\r").encode() for text in quoted]


def overlay():
    run(["dtc", "-@", "-o", OUT / "other.dtbo", CHECKOUT / "tests/guest/other-overlay.dts"])
    return [build.overlay(), *(path.read_bytes() for path in
                               (OUT / "other.dtbo", CHECKOUT / "tests/released/tinyepd.dtbo"))]


def eeprom():
    return [bytes([212, 0, 104, 0, 3, 12, 22])]


def waveform():
    (OUT / "example.txt").write_text(manual.code(
        manual.sections("waveforms.md")["Your own waveforms"], "text"))
    run([CHECKOUT / "tools/tinyepd-waveform", OUT / "example.txt", OUT / "example.bin"])
    return [path.read_bytes() for path in (OUT / "example.bin",
                                           CHECKOUT / "tests/released/waveform-v1.bin")]


SEEDS = {seeds.__name__: seeds for seeds in (bmp, pnm, escapes, config, overlay, eeprom, waveform)}


def fuzz(name, length):
    corpus, log = OUT / f"{name}-corpus", OUT / f"{name}.txt"
    corpus.mkdir()
    for number, seed in enumerate(SEEDS[name]()):
        (corpus / str(number)).write_bytes(seed)
    with open(log, "w") as file:
        status = subprocess.run([OUT / name, corpus, f"-artifact_prefix={OUT}/{name}-", *LIMITS,
                                 *length], stdout=file, stderr=file).returncode
    say(f"{name}: FAILED, see {log}" if status else f"{name}: {log.read_text().splitlines()[-1]}")
    return status


def main():
    parser = argparse.ArgumentParser(prog="fuzz", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="PARSER", help=", ".join(SEEDS))
    parser.add_argument("--seconds", default="", help="for each, in place of a short, seeded round")
    options = parser.parse_args()
    names = options.names or list(SEEDS)
    if not set(names) <= set(SEEDS):
        parser.error(f"the parsers are {', '.join(SEEDS)}")

    need("clang", "libclang-rt-dev", "libfdt-dev", "libglib2.0-dev", "pkgconf")
    shutil.rmtree(OUT, ignore_errors=True)
    OUT.mkdir(parents=True)
    tables.write_kernel_headers(OUT)
    run(["make", f"-j{os.cpu_count()}", "-f", CHECKOUT / "tests/fuzz/Makefile", *names], OUT)

    length = [f"-max_total_time={options.seconds}"] if options.seconds else SHORT_ROUND
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return int(any(list(pool.map(lambda name: fuzz(name, length), names))))


sys.exit(main_of(main, heartbeat=True))
