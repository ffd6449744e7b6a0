# SPDX-License-Identifier: GPL-2.0-only
"""The project's own modules, overlays and programs, built for a guest outside the checkout."""

import shutil
from collections.abc import Iterable, Sequence
from pathlib import Path

from .cache import CHECKOUT, RigError, cached, need, run, sources
from .kernels import JOBS, Kernel, pi_source
from .toolchain import TARGETS, make_variables, sandbox, toolchain
from .userland import SUITE, sysroot

DRIVER = ("Kbuild", "drivers/tinyepd/Kbuild", "drivers/tinyepd/**/*.[ch]")
EMULATOR = ("tests/emulator/Kbuild", "tests/emulator/**/*.[ch]")
PI_DRIVERS = ("tests/pi_drivers/*", "tests/emulator/pi/registers.h")
KUNIT = ("kunit/Kbuild", "kunit/*.[ch]")
OVERLAYS = ("overlays/Makefile", "overlays/*.dts", "overlays/*.dtsi")
EPDCTL = ("tools/epdctl/Makefile", "tools/epdctl/**/*.[ch]", "debian/changelog",
          "drivers/tinyepd/picture/*.[ch]", "drivers/tinyepd/panels/palette.[ch]")
PROGRAMS = (*EPDCTL, "tests/programs/Makefile", "tests/programs/*.[ch]", "kunit/reference.h",
            "examples/Makefile", "examples/*.c")
# What pkg-config would say on the guest.
INCLUDES = ("libdrm", "librsvg-2.0", "glib-2.0", "gdk-pixbuf-2.0", "cairo", "pango-1.0", "harfbuzz",
            "libxml2")


def stage(files: Iterable[Path], folder: Path) -> None:
    for file in files:
        copy = folder / file.relative_to(CHECKOUT)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(file, copy)


def _sources(patterns: Sequence[str]) -> list[Path]:
    return [file for file in sources(*patterns) if not file.name.endswith(".mod.c")]


def kbuild(kernel: Kernel, name: str, patterns: Sequence[str], directory: str,
           *variables: str, root: Path | None = None) -> Path:
    """Builds one directory's module, under root's programs. Any warning is an error."""
    files = _sources(patterns)

    def build(folder: Path) -> None:
        stage(files, folder)
        output = sandbox(root or kernel.compiler,
                         ["make", "-s", JOBS, "-C", kernel.headers(), f"M={folder / directory}",
                          "W=1", "CONFIG_DEBUG_INFO_BTF_MODULES=",
                          "KCFLAGS=-g0", *make_variables(kernel.arch), *variables, "modules"],
                         folder)
        if any(word in output for word in (": warning:", "Warning:", "WARNING:", ": error:")):
            raise RigError(f"{name} for {kernel} does not build cleanly:\n{output}")

    return cached(f"{name}-{kernel}", [kernel.headers(), *files, *variables], build) / directory


def driver(kernel: Kernel, standin: bool = False) -> Path:
    """With standin, it does without drm_simple_display_pipe, as it must from Linux 7.5 on."""
    name, *variables = ("driver-standin", "TINYEPD_STANDIN=y") if standin else ("driver",)
    return kbuild(kernel, name, DRIVER, ".", *variables) / "drivers/tinyepd/tinyepd.ko"


def emulator(kernel: Kernel) -> Path:
    return kbuild(kernel, "emulator", EMULATOR, "tests/emulator") / "epd_emulator.ko"


def pi_drivers(kernel: Kernel) -> Path:
    """A folder with the kernel's own drivers for a Pi, built to use the emulator's registers."""
    return kbuild(kernel, "pi-drivers", PI_DRIVERS, "tests/pi_drivers",
                  f"KERNEL_SOURCE={pi_source(kernel)}",
                  f"KBUILD_EXTRA_SYMBOLS={emulator(kernel).with_name('Module.symvers')}")


def kunit(kernel: Kernel) -> Path:
    return kbuild(kernel, "kunit", DRIVER + KUNIT, "kunit") / "tinyepd_kunit.ko"


def overlay(name: str = "tinyepd") -> bytes:
    def build(folder: Path) -> None:
        stage(sources(*OVERLAYS), folder)
        run(["make", "-C", folder / "overlays"])

    return (cached("overlays", sources(*OVERLAYS), build) / f"overlays/{name}.dtbo").read_bytes()


def programs(arch: str) -> Path:
    """A folder with epdctl and the test programs. The modules of epdctl are in ../lib/epdctl."""
    files, root, triplet = sources(*PROGRAMS), sysroot(arch), TARGETS[arch].triplet

    def build(folder: Path) -> None:
        stage(files, folder)
        libraries = root / "usr/lib" / triplet
        includes = [*(root / "usr/include" / name for name in INCLUDES),
                    libraries / "glib-2.0/include"]
        for directory in ("tools/epdctl", "tests/programs", "examples"):
            sandbox(toolchain(SUITE, arch), [
                "make", "-s", JOBS, "-C", directory, f"CC={triplet}-gcc --sysroot={root}",
                "CFLAGS=-O2 -Werror", f"LDFLAGS=-L{libraries} -Wl,-rpath-link,{libraries}",
                "LIBRARY_CFLAGS=" + " ".join(f"-isystem {path}" for path in includes),
                f"DESTDIR={folder}", "install"], folder)

    return cached(f"programs-{arch}", [root, *files], build) / "usr/bin"


def host_epdctl() -> Path:
    """For previews, which need no panel, and so no guest."""
    def build(folder: Path) -> None:
        stage(files, folder)
        run(["make", "-s", JOBS, "-C", folder / "tools/epdctl"])

    need("gcc", "fonts-dejavu-core", *run([CHECKOUT / "packaging/build-depends"]).split())
    files = sources(*EPDCTL, "tools/python/**/*.py")
    inputs = [Path("/etc/debian_version"), *files]
    return cached("host-epdctl", inputs, build) / "tools/epdctl/epdctl"
