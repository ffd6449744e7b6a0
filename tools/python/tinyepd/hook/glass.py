# SPDX-License-Identifier: GPL-2.0-only
"""The panel that a program's library stands for."""

from __future__ import annotations

import atexit
import contextlib
import os
import subprocess
import threading
from collections.abc import Iterator

from ..errors import PanelError, PictureError
from ..panel import Panel, log
from .frame import WHITE, Frame

# How long a Clear waits for the picture that usually follows it.
HOLD_S = 5


class Glass(Panel):
    """Takes frames in the controller's orientation, and can hold one back."""

    def __init__(self) -> None:
        super().__init__()
        status = self._first_status
        self._name, self._inks = status["panel"], len(status["palette"].split())
        self._has_greys = bool(status["greys"])
        if self._has_greys:
            self._inks = 2
        third = status["palette"].split()[-1]
        # In the order of the inks' numbers in frame.py.
        self._palette = bytes.fromhex(f"000000 ffffff {third} 555555 aaaaaa "
                                      "ff0000 ffff00 00ff00 0000ff ff8000")
        self._turn = -status["rotation"] % 360
        self._native = self.size[::-1] if self._turn % 180 else self.size

        # Covers the three below, and lets only one thread wait for the panel.
        self._lock = threading.RLock()
        self.frame = Frame.filled(self._native, WHITE)
        self._holder: subprocess.Popen[bytes] | None = None
        self._timer: threading.Timer | None = None

    def check(self, library: str, size: tuple[int, int], inks: int) -> None:
        if size != self._native or inks != self._inks:
            raise PictureError(
                f"{library} is for {size[0]} x {size[1]} pixels in {inks} inks, but the panel "
                f"{self._name} has {self._native[0]} x {self._native[1]} in {self._inks}. Choose "
                "that panel in the program; or if its name is wrong, see 'epdctl panels'.")

    def put(self, frame: Frame, greys: bool = False) -> None:
        """Show the frame, in place of any that is held back."""
        with self._lock:
            self._drop_held()
            exact = not greys or self._allow_greys()
            self.show(frame.as_png(self._palette), rotate=self._turn,
                      dither="none" if exact else "diffuse")
            self.frame = frame

    def hold(self, frame: Frame) -> None:
        """Show the frame in a few seconds, unless another comes first."""
        with self._lock:
            self._drop_held()
            self.frame = frame
            # It shows the frame once its input ends, so also if this process is killed.
            self._holder = self._start("show", f"--rotate={self._turn}", "--dither=none", "-")
            assert self._holder.stdin
            with contextlib.suppress(BrokenPipeError):
                self._holder.stdin.write(frame.as_png(self._palette))
                self._holder.stdin.flush()
            self._start_timer()

    def release(self) -> None:
        """Show the frame that is held back, if there is one."""
        with self._lock:
            if self._holder:
                self.put(self.frame)

    @contextlib.contextmanager
    def expecting_picture(self) -> Iterator[None]:
        """Encoding a picture can take longer than a frame is held, so the clock stops."""
        self._stop_timer()
        try:
            yield
        finally:
            if self._holder:
                self._start_timer()

    def release_unattended(self) -> None:
        """There is no caller to raise an error to."""
        try:
            self.release()
        except PanelError as error:
            log.error("tinyepd: the panel was not cleared: %s", error)

    def _start_timer(self) -> None:
        self._stop_timer()
        self._timer = threading.Timer(HOLD_S, self.release_unattended)
        self._timer.daemon = True
        # Python starts no thread while it exits. The holder does without.
        with contextlib.suppress(RuntimeError):
            self._timer.start()

    def _stop_timer(self) -> None:
        if self._timer:
            self._timer.cancel()

    def _drop_held(self) -> None:
        self._stop_timer()
        if self._holder:
            self._holder.kill()
            with contextlib.suppress(BrokenPipeError), self._holder:
                self._holder = None

    def _allow_greys(self) -> bool:
        if not self._has_greys:
            try:
                self.set("greys", True)
                self._has_greys = True
            except PanelError as error:
                self._tell_once(f"greys are shown as patterns of black and white: {error}")
        return self._has_greys


# Made at the first picture, as some programs load every module just to list them.
current: Glass | None = None


def open_glass(library: str, size: tuple[int, int], inks: int) -> Glass:
    global current
    if not current:
        current = Glass()
    current.check(library, size, inks)
    return current


def release() -> None:
    if current:
        current.release()


def _release_at_exit() -> None:
    if current:
        current.release_unattended()


def _forget_parents_glass() -> None:
    global current
    current = None


atexit.register(_release_at_exit)
os.register_at_fork(after_in_child=_forget_parents_glass)
