# SPDX-License-Identifier: GPL-2.0-only
"""For "epdctl run --preview": does each of epdctl's commands with no panel."""

from __future__ import annotations

import json
import os
import time
from collections.abc import Callable

from .errors import UsageError

# These say when a picture is shown, and not how it looks.
DELIVERY_OPTIONS = ("--refresh=", "--delay=", "--no-wait", "--unless-held")
WHITE_PIXEL = b"P1 1 1 0\n"


class Preview:
    """Writes each picture that the panel would show into a folder, as 0001.png and so on."""

    def __init__(self) -> None:
        self._words = os.environ["TINYEPD_PREVIEW"]
        self._folder = os.environ["TINYEPD_PREVIEW_FOLDER"]
        self._status = json.loads(os.environ["TINYEPD_PREVIEW_STATUS"])
        # A delayed picture's file, which the next picture replaces until this time.
        self._last_path, self._delayed_until = "", 0.0

    def run(self, words: list[str], given: bytes,
            epdctl: Callable[[list[str], bytes], bytes]) -> bytes:
        command, *rest = words
        if command == "status":
            return json.dumps(self._status).encode()
        if command == "set":
            self._set(*rest[-2:])
        elif command == "wait":
            self._delayed_until = 0
        elif command in ("show", "text", "clear"):
            self._draw(command, rest, given, epdctl)
        return b""

    def _set(self, name: str, value: str) -> None:
        """Of the settings, only greys changes what show draws."""
        if name != "greys":
            return
        if not self._status["has_greys"]:
            raise UsageError(f"greys is not for {self._status['panel']}")
        self._words += f",greys={value}"
        self._status["greys"] = int(value)
        self._status["palette"] = "000000 555555 aaaaaa ffffff" if int(value) else "000000 ffffff"

    def _draw(self, command: str, rest: list[str], given: bytes,
              epdctl: Callable[[list[str], bytes], bytes]) -> None:
        options = [word for word in rest if not word.startswith(DELIVERY_OPTIONS)]
        if command == "text":
            options += ["--text", "-"]
        elif command == "clear":
            options, given = ["-"], WHITE_PIXEL
        png = epdctl(["preview", self._words, *options, "-"], given)

        if time.monotonic() >= self._delayed_until:
            self._last_path = self._claim_path()
        with open(self._last_path, "wb") as file:
            file.write(png)
        delays = [word.partition("=")[2] for word in rest if word.startswith("--delay=")]
        self._delayed_until = time.monotonic() + float(delays[0]) if delays else 0

    def _claim_path(self) -> str:
        """Other processes of the program, and earlier runs, may have taken numbers."""
        number = 1
        while True:
            path = os.path.join(self._folder, f"{number:04}.png")
            try:
                open(path, "x").close()
                return path
            except FileExistsError:
                number += 1
