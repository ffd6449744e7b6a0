# SPDX-License-Identifier: GPL-2.0-only
"""The guest's root file system: Debian 13, on which Raspberry Pi OS is built."""

import shutil
from collections.abc import Callable
from pathlib import Path

from .cache import cached, run
from .debian import Archive, unpack

SUITE = "trixie"
BASE = ("base-files base-passwd bash coreutils dash diffutils findutils grep gzip mawk sed tar "
        "util-linux libc-bin busybox kmod udev kbd ncurses-base libdrm2 "
        "libgraphicsmagick-q16-3t64").split()
CLIENTS = ("seatd weston labwc cage foot libdrm-tests fonts-dejavu-core console-setup-linux "
           "fbset python3 python3-pil gstreamer1.0-tools libgstreamer-plugins-base1.0-0").split()
LIBRARIES = ["libc6-dev", "libdrm-dev", "libgraphicsmagick1-dev"]


def _configure(root: Path) -> None:
    """The little that the packages' own scripts would have done, and that a test needs."""
    for name in ("passwd", "group"):
        shutil.copy(root / f"usr/share/base-passwd/{name}.master", root / "etc" / name)
    with open(root / "etc/group", "a") as groups:
        for number, group in enumerate(("input", "render", "kvm", "sgx", "clock"), 900):
            groups.write(f"{group}:x:{number}:\n")
    (root / "usr/bin/awk").symlink_to("mawk")
    # Raspberry Pi OS has the GPU drivers, but no test draws with them, and they are large.
    for pattern in ("libLLVM*", "libgallium*", "libz3*"):
        for library in root.glob(f"usr/lib/*/{pattern}"):
            library.unlink()


def image(name: str, arch: str, packages: list[str],
          finish: Callable[[Path, list[Path]], None] | None = None, spare_mib: int = 512,
          suite: str = SUITE) -> Path:
    def build(folder: Path) -> None:
        root = folder / "root"
        files = Archive(suite, arch).fetch(BASE + packages)
        unpack(files, root)
        _configure(root)
        if finish:
            finish(root, files)
        mib = int(run(["du", "-sm", root]).split()[0]) * 11 // 10 + spare_mib
        run(["mke2fs", "-q", "-t", "ext4", "-b", "4096", "-m", "0", "-O", "^has_journal", "-d",
             root, folder / "root.img", f"{mib}M"])
        shutil.rmtree(root)

    return cached(name, [arch, BASE, packages, spare_mib], build) / "root.img"


def _add_gstreamer_plugins(root: Path, packages: list[Path]) -> None:
    """Only the two that a test uses. Their packages depend on hundreds of others."""
    scratch = root.parent / "plugins"
    unpack(Archive(SUITE, "arm64").fetch(["gstreamer1.0-plugins-base", "gstreamer1.0-plugins-bad"],
                                         dependencies=False), scratch)
    for name in ("videotestsrc", "kms"):
        plugin = next(scratch.glob(f"usr/lib/*/gstreamer-1.0/libgst{name}.so"))
        shutil.copy(plugin, root / plugin.relative_to(scratch))
    shutil.rmtree(scratch)


def desktop() -> Path:
    return image("userland", "arm64", CLIENTS, _add_gstreamer_plugins)


def sysroot(arch: str) -> Path:
    """The libraries that the guest's own programs are built against."""
    return cached(f"sysroot-{arch}", [LIBRARIES],
                  lambda root: unpack(Archive(SUITE, arch).fetch(LIBRARIES), root))
