# SPDX-License-Identifier: GPL-2.0-only
"""Replacing a method so that a program cannot tell by looking."""

from __future__ import annotations

import functools
import inspect
from collections.abc import Callable
from typing import Any

# It gets a function that makes the original call, and the arguments by name.
Replacement = Callable[[Callable[[], Any], dict[str, Any]], Any]


def replace(owner: type, name: str, replacement: Replacement) -> None:
    original = getattr(owner, name)
    signature = inspect.signature(original)

    @functools.wraps(original)
    def method(*args: Any, **options: Any) -> Any:
        call = signature.bind(*args, **options)
        call.apply_defaults()
        return replacement(functools.partial(original, *args, **options), dict(call.arguments))

    # InkyPi and epdlib count a method's planes with getfullargspec(), which heeds only this.
    vars(method)["__signature__"] = signature
    setattr(owner, name, method)


def do_nothing(original: Callable[[], Any], arguments: dict[str, Any]) -> None:
    pass


def is_new(owner: type) -> bool:
    """True once for each class."""
    if getattr(owner, "_tinyepd_adopted", False):
        return False
    setattr(owner, "_tinyepd_adopted", True)
    return True
