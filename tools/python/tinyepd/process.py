# SPDX-License-Identifier: GPL-2.0-only
"""One run of epdctl, inside a program that may fork, reap children or ignore SIGCHLD.

So the input and output are files, the end is not told by a pipe's closing, and epdctl
prints its exit status. The module subprocess gives none of these.
"""

from __future__ import annotations

import os
import select
from collections.abc import Callable, Iterable, Sequence
from typing import BinaryIO

STATUS_LINE = b"exit status "
# How often to look whether epdctl has crashed, while a forked child keeps the pipe open.
LOOK_S = 1


def _file_with(data: bytes) -> BinaryIO:
    file = open(os.memfd_create("tinyepd"), "w+b")
    file.write(data)
    file.seek(0)
    return file


def _reap(pid: int) -> int:
    """The exit status. If someone else has taken that, it counts as a failure."""
    try:
        return os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
    except ChildProcessError:
        return 1


def _has_ended(pid: int) -> bool:
    try:
        return bool(os.waitid(os.P_PID, pid, os.WEXITED | os.WNOHANG | os.WNOWAIT))
    except ChildProcessError:
        return True


def _follow(pid: int, pipe: int, hear: Callable[[str], None]) -> int:
    poll, rest = select.poll(), b""
    poll.register(pipe, select.POLLIN)
    while True:
        if not poll.poll(1000 * LOOK_S):
            # Its last words may have come just now.
            if not _has_ended(pid) or poll.poll(0):
                continue
            break
        data = os.read(pipe, 4096)
        if not data:
            break
        *lines, rest = (rest + data).split(b"\n")
        for line in lines:
            if line.startswith(STATUS_LINE):
                _reap(pid)
                return int(line.removeprefix(STATUS_LINE))
            hear(line.decode(errors="replace"))
    return _reap(pid)


def run(words: Sequence[str], given: bytes, hear: Callable[[str], None],
        blocked: Iterable[int] = ()) -> tuple[int, bytes]:
    """Returns the exit status and the output. Each message goes to hear() as it comes."""
    with _file_with(given) as stdin, _file_with(b"") as stdout:
        ours, theirs = os.pipe()
        try:
            try:
                streams = (stdin.fileno(), stdout.fileno(), theirs)
                pid = os.posix_spawnp(
                    words[0], list(words), {**os.environ, "EPDCTL_PRINT_STATUS": "1"},
                    file_actions=[(os.POSIX_SPAWN_DUP2, fd, to) for to, fd in enumerate(streams)],
                    setsigmask=blocked)
            finally:
                os.close(theirs)
            status = _follow(pid, ours, hear)
        finally:
            os.close(ours)
        stdout.seek(0)
        return status, stdout.read()
