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
TALL = ((212, 104), (250, 122), (600, 400))


def update(board: Any, *buffers: list[int], busy_wait: bool = True) -> None:
    """By now show() has flipped, turned and packed the picture for the controller."""
    size = (int(board.width), int(board.height))
    if size in TALL:
        size = size[::-1]
    colours = colour_codes(board) if len(buffers) == 1 else None
    if colours:
        inks = len(set(colours))
    else:
        inks = 2 if board.colour == "black" else 3

    panel = glass.open_glass(type(board).__name__, size, inks)
    codes = colours or ONE_IS_WHITE
    # The pHAT pads its rows to a whole number of eight pixels.
    padded = ((size[0] + 7) // 8 * 8, size[1])
    if len(buffers[0]) != pitch_of(padded[0], depth_of(codes)) * padded[1]:
        raise PictureError(f"{type(board).__name__} is for a board that tinyepd does not drive; "
                           "'epdctl panels' lists those that it does")

    frame = Frame.unpack(buffers[0], padded, codes).cropped(0, 0, *size)
    if inks == 3:
        frame = frame.with_colour(Frame.unpack(buffers[1], size, ONE_IS_BLACK))
    panel.put(frame)


def show(original: Callable[[], Any], arguments: dict[str, Any]) -> Any:
    # On the object, so that it also takes the place of a subclass's own.
    board = next(iter(arguments.values()))
    board._update = partial(update, board)
    return original()


def do_nothing(original: Callable[[], Any], arguments: dict[str, Any]) -> None:
    pass


def warn(original: Callable[[], Any], arguments: dict[str, Any]) -> None:
    pins.warn_of_commands()


REPLACEMENTS: dict[str, methods.Replacement] = {
    "show": show, "setup": do_nothing, "_busy_wait": do_nothing,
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
