# SPDX-License-Identifier: GPL-2.0-only
"""Waveshare's class EPD: its pictures go to the driver.

Copies of the library differ, so this goes by what a class has and does, and not by its name.
"""

from __future__ import annotations

import inspect
import re
import sys
from collections.abc import Callable
from functools import cached_property
from typing import Any

from ..errors import PictureError
from . import glass, methods, pins
from .frame import (GREYS, ONE_IS_BLACK, ONE_IS_WHITE, THREE_IS_WHITE, WHITE, Frame, as_bytes,
                    colour_codes, depth_of, pitch_of)

Call = Callable[[], Any]
Arguments = dict[str, Any]

# The modules of this size take only a window's bytes. The others take a whole frame.
TAKES_WINDOW_ALONE = (800, 480)


class Layout:
    """How one EPD packs its pictures."""

    def __init__(self, epd: Any) -> None:
        self.epd = epd
        self.library = type(epd).__module__.rpartition(".")[2]
        self.size = (int(epd.width), int(epd.height))
        self.has_planes = epd._tinyepd_planes == 2
        self.colours = None if self.has_planes else colour_codes(epd)
        self.inks = len(set(self.colours)) if self.colours else 2 + self.has_planes

    def open(self) -> glass.Glass:
        return glass.open_glass(self.library, self.size, self.inks)

    @cached_property
    def _sample(self) -> bytes:
        """The copy's own buffer for white, on its long side, with a black top left pixel."""
        try:
            from PIL import Image
        except ImportError:
            # Then the program packs its own buffers, as the vendor's current modules take them.
            inverted = re.search(r"(?i)7_?in_?5b?_v2", self.library)
            return b"\x00\x00" if inverted else b"\xff\xff"

        image = Image.new("1", (max(self.size), min(self.size)), "white")
        image.putpixel((0, 0), 0)
        return as_bytes(self.epd.getbuffer(image))

    @property
    def one_bit_codes(self) -> tuple[int, ...]:
        return ONE_IS_WHITE if self._sample[1] else ONE_IS_BLACK

    @property
    def is_bottom_first(self) -> bool:
        """A tall panel gets that sample turned to the left, so its dot belongs in the last row."""
        return self.size[0] < self.size[1] and self._sample[0] != self._sample[1]

    def plane(self, buffer: Any) -> Frame:
        """Black and white. The first 5.83" and 7.5" spend two and four bits on a pixel."""
        if buffer is None:
            return Frame.filled(self.size, WHITE)

        packed = as_bytes(buffer)
        for depth in (2, 4):
            if len(packed) == pitch_of(self.size[0], depth) * self.size[1]:
                return Frame.unpack(packed, self.size, THREE_IS_WHITE, depth)

        frame = Frame.unpack(packed, self.size, self.one_bit_codes)
        return Frame(frame.rows[::-1]) if self.is_bottom_first else frame

    def filled(self, byte: int) -> Frame:
        codes = self.colours or ONE_IS_WHITE
        length = pitch_of(self.size[0], depth_of(codes)) * self.size[1]
        return Frame.unpack(bytes([byte & 0xFF]) * length, self.size, codes)


def layout_of(arguments: Arguments) -> Layout:
    """Takes the EPD out of the arguments."""
    epd = arguments.pop(next(iter(arguments)))
    if "_tinyepd_layout" not in vars(epd):
        epd._tinyepd_layout = Layout(epd)
    layout: Layout = epd._tinyepd_layout
    return layout


def display(original: Call, arguments: Arguments) -> None:
    layout = layout_of(arguments)
    panel, buffers = layout.open(), list(arguments.values())
    if all(buffer is None for buffer in buffers):
        return

    if layout.colours:
        panel.put(Frame.unpack(buffers[0], layout.size, layout.colours))
    elif layout.has_planes and len(buffers) > 1:
        panel.put(layout.plane(buffers[0]).with_colour(layout.plane(buffers[1])))
    else:
        # The 1.02"'s DisplayPartial takes the old picture first.
        panel.put(layout.plane(arguments.get("Image", buffers[0])))


def display_greys(original: Call, arguments: Arguments) -> None:
    layout = layout_of(arguments)
    panel, buffer = layout.open(), next(iter(arguments.values()))
    if buffer is not None:
        panel.put(Frame.unpack(buffer, layout.size, GREYS), greys=True)


