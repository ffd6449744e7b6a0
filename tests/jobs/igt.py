# SPDX-License-Identifier: GPL-2.0-only
"""make igt: IGT's generic tests, in an x86 guest. Only the known failures and skips may occur."""

import re
import shutil
import sys
from collections import Counter

from rig import userland
from rig.cache import CHECKOUT, main_of, run, say
from rig.guest import Guest, Panel
from rig.kernels import Kernel
from suite.runner import boot, check_ending

OUT = CHECKOUT / "out/igt"
TESTS = ("core_auth core_getclient core_getstats core_getversion core_setmaster "
         "core_setmaster_vs_auth dumb_buffer fbdev kms_addfb_basic kms_atomic kms_getfb "
         "kms_invalid_mode kms_lease kms_prop_blob kms_properties kms_rmfb").split()
SCRIPT = """
export IGT_FORCE_DRIVER=tinyepd
for test in %s; do
    program=/usr/libexec/igt-gpu-tools/$test
    for subtest in $("$program" --list-subtests || echo -); do
        [ "$subtest" = - ] && set -- || set -- --run-subtest "$subtest"
        echo "== $test@$subtest" >> igt.txt
        timeout -k 5 120 "$program" "$@" >> igt.txt 2>&1
        echo "result $test@$subtest $?"
    done
done
"""
VERDICTS = {"0": "passed", "77": "skipped"}
# Each of them needs a cursor plane.
FAILURES = ["kms_atomic@plane-cursor-legacy", "kms_lease@implicit-plane-lease",
            "kms_lease@cursor-implicit-plane"]
SKIPS = [
    # Intel's tiling and memory regions
    *(f"kms_addfb_basic@{name}" for name in """
        clobberred-modifier invalid-smem-bo-on-discrete basic-x-tiled-legacy basic-y-tiled-legacy
        framebuffer-vs-set-tiling tile-pitch-mismatch bo-too-small-due-to-tiling
        addfb25-x-tiled-mismatch-legacy addfb25-x-tiled-legacy addfb25-framebuffer-vs-set-tiling
        addfb25-y-tiled-legacy addfb25-yf-tiled-legacy addfb25-y-tiled-small-legacy
        addfb25-4-tiled""".split()),
    # an overlay plane
    "kms_atomic@plane-overlay-legacy", "kms_atomic@plane-primary-overlay-mutable-zpos",
    "kms_atomic@plane-immutable-zpos",
    # sw_sync, which Debian's kernel lacks
    "kms_atomic@plane-invalid-params-fence", "kms_atomic@crtc-invalid-params-fence",
    # NV12
    "kms_getfb@getfb-reject-nv12", "kms_getfb@getfb2-accept-nv12",
    # a second CRTC or connector
    "kms_lease@lease-unleased-connector", "kms_lease@lease-unleased-crtc",
    "kms_lease@page-flip-implicit-plane", "kms_lease@setcrtc-implicit-plane",
    "kms_lease@atomic-implicit-crtc",
]


def name_spi_connectors(root, packages):
    """IGT calls an SPI connector "(invalid)", and then aborts on the brackets in a test's name."""
    for library in root.glob("usr/lib/**/libigt.so.0"):
        library.write_bytes(library.read_bytes().replace(b"(invalid)\0", b"SPI".ljust(10, b"\0")))


def main():
    run([CHECKOUT / "scripts/need", "qemu-system-x86"])
    shutil.rmtree(OUT, ignore_errors=True)
    # The stable releases package IGT's tools, but not its tests.
    image = userland.image("userland-igt", "amd64", ["igt-gpu-tools-tests"], name_spi_connectors,
                           suite="sid")
    guest = Guest([Panel("epd4in2-v2")], SCRIPT % " ".join(TESTS), Kernel("stock", "amd64"),
                  image=image)
    say(f"running IGT; the results so far are in {OUT}/guest.txt")
    outcome, printed = boot(guest, OUT / "guest", 3600)

    results = {name: VERDICTS.get(status, "failed")
               for name, status in re.findall(r"^result (\S+) (\d+)", printed, re.M)}
    for test in TESTS:
        counts = Counter(verdict for name,
                         verdict in results.items() if name.startswith(f"{test}@"))
        print(f"{test:24} {counts['passed']:3} passed {counts['failed']:3} failed "
              f"{counts['skipped']:3} skipped")

    known = set(FAILURES)
    failed = {name for name, verdict in results.items() if verdict == "failed"}
    skipped = {name for name, verdict in results.items() if verdict == "skipped"}
    problems = [*(f"{name} fails" for name in failed - known),
                *(f"{name} no longer fails" for name in known - failed),
                *(f"{name} is skipped" for name in skipped - set(SKIPS)),
                *(f"{name} is no longer skipped" for name in set(SKIPS) - skipped)]
    for problem in problems:
        print(f"unexpected: {problem}")
    totals = Counter(results.values())
    print(f"{totals['passed']} passed, {totals['failed']} failed, {totals['skipped']} skipped")
    check_ending(outcome, OUT / "guest")
    return 1 if problems else 0


sys.exit(main_of(main))
