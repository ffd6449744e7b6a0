# SPDX-License-Identifier: GPL-2.0-only
"""The boards that a guest can be: our own SPI host, or a Pi's with the kernel's drivers."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Board:
    trees: tuple[str, ...] = ()  # in tests/guest, after board.dtsi
    modules: tuple[str, ...] = ()  # in tests/pi_drivers
    arguments: tuple[str, ...] = ()  # for the kernel's command line


BOARDS = {
    "own": Board(),
    # Debian's built-in pinctrl-bcm2835 would reach for registers that QEMU does not have.
    "pi3": Board(("pi.dtsi", "pi3.dtsi"), ("pi_pinctrl_bcm2835", "pi_spi_bcm2835"),
                 ("initcall_blacklist=bcm2835_pinctrl_driver_init",)),
    "pi5": Board(("pi.dtsi", "pi5.dtsi"), ("pi_spi_dw",)),
}