def display_window(original: Call, arguments: Arguments) -> None:
    layout = layout_of(arguments)
    panel = layout.open()
    named = {name.lower().replace("_", ""): value for name, value in arguments.items()}
    width, height = layout.size

    # The ends are not part of the window, which widens to whole bytes.
    left, right = int(named["xstart"]) // 8 * 8, min((int(named["xend"]) + 7) // 8 * 8, width)
    top, bottom = int(named["ystart"]), min(int(named["yend"]), height)
    if not (0 <= left < right and 0 <= top < bottom):
        raise PictureError(f"the window is empty, or outside the {width} x {height} pixels")

    # Where there are two planes, 1 is white in a window, whatever it is in a whole picture.
    codes = ONE_IS_WHITE if layout.has_planes else layout.one_bit_codes
    if layout.size == TAKES_WINDOW_ALONE:
        window = Frame.unpack(named["image"], (right - left, bottom - top), codes)
    else:
        window = Frame.unpack(named["image"], layout.size, codes).cropped(left, top, right, bottom)
    panel.put(panel.frame.with_window(window, left, top))


def display_base_colour(original: Call, arguments: Arguments) -> None:
    """In black and white, this only fills the controller's memory, but for the 5.79"."""
    layout = layout_of(arguments)
    panel, plane = layout.open(), layout.filled(arguments["color"])
    if layout.has_planes:
        panel.hold(plane.with_colour(plane))
    elif "TurnOnDisplay" in inspect.unwrap(layout.epd.display_Base_color).__code__.co_names:
        panel.hold(plane)


def display_pattern(original: Call, arguments: Arguments) -> None:
    """The 3.52" makes these itself, a byte at a time. Programs use the white one as a Clear."""
    layout = layout_of(arguments)
    panel, sent = layout.open(), bytearray()
    layout.epd.send_data = sent.append
    try:
        original()
    finally:
        del layout.epd.send_data
    if sent:
        panel.hold(layout.plane(sent))


def clear(original: Call, arguments: Arguments) -> None:
    layout = layout_of(arguments)
    panel = layout.open()
    # The 3.7", whose Clear also takes a mode, ignores the colour.
    if list(arguments) == ["color"] and not layout.has_planes:
        panel.hold(layout.filled(arguments["color"]))
    else:
        panel.hold(Frame.filled(layout.size, WHITE))


def getbuffer(original: Call, arguments: Arguments) -> Any:
    if not glass.current:
        return original()
    with glass.current.expecting_picture():
        return original()


def sleep(original: Call, arguments: Arguments) -> Any:
    glass.release()
    return original()


def replacement_for(name: str, parameters: list[str]) -> methods.Replacement | None:
    """Both are in lower case. pwnagotchi's copies add methods that begin with "pwn"."""
    name = name.removeprefix("pwn")
    if name == "sleep":
        return sleep
    if name == "reset":
        return methods.do_nothing  # the 13.3" (E) has its own delays in there
    if name.startswith("getbuffer"):
        return getbuffer
    if name.startswith("clear"):
        return clear
    if name == "display_base_color":
        return display_base_colour
    if name == "display_num":
        return display_pattern
    if {"xstart", "x_start"} & set(parameters) and "image" in parameters:
        return display_window
    if not name.startswith("display") or len(parameters) < 2:
        return None
    return display_greys if "4gray" in name else display


def watch_commands(epd_class: Any, name: str, library: dict[str, Any]) -> None:
    """The library's own commands are not needed. A program's own may be."""
    original = getattr(epd_class, name)

    def send_command(self: Any, command: int) -> Any:
        caller = sys._getframe(1).f_globals
        if caller is not library and caller is not original.__globals__:
            pins.warn_of_commands()
        return original(self, command)

    setattr(epd_class, name, send_command)


def adopt(library: dict[str, Any]) -> None:
    """Takes a module's names, and leaves it alone if it is not one of Waveshare's."""
    epd_class = library.get("EPD")
    if not isinstance(epd_class, type) or epd_class.__module__ != library.get("__name__"):
        return
    if "epdconfig" not in library or not methods.is_new(epd_class):
        return

    planes = 1
    for name, method in inspect.getmembers(epd_class, inspect.isfunction):
        parameters = [word.lower() for word in inspect.signature(method).parameters]
        if name.lower() == "display":
            planes = len(parameters) - 1
        replacement = replacement_for(name.lower(), parameters)
        if replacement:
            methods.replace(epd_class, name, replacement)
    setattr(epd_class, "_tinyepd_planes", planes)
    for name in ("send_command", "SendCommand"):
        if hasattr(epd_class, name):
            watch_commands(epd_class, name, library)
