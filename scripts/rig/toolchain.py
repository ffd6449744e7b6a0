# SPDX-License-Identifier: GPL-2.0-only
"""Each suite's own compilers, in a sandbox: a kernel's headers want the compiler that built it."""

from dataclasses import dataclass
from pathlib import Path

from .cache import CACHE, CHECKOUT, Command, cached, run
from .debian import Archive, host_arch, unpack

BASE = ("bash coreutils dash diffutils findutils grep gzip mawk sed tar xz-utils libc-bin make "
        "gcc libc6-dev libelf-dev libdw1 libssl-dev bc bison flex perl kmod").split()


@dataclass(frozen=True)
class Target:
    kernel_arch: str
    triplet: str


TARGETS = {
    "arm64": Target("arm64", "aarch64-linux-gnu"),
    "armhf": Target("arm", "arm-linux-gnueabihf"),
    "amd64": Target("x86", "x86_64-linux-gnu"),
}


def sandbox(root: Path, command: Command, cwd: Path) -> str:
    """Runs a command with the programs under root. It can write to the cache and to cwd."""
    mounts: list[str | Path] = ["--ro-bind", root / "usr", "/usr", "--ro-bind", root / "etc",
                                "/etc", "--dev", "/dev", "--proc", "/proc", "--tmpfs", "/tmp"]
    for name in ("bin", "sbin", "lib", "lib64"):
        mounts += ["--symlink", f"usr/{name}", f"/{name}"]
    return run(["bwrap", *mounts, "--ro-bind", CHECKOUT, CHECKOUT, "--bind", CACHE, CACHE,
                "--bind", cwd, cwd, "--chdir", cwd, "--die-with-parent", "--clearenv",
                "--setenv", "PATH", "/usr/bin:/usr/sbin", *command])


def programs(name: str, suite: str, packages: list[str]) -> Path:
    """A root for sandbox(), with the usual build tools and these packages."""
    def build(root: Path) -> None:
        unpack(Archive(suite, host_arch()).fetch(BASE + packages), root)
        (root / "usr/bin/awk").symlink_to("mawk")
        (root / "usr/bin/cc").symlink_to("gcc")

    return cached(name, [suite, BASE, packages], build)


def toolchain(suite: str, arch: str) -> Path:
    suite = suite.removesuffix("-backports")
    cross = [f"gcc-{TARGETS[arch].triplet.replace('_', '-')}"] if arch != host_arch() else []
    return programs(f"compiler-{suite}-{arch}", suite, cross)


def make_variables(arch: str) -> list[str]:
    return [f"ARCH={TARGETS[arch].kernel_arch}", f"CROSS_COMPILE={TARGETS[arch].triplet}-"]
