# SPDX-License-Identifier: GPL-2.0-only
"""What the emulator leaves in memory for each panel: struct emu_record."""

import struct
from dataclasses import dataclass
from pathlib import Path

from PIL import Image

SIZE = 16 << 20
HEADER = struct.Struct("<4IQ")
PLANE = 48000
GREY = 128


@dataclass(frozen=True)
class Record:
    trace: str
    glass: Image.Image  # in the controller's orientation; grey where the ink is neither
    overflowed: bool
    broken: int

    @classmethod
    def parse(cls, memory: bytes) -> "Record | None":
        width, height, length, overflowed, broken = HEADER.unpack_from(memory)
        if not width:
            return None
        glass = Image.new("L", (width, height), GREY)
        for shade, start in ((255, HEADER.size), (0, HEADER.size + PLANE)):
            glass.paste(shade, mask=Image.frombytes("1", glass.size, memory[start:start + PLANE]))
        text = memory[HEADER.size + 2 * PLANE:][:length].decode(errors="replace")
        return cls(text[:text.rfind("\n") + 1], glass, bool(overflowed), broken)

    def broken_rules(self) -> list[str]:
        """Those since a test last said that it meant to break some."""
        if not self.broken:
            return []
        return [line for line in self.trace.rpartition("# forgiven\n")[2].splitlines()
                if line.startswith("# broken")] or ["# broken rules beyond the trace's end"]

    def save(self, folder: Path, suffix: str, rotation: int) -> None:
        (folder / f"panel{suffix}.wire").write_text(self.trace)
        self.glass.convert("1").save(folder / f"glass{suffix}.pbm")
        self.glass.rotate(-rotation, expand=True).save(folder / f"glass{suffix}.png")
