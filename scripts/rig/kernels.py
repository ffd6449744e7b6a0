# SPDX-License-Identifier: GPL-2.0-only
"""Debian's kernels and headers, and two kernels built from Debian's source."""

import os
import re
import shutil
from dataclasses import dataclass
from pathlib import Path

from .cache import CHECKOUT, RigError, cached, is_cached, run, say
from .debian import Archive, host_arch, unpack
from .toolchain import make_variables, sandbox, toolchain

SUITES = {"stock": "trixie", "debug": "trixie", "kunit": "trixie", "6.1": "bookworm",
          "7.x": "trixie-backports"}
FLAVOURS = {"arm64": "arm64", "armhf": "armmp", "amd64": "amd64"}
# Those that are built here: allnoconfig and this file, and how long that takes on two cores.
CONFIGS = {"debug": (CHECKOUT / "tests/guest/debug.config", "about 10 minutes"),
           "kunit": (CHECKOUT / "kunit/.kunitconfig", "a few minutes")}
JOBS = f"-j{os.cpu_count()}"
# The sanitizers make code twice as slow to build and to run. So only the folders that are handed
# the driver's memory get them. Modules from outside the tree always do.
SANITIZED = ("drivers/base% drivers/dma-buf drivers/gpio drivers/gpu% drivers/hwmon "
             "drivers/pinctrl drivers/regulator drivers/spi drivers/thermal drivers/tty/vt "
             "drivers/video% fs/debugfs fs/kernfs fs/sysfs kernel kernel/irq kernel/locking "
             "kernel/time lib lib/kunit mm")
SANITIZERS = [f"{name}_SANITIZE=$(if $(filter {SANITIZED},$(obj)),y,n)"
              for name in ("KASAN", "UBSAN")] + ["KASAN_SANITIZE_lockdep.o=n"]


@dataclass(frozen=True)
class Kernel:
    name: str = "stock"
    arch: str = "arm64"

    def __str__(self) -> str:
        return f"{self.name}-{self.arch}"

    @property
    def archive(self) -> Archive:
        return Archive(SUITES[self.name], self.arch)

    @property
    def compiler(self) -> Path:
        return toolchain(SUITES[self.name], self.arch)

    def _releases(self) -> list[str]:
        """The metapackage's release, then the others of its major version, newest first."""
        flavour = FLAVOURS[self.arch]
        pattern = rf"linux-headers-\d[\d.]*(\+deb\d+|-\d+)?-{flavour}"
        current = self.archive.depends(f"linux-headers-{flavour}", pattern)[0]
        others = [name for name in self.archive.names(current.split(".")[0])
                  if re.fullmatch(pattern, name) and name != current]
        others.sort(key=lambda name: list(map(int, re.findall(r"\d+", name))), reverse=True)
        return [name.removeprefix("linux-headers-") for name in (current, *others)]

    def _fetch(self, release: str) -> list[Path]:
        names = {f"linux-headers-{release}"}
        if self.arch != "armhf":  # which is built for, but never booted
            names.add(f"linux-image-{release}")
        for name in sorted(names):
            parts = "base|headers|kbuild" if "headers" in name else "binary|modules"
            names.update(self.archive.depends(name, rf"linux-({parts})-\d.*"))
        tools = {name for name in names if "kbuild" in name}
        return (self.archive.fetch(sorted(names - tools), dependencies=False) +
                Archive(self.archive.suite, host_arch()).fetch(sorted(tools), dependencies=False))

    def _fetch_newest(self) -> list[Path]:
        """A mirror can list a new kernel before it has the files."""
        *newer, oldest = self._releases()
        for release in newer:
            try:
                return self._fetch(release)
            except RigError as error:
                if "404" not in str(error):
                    raise
                say(f"the mirror does not have {release}; trying the one before")
        return self._fetch(oldest)

    def _unpacked(self) -> Path:
        """Image and headers are fetched together, so that they are of one release."""
        def build(root: Path) -> None:
            unpack(self._fetch_newest(), root)
            for makefile in root.glob("usr/src/*/Makefile"):
                makefile.write_text(re.sub(r"(?<=[ =])/usr/src/", f"{root}/usr/src/",
                                           makefile.read_text()))

        return cached(f"kernel-{self}", [self.archive], build)

    def root(self) -> Path:
        """A tree with boot/vmlinuz-* and lib/modules."""
        return _built(self) if self.name in CONFIGS else self._unpacked()

    def headers(self) -> Path:
        if self.name in CONFIGS:
            return self.root() / "build"
        return next(self.root().glob(f"usr/src/linux-headers-*-{FLAVOURS[self.arch]}"))

    def image(self) -> Path:
        return next(self.root().glob("boot/vmlinuz*"), self.modules() / "vmlinuz")

    def modules(self) -> Path:
        return next(self.root().glob("lib/modules/*"))


def _unpack_source(archive: Archive, root: Path, *members: str) -> None:
    names = archive.depends("linux-source", r"linux-source-.*")
    unpack(archive.fetch(names, dependencies=False), root / "package")
    tarball = next(root.glob("package/usr/src/linux-source-*.tar.xz"))
    run(["tar", "-xf", tarball, "--strip-components=1", "--no-same-owner", "-C", root,
         "--wildcards", *members])
    shutil.rmtree(root / "package")


def source() -> Path:
    """The stock kernel's source, which also has checkpatch and the common bindings."""
    return cached("kernel-source", [SUITES["stock"]],
                  lambda root: _unpack_source(Kernel().archive, root))


def pi_source(kernel: Kernel) -> Path:
    """A tree that has at least this kernel's SPI and pin drivers."""
    if SUITES[kernel.name] == SUITES["stock"]:
        return source()
    return cached(f"pi-source-{kernel.name}", [SUITES[kernel.name]], lambda root: _unpack_source(
        kernel.archive, root, "*/drivers/spi/*", "*/drivers/pinctrl/*"))


def _options(name: str) -> list[str]:
    return [line for line in CONFIGS[name][0].read_text().splitlines()
            if line.startswith("CONFIG_")]


def _inputs(name: str) -> list[object]:
    return [_options(name), SANITIZERS, source()]


def quickest_for_kunit() -> Kernel:
    """The debug kernel finds more, so the small one is built only to save the wait for that."""
    return Kernel("debug" if is_cached("kernel-debug", _inputs("debug")) else "kunit")


def _built(kernel: Kernel) -> Path:
    config, duration = CONFIGS[kernel.name]
    wanted = _options(kernel.name)

    def build(root: Path) -> None:
        compiler = kernel.compiler
        make = ["make", "-C", str(source()), f"O={root}/build", JOBS, *make_variables("arm64")]
        sandbox(compiler, [*make, f"KCONFIG_ALLCONFIG={config}", "allnoconfig"], root)
        lost = set(wanted) - set((root / "build/.config").read_text().splitlines())
        if lost:
            raise RigError(f"the {kernel.name} kernel's Kconfig refused {', '.join(sorted(lost))}")
        sandbox(compiler, [*make, *SANITIZERS, "Image", "modules"], root)
        sandbox(compiler, [*make, f"INSTALL_MOD_PATH={root}", "modules_install"], root)
        (root / "boot").mkdir()
        shutil.copy(root / "build/arch/arm64/boot/Image", root / "boot/vmlinuz")

    return cached(f"kernel-{kernel.name}", _inputs(kernel.name), build, duration)
