# SPDX-License-Identifier: GPL-2.0-only
"""applications.py NAME MODEL: a card through the display layer of a real application."""

import importlib
import sys
from types import SimpleNamespace

from cards import BLACK, WHITE, card, check, control, inks, recoloured


def on_glass(image, what, turn=90):
    """An application draws in landscape."""
    is_tall = control("panel").startswith(("epd2in", "inky-phat"))
    check(image.rotate(turn if is_tall else 0, expand=True), what)


def inkypi(model):
    settings = {"display_type": model, "image_settings": {"inky_saturation": 0}}
    config = SimpleNamespace(get_config=settings.get,
                             update_value=lambda key, value, write: settings.update({key: value}))
    if model == "inky":
        from display.inky_display import InkyDisplay as Display
    else:
        from display.waveshare_display import WaveshareDisplay as Display
    display = Display(config)
    image = card(tuple(settings["resolution"]), inks())
    display.display_image(image)
    on_glass(image, "InkyPi", -90 if model == "inky" else 90)
    assert control("statistics/refreshes_full") == "1", "its Clear cost a refresh"


def inkycal(model):
    from inkycal.display import Display
    image, red = card(Display.get_display_size(model), inks()), "#ff0000"
    Display(model).render(recoloured(image, {red: WHITE}),
                          recoloured(image, {BLACK: WHITE, red: BLACK}))
    on_glass(image, "Inkycal")


def pwnagotchi(model):
    from pwnagotchi.ui import fonts
    fonts.Medium, fonts.status_font = "not needed", str
    module = importlib.import_module(f"pwnagotchi.ui.hw.{model}")
    kind = next(value for name, value in vars(module).items() if name.startswith("Waveshare"))
    display = kind({"ui": {"display": {}}})
    display.initialize()
    for _ in range(2):
        image = card((display._display.height, display._display.width), [BLACK])
        display.render(image.convert("1"))
        on_glass(image, "pwnagotchi")


def paperpi(model):
    from epdlib import Screen
    screen = Screen(epd=model)
    screen.clearEPD()
    image = card(tuple(screen.resolution), [BLACK])
    screen.writeEPD(image)
    on_glass(image, "PaperPi's epdlib")


def omni_epd(model):
    from omni_epd import displayfactory
    display = displayfactory.load_display_driver(f"waveshare_epd.{model}")
    display.prepare()
    display.clear()
    image = card((display.width, display.height), [BLACK])
    display.display(image)
    display.close()
    on_glass(image, "omni-epd", 90 if image.width > image.height else 0)


globals()[sys.argv[1]](sys.argv[2])
