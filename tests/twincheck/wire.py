# SPDX-License-Identifier: GPL-2.0-only
"""A wire trace as a list of commands and events. Format: docs/architecture.md."""

import gzip
from dataclasses import dataclass, field
from pathlib import Path


class BadTrace(Exception):
    pass


@dataclass
class Event:
    kind: str  # cmd, reset, power, ready, mark and so on
    word: str
    began: int
    micros: int  # of a command, when its data ended
    data: bytearray = field(default_factory=bytearray)
    torn: bool = False  # the selects changed before its data ended


@dataclass(frozen=True)
class Trace:
    path: Path
    panel: str
    comments: list[str]
    events: list[Event]


def read(path: Path) -> Trace:
    raw = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    lines = [line for line in raw.decode(errors="replace").splitlines() if line.strip()]
    comments = [line.lstrip("# ") for line in lines if line.startswith("#")]
    header, *body = [line.split() for line in lines if not line.startswith("#")] or [[]]
    if len(header) != 3 or header[:2] != ["wire", "1"]:
        raise BadTrace(f"{path}: must begin 'wire 1 PANEL'")

    events: list[Event] = []
    command, mask, changed = None, "1", False
    for words in body:
        try:
            micros, kind, word = int(words[0]), words[1], " ".join(words[2:])
            if kind != "data":
                events.append(Event(kind, word, micros, micros))
            if kind == "cmd":
                command, changed = events[-1], False
            elif kind == "select":
                if word not in ("0", "1", "2", "3"):
                    raise ValueError
                mask, changed = word, changed or word != mask
            elif kind == "data" and command:
                command.data += bytes.fromhex(word)
                command.micros, command.torn = micros, changed
        except (ValueError, IndexError) as error:
            raise BadTrace(f"{path}: cannot read '{' '.join(words)[:40]}'") from error
    return Trace(path, header[2], comments, events)
