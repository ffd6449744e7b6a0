# SPDX-License-Identifier: GPL-2.0-only
"""Pimoroni's class Inky: its pictures go to the driver."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from ..errors import PictureError
from . import glass, methods, pins
from .frame import ONE_IS_BLACK, ONE_IS_WHITE, Frame, colour_codes, depth_of, pitch_of

# The boards of these sizes have a tall controller.
TALL = ((212, 104), (250, 122), (600, 400), (1600, 1200))
# The three-colour pHAT's rows have this many pixels in its RAM, and the glass begins at the ninth.
PHAT_ROW, PHAT_MARGIN = 136, 8


def unpack(board: Any, buffer: list[int], size: tuple[int, int], codes: tuple[int, ...]) -> Frame:
    width, height = size
    # The four-colour pHAT pads its rows to a whole number of eight pixels.
    for row, margin in (((width + 7) // 8 * 8, 0), (PHAT_ROW, PHAT_MARGIN)):
        if len(buffer) == pitch_of(row, depth_of(codes)) * height:
            frame = Frame.unpack(buffer, (row, height), codes)
            return frame.cropped(margin, 0, margin + width, height)

    raise PictureError(f"{type(board).__name__} is for a board that tinyepd does not drive; "
                       "'epdctl panels' lists those that it does")


def update(board: Any, *buffers: list[int], busy_wait: bool = True) -> None:
    """By now show() has flipped, turned and packed the picture for the controller."""
    size = (int(board.width), int(board.height))
    if size in TALL:
        size = size[::-1]
    name = type(board).__name__
    has_planes = len(buffers) == 2 and not hasattr(board, "BLUE")
    colours = None if has_planes else colour_codes(board)

    if colours:
        panel = glass.open_glass(name, size, len(set(colours)))
        # With two controllers, each has a buffer for its half of the rows.
        part = (size[0] // len(buffers), size[1])
        panel.put(Frame.side_by_side([unpack(board, buffer, part, colours) for buffer in buffers]))
    elif board.colour == "black":
        glass.open_glass(name, size, 2).put(unpack(board, buffers[0], size, ONE_IS_WHITE))
    else:
        panel = glass.open_glass(name, size, 3)
        frame = unpack(board, buffers[0], size, ONE_IS_WHITE)
        panel.put(frame.with_colour(unpack(board, buffers[1], size, ONE_IS_BLACK)))


def show(original: Callable[[], Any], arguments: dict[str, Any]) -> Any:
    # On the object, so that it also takes the place of a subclass's own.
    board = next(iter(arguments.values()))
    board._update = partial(update, board)
    return original()


def warn(original: Callable[[], Any], arguments: dict[str, Any]) -> None:
    pins.warn_of_commands()


REPLACEMENTS: dict[str, methods.Replacement] = {
    "show": show, "setup": methods.do_nothing, "_busy_wait": methods.do_nothing,
    "_send_command": warn, "_send_data": warn, "_spi_write": warn,
}


def adopt(library: dict[str, Any]) -> None:
    """Takes a module's names, and leaves it alone if it is not one of Inky's drivers."""
    board = library.get("Inky")
    if not isinstance(board, type) or not hasattr(board, "_update") or not methods.is_new(board):
        return

    for name, replacement in REPLACEMENTS.items():
        if hasattr(board, name):
            methods.replace(board, name, replacement)
