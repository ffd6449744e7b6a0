# SPDX-License-Identifier: GPL-2.0-only
"""Watches imports for the panel vendors' libraries, and hands them to tinyepd.hook.

"epdctl run" puts this folder on PYTHONPATH, so every Python under it starts here.
Most of them use no panel, so nothing more is loaded until a library turns up.
"""

from __future__ import annotations

import os
import sys
from importlib.machinery import ModuleSpec, PathFinder

TYPE_CHECKING = False  # the module typing is slow to load
if TYPE_CHECKING:
    from collections.abc import Sequence
    from types import ModuleType
    from typing import Any


class Loader:
    """Stands in for a module's own loader, until the module has been run."""

    def __init__(self, loader: Any) -> None:
        self.loader = loader

    def __getattr__(self, name: str) -> Any:
        return getattr(self.loader, name)

    def needs_absent_packages(self, module: ModuleType) -> bool:
        """The modules of 2017 import RPi.GPIO for two constants, and one imports distutils."""
        code = self.loader.get_code(module.__name__) if hasattr(self.loader, "get_code") else None
        return any(name == "epdif" or name.startswith("distutils.")
                   for name in (code.co_names if code else ()))

    def exec_module(self, module: ModuleType) -> None:
        module.__loader__ = self.loader
        if module.__spec__:
            module.__spec__.loader = self.loader

        name = module.__name__.rpartition(".")[2]
        if name in ("epdconfig", "epdif"):
            from tinyepd.hook import config
            config.load(module, self.loader)
            return

        if name.startswith("epd") and self.needs_absent_packages(module):
            from tinyepd.hook import inert, pins
            inert.divert_imports(module, pins.NUMBERS.values)

        self.loader.exec_module(module)
        if "epdconfig" in vars(module) or "epdif" in vars(module):
            from tinyepd.hook import waveshare
            waveshare.adopt(vars(module))
        if name == "eeprom" and {"read_eeprom", "EPDType"} <= vars(module).keys():
            from tinyepd.hook import inky
            inky.adopt_eeprom(vars(module))
        if "Inky" in vars(module):
            from tinyepd.hook import inky
            inky.adopt(vars(module))


class Finder:
    """Lets the finders after it find each module, and changes only who loads it."""

    def find_spec(self, name: str, path: Sequence[str] | None = None,
                  target: ModuleType | None = None) -> ModuleSpec | None:
        if not name.rpartition(".")[2].startswith(("epd", "inky", "eeprom")):
            return None

        for finder in sys.meta_path[sys.meta_path.index(self) + 1:]:
            spec = finder.find_spec(name, path, target) if hasattr(finder, "find_spec") else None
            if spec:
                if hasattr(spec.loader, "exec_module"):
                    spec.loader = Loader(spec.loader)  # type: ignore[assignment]
                return spec
        return None


def run_hidden_sitecustomize() -> None:
    """The system or the venv may have a file of this name too."""
    here = os.path.dirname(os.path.abspath(__file__))
    places = [os.path.abspath(folder) for folder in sys.path]
    later = places[places.index(here):]
    spec = PathFinder.find_spec("sitecustomize", [folder for folder in later if folder != here])
    if spec and spec.loader:
        from importlib.util import module_from_spec
        module = sys.modules["sitecustomize"] = module_from_spec(spec)
        spec.loader.exec_module(module)


sys.meta_path.insert(0, Finder())
run_hidden_sitecustomize()
