# SPDX-License-Identifier: GPL-2.0-only
"""Directories outside the checkout, each built once and named after its inputs."""

import fcntl
import hashlib
import itertools
import os
import shutil
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[2]
CACHE = Path(
    os.environ.get("TINYEPD_CACHE")
    or Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "tinyepd"
).resolve()
# depmod and mke2fs are not on an ordinary user's PATH.
os.environ["PATH"] += ":/usr/sbin:/sbin"

HEARTBEAT_S = 30

Command = Sequence[str | Path]


class RigError(Exception):
    """A failure that is explained by its message."""


def say(text: str) -> None:
    sys.stderr.write(f"== {text}\n")  # in one piece, as several threads speak


def run(command: Command, cwd: Path | None = None) -> str:
    """Returns what a command printed; if it fails, so does the error."""
    done = subprocess.run(command, cwd=cwd, text=True, errors="replace", stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    if done.returncode:
        raise RigError(f"{command[0]} failed with status {done.returncode}:\n"
                       f"{done.stdout[-30000:]}")
    return done.stdout


def sources(*patterns: str) -> list[Path]:
    return sorted(p for pattern in patterns for p in CHECKOUT.glob(pattern) if p.is_file())


def digest(inputs: Iterable[object]) -> str:
    """Files count by name and contents; anything else by its text."""
    state = hashlib.sha256()
    for item in inputs:
        if isinstance(item, Path) and item.is_file():
            state.update(item.name.encode() + item.read_bytes())
        else:
            state.update(str(item).encode())
    return state.hexdigest()[:12]


@contextmanager
def locked(name: str) -> Iterator[None]:
    (CACHE / "locks").mkdir(parents=True, exist_ok=True)
    with open(CACHE / "locks" / name, "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def need(*packages: str) -> None:
    """Installs those that the host lacks."""
    run([CHECKOUT / "scripts/need", *packages])


def is_cached(name: str, inputs: Iterable[object]) -> bool:
    return (CACHE / name / digest(inputs) / ".complete").exists()


def cached(name: str, inputs: Iterable[object], build: Callable[[Path], object],
           note: str = "") -> Path:
    """The directory that build() fills for these inputs. The newest few of a name are kept."""
    path = CACHE / name / digest(inputs)
    stamp = path / ".complete"
    with locked(name):
        if not stamp.exists():
            say(f"preparing {name}{f' ({note})' if note else ''}")
            shutil.rmtree(path, ignore_errors=True)
            stamps = sorted(path.parent.glob("*/.complete"), key=lambda s: s.stat().st_mtime)
            for old in stamps[:-3]:
                shutil.rmtree(old.parent)
            path.mkdir(parents=True)
            build(path)
        stamp.touch()
    return path


def _being_built() -> list[str]:
    """By any process. A build that was interrupted has left a folder too, but holds no lock."""
    names = []
    for path in sorted(CACHE.glob("locks/*")):
        if all((folder / ".complete").exists() for folder in CACHE.glob(f"{path.name}/*")):
            continue
        with open(path) as lock:
            try:
                fcntl.flock(lock, fcntl.LOCK_SH | fcntl.LOCK_NB)
            except BlockingIOError:
                names.append(path.name)
    return names


def _beat() -> None:
    for seconds in itertools.count(HEARTBEAT_S, HEARTBEAT_S):
        time.sleep(HEARTBEAT_S)
        names = ", ".join(_being_built())
        say(f"{seconds} s: {f'preparing {names}' if names else 'running'}")


def main_of(main: Callable[[], int], heartbeat: bool = False) -> int:
    """A command's exit status: 125 if the rig itself failed, with the reason and no traceback."""
    if heartbeat:
        threading.Thread(target=_beat, daemon=True).start()
    try:
        return main()
    except (RigError, OSError) as error:
        print(f"rig: {error}", file=sys.stderr)
        return 125
    except KeyboardInterrupt:
        return 130
