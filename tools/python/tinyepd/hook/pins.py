# SPDX-License-Identifier: GPL-2.0-only
"""Pins and a bus that do nothing, for the libraries to set the controller up through."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Sized
from functools import lru_cache
from types import ModuleType, SimpleNamespace
from typing import Any

from ..panel import log
from . import glass

WAVESHARE_PINS = {"RST_PIN": 17, "DC_PIN": 25, "CS_PIN": 8, "BUSY_PIN": 24, "PWR_PIN": 18,
                  "MOSI_PIN": 10, "SCLK_PIN": 11}
# The 13.3" (E) comes with an epdconfig of its own.
WAVESHARE_13IN3E_PINS = {"EPD_RST_PIN": 17, "EPD_DC_PIN": 25, "EPD_CS_M_PIN": 8, "EPD_CS_S_PIN": 7,
                         "EPD_BUSY_PIN": 24, "EPD_PWR_PIN": 18, "EPD_MOSI_PIN": 10,
                         "EPD_SCK_PIN": 11}
# Longer than any waveform, and shorter than any whole picture.
PICTURE_BYTES = 512


@lru_cache(maxsize=None)
def warn_of_commands() -> None:
    """Only the first call prints."""
    log.warning("tinyepd: this program sends its own commands to the controller, as with "
                "send_command(). They do not reach the panel, nor does a picture among them. "
                "Use the library's display() or show().")


class Epdconfig:
    """The functions of Waveshare's epdconfig."""

    def __init__(self, adopt: Callable[[dict[str, Any]], None]) -> None:
        self._adopt = adopt
        self._busy = 0
        self._data_bytes = 0

    def module_init(self, *args: object, **options: object) -> int:
        # A copy of the library may have a name that the import hook does not watch for.
        frame = inspect.currentframe()
        if frame and frame.f_back:
            self._adopt(frame.f_back.f_globals)
        self._busy = 0
        self._data_bytes = 0
        return 0

    def module_exit(self, *args: object, **options: object) -> None:
        glass.release()

    def digital_read(self, pin: int) -> int:
        """Modules wait for either level. One takes a first low for a frozen panel."""
        self._busy = 1 - self._busy
        return self._busy

    def digital_write(self, pin: int, value: int) -> None:
        if pin == WAVESHARE_PINS["DC_PIN"] and not value:
            self._data_bytes = 0

    def delay_ms(self, delaytime: float) -> None:
        pass

    def spi_writebyte(self, data: Sized | int, length: int = 0) -> None:
        """The 13.3" (E) passes a bare byte, or a list and its length."""
        self._data_bytes += 1 if isinstance(data, int) else len(data)
        if self._data_bytes > PICTURE_BYTES:
            warn_of_commands()

    spi_writebyte2 = spi_writebyte

    def DEV_SPI_write(self, data: int) -> None:
        self.spi_writebyte([data])

    def DEV_SPI_read(self) -> int:
        return 0


def stand_in(module: ModuleType, adopt: Callable[[dict[str, Any]], None]) -> None:
    """Fill an empty module epdconfig. Whoever starts it is given to adopt()."""
    functions = Epdconfig(adopt)
    names = {name: getattr(functions, name) for name in dir(functions) if not name.startswith("_")}
    bus = SimpleNamespace(writebytes=functions.spi_writebyte, writebytes2=functions.spi_writebyte)
    vars(module).update(WAVESHARE_PINS, **WAVESHARE_13IN3E_PINS, **names, SPI=bus,
                        implementation=module)
