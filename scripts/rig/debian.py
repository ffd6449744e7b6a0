# SPDX-License-Identifier: GPL-2.0-only
"""Debian's packages, of any suite and architecture, without touching the host's apt."""

import os
import platform
import re
import time
from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from .cache import CACHE, RigError, locked, run

KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg"
LISTS_GOOD_FOR_S = 3600


@cache
def host_arch() -> str:
    return run(["dpkg", "--print-architecture"]).strip()


@cache
def mirror() -> str:
    """The archive from which the host takes Debian itself."""
    query = ["apt-get", "indextargets", "--format", "$(REPO_URI)", "Identifier: Packages"]
    release = platform.freedesktop_os_release().get("VERSION_CODENAME")
    # Before its first update, apt knows its sources only by their release.
    found = (run([*query, "Origin: Debian", "Label: Debian"]) or
             run([*query, "--no-release-info", f"Release: {release}"])).split()
    if not found:
        raise RigError("apt's sources name no Debian mirror")
    return found[0]


@dataclass(frozen=True)
class Archive:
    suite: str
    arch: str

    @property
    def state(self) -> Path:
        return CACHE / "apt" / f"{self.suite}-{self.arch}"

    def _apt(self, tool: str, *words: str, cwd: Path | None = None) -> str:
        options = {
            "Dir::State": self.state, "Dir::State::status": self.state / "status",
            "Dir::Cache": self.state, "Dir::Cache::pkgcache": "pkgcache.bin",
            "Dir::Etc::SourceList": self.state / "sources.list",
            "Dir::Etc::SourceParts": self.state / "none",
            "Dir::Etc::Preferences": self.state / "none/preferences",
            "Dir::Etc::PreferencesParts": self.state / "none",
            "APT::Architecture": self.arch, "APT::Architectures": self.arch,
            "APT::Install-Recommends": "false", "APT::Sandbox::User": "root",
            "Acquire::Languages": "none", "Acquire::Retries": "3", "Debug::NoLocking": "true",
        }
        return run([tool, *(f"-o{key}={value}" for key, value in options.items()), *words], cwd)

    def _update(self) -> None:
        listing = self.state / "sources.list"
        stamp = self.state / "updated"
        if stamp.exists() and time.time() - stamp.stat().st_mtime < LISTS_GOOD_FOR_S:
            return
        for folder in ("lists/partial", "archives/partial", "none"):
            (self.state / folder).mkdir(parents=True, exist_ok=True)
        (self.state / "status").touch()
        suites = sorted({self.suite, self.suite.removesuffix("-backports")})
        listing.write_text("".join(f"deb [signed-by={KEYRING}] {mirror()} {suite} main\n"
                                   for suite in suites))
        self._apt("apt-get", "update", "--error-on=any")
        stamp.touch()

    def depends(self, package: str, pattern: str) -> list[str]:
        """The dependencies that match a pattern, of the newest version of a package."""
        with locked(self.state.name):
            self._update()
            control = self._apt("apt-cache", "show", "--no-all-versions", "-t", self.suite, package)
        line = re.search(r"^Depends: (.*)", control, re.M)
        names = re.findall(r"(?:^|[,|] )([^ ,:]+)", line[1] if line else "")
        return [name for name in names if re.fullmatch(pattern, name)]

    def names(self, prefix: str) -> list[str]:
        with locked(self.state.name):
            self._update()
            return self._apt("apt-cache", "pkgnames", prefix).split()

    def plan(self, packages: Sequence[str]) -> list[str]:
        """These packages, and all that they depend on."""
        with locked(self.state.name):
            self._update()
            plan = self._apt("apt-get", "install", "--simulate", "-t", self.suite, *packages)
        return re.findall(r"^Inst (\S+)", plan, re.M)

    def fetch(self, packages: Sequence[str], dependencies: bool = True,
              without: tuple[str, ...] = ()) -> list[Path]:
        """Dependencies whose names begin with one of `without` are left out."""
        folder = self.state / "archives"
        if dependencies:
            packages = [name for name in self.plan(packages) if not name.startswith(without)]
        with locked(self.state.name):
            self._update()
            download = ("download", "-t", self.suite, *packages)
            files = self._apt("apt-get", "--print-uris", *download, cwd=self.state / "none")
            self._apt("apt-get", *download, cwd=folder)
        return [folder / name for name in re.findall(r"^'\S+' (\S+)", files, re.M)]


def unpack(packages: Iterable[Path], root: Path) -> None:
    """Lays packages out with a merged /usr. None of their scripts runs."""
    for name in ("bin", "sbin", "lib", "lib64"):
        (root / "usr" / name).mkdir(parents=True, exist_ok=True)
        if not (root / name).is_symlink():
            (root / name).symlink_to(f"usr/{name}")
    script = ('dpkg-deb --fsys-tarfile "$0" | tar -x -C "$1" --keep-directory-symlink '
              '--no-same-owner --exclude=./usr/share/{doc,info,locale,man}/*')
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(lambda package: run(["bash", "-o", "pipefail", "-fc", script, package, root]),
                      packages))
