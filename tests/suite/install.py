# SPDX-License-Identifier: GPL-2.0-only
"""Installations in a guest that starts without the driver."""

import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from rig import userland
from rig.cache import CHECKOUT, run
from rig.guest import Guest, Panel
from rig.kernels import Kernel

from . import manual, plan, samples
from .runner import Boot

TOOLS = [*"apt dpkg dkms git build-essential debhelper python3 fonts-dejavu-core".split(),
         "initramfs-tools", "zstd", "python3-pil",
         *run([CHECKOUT / "packaging/build-depends"]).split()]
PROGRAM = b"""
from waveshare_epd import epd2in13_V4
epd = epd2in13_V4.EPD()
epd.init()
epd.display([0x0f] * 4000)
"""


def register(root, packages):
    """Gives dpkg the database that it would have, had it installed these packages itself."""
    info = root / "var/lib/dpkg/info"
    info.mkdir(parents=True, exist_ok=True)
    (info / "format").write_text("1\n")
    status = ""
    for package in packages:
        control = run(["dpkg-deb", "-f", package])
        name = run(["dpkg-deb", "-f", package, "Package"]).strip()
        if "Multi-Arch: same" in control:
            name += ":" + re.search(r"^Architecture: (\S+)", control, re.M)[1]
        status += f"{control}Status: install ok installed\n\n"
        listing = run(["sh", "-c", 'dpkg-deb --fsys-tarfile "$0" | tar -t', package]).splitlines()
        (info / f"{name}.list").write_text("".join(f"{path[1:].rstrip('/') or '/.'}\n"
                                                   for path in listing))
        with tempfile.TemporaryDirectory() as scratch:
            run(["dpkg-deb", "-e", package, scratch])
            for file in Path(scratch).glob("s[hy]*"):  # shlibs and symbols
                shutil.copy(file, info / f"{name}.{file.name}")
    (info.parent / "status").write_text(status)
    (root / "usr/bin/cc").symlink_to("gcc")
    # The guest brings the few modules that it needs; depmod would spend minutes on the rest.
    for modules in root.glob("usr/lib/modules/*/kernel"):
        shutil.rmtree(modules)


def image():
    headers = f"linux-headers-{Kernel().modules().name}"
    return userland.image("userland-dkms", "arm64", [*TOOLS, headers], register, spare_mib=300)


def bundle():
    return {"srv/tinyepd.bundle": subprocess.run(
        ["git", "-C", CHECKOUT, "bundle", "create", "-q", "-", "HEAD"], check=True,
        capture_output=True).stdout}


def readme():
    """Its first two blocks of commands, and the files that they name."""
    tokens = manual.sections("../README.md")["From a new Raspberry Pi to a picture"]
    blocks = [token.content.encode() for token in tokens if token.type == "fence"]
    return {**bundle(), "readme/1": blocks[0], "readme/2": blocks[1],
            "readme/photo.jpg": samples.photograph(), "readme/your_program.py": PROGRAM,
            **{name.replace("libraries", "readme", 1): path
               for name, path in plan.libraries().items()}}


def boots():
    def guest(panel):
        return Guest([panel], "", installed=False, cores=2, host_clock=True)

    return [Boot("package", guest(Panel("epd2in9d", ["pictures"])), timeout=7200, files=bundle,
                 image=image),
            Boot("clone", guest(Panel("epd2in13-v4", ["pwr", "pictures"])), timeout=7200,
                 files=readme, image=image)]
