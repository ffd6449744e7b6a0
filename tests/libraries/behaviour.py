# SPDX-License-Identifier: GPL-2.0-only
"""behaviour.py NAME: one check of the hook or the module, on a 2.13" V4."""

import inspect
import io
import logging
import os
import pathlib
import subprocess
import sys
import time

from PIL import Image

from cards import BLACK, WHITE, card, check, control

SIZE = (250, 122)


def refreshes():
    return int(subprocess.check_output(["emu", "get", "refreshes"]))


def started():
    from waveshare_epd import epd2in13_V4
    epd = epd2in13_V4.EPD()
    epd.init()
    return epd


def check_plain(colour):
    check(Image.new("RGB", SIZE[::-1], colour), colour)


def raises(kind, words, call, *args, **options):
    try:
        call(*args, **options)
    except kind as error:
        assert words in str(error), error
    else:
        raise AssertionError(f"no error with '{words}'")


def delays_cost_nothing():
    start = time.monotonic()
    started().sleep()
    assert time.monotonic() - start < 2


def clear_then_display():
    epd, image = started(), card(SIZE, [BLACK])
    epd.display(epd.getbuffer(card(SIZE, [BLACK])))
    before = refreshes()
    epd.Clear(0x00)
    epd.display(epd.getbuffer(image))
    time.sleep(10)
    check(image.rotate(90, expand=True), "the picture")
    assert refreshes() == before + 1


def clear_alone():
    epd = started()
    epd.Clear(color=0x00)
    time.sleep(15)
    check_plain(BLACK)
    epd.Clear()
    epd.sleep()
    check_plain(WHITE)


def clear_and_exit():
    started().Clear(0x00)


def clear_and_die():
    started().Clear()
    os.kill(os.getpid(), 9)


def looks_the_same():
    epd = started()
    assert inspect.getfullargspec(epd.display).args == ["self", "image"]
    assert inspect.signature(type(epd).Clear).parameters["color"].default == 0xFF
    assert not hasattr(epd, "display_4Gray")
    epd.display(None)
    raises(ValueError, "give getbuffer() an image of that size", epd.display, [0] * 3750)


def three_pictures():
    epd = started()
    for _ in range(3):
        epd.displayPartial(epd.getbuffer(card(SIZE, [BLACK])))


def own_command():
    started().send_command(0x24)


def unknown_method():
    started().paint([0] * 4000)


def without_pillow():
    sys.modules["PIL"] = None
    started().display([0] * 4000)


def module():
    from tinyepd import NoPanelError, Panel, PictureError, UsageError
    logging.basicConfig()
    panel = Panel()
    assert (panel.size, panel.palette) == (SIZE, [(0, 0, 0), (255, 255, 255)])
    assert panel.status()["rotation"] == int(control("rotation"))

    os.chdir("/tmp")
    for form in (lambda image: image.convert("CMYK"), saved, lambda image: str(saved(image)),
                 lambda image: saved(image).read_bytes()):
        image = card(SIZE, [BLACK])
        panel.show(form(image))
        check(image.rotate(90, expand=True), "show")
    panel.show(Image.new("L", (10, 10)), fit="cover")
    check_plain(BLACK)

    panel.show(Image.new("L", (10, 10), 64), margin=(8, 16), background="black", contrast=4,
               brightness=0.5, mono=True)
    check_plain(BLACK)
    raises(UsageError, "no font", lambda: panel.text("a", font="Nonesuch", size=9, align="left"))

    before = refreshes()
    panel.text("-5 °C")
    panel.refresh()
    panel.clear()
    check_plain(WHITE)
    assert refreshes() == before + 3

    panel.set("greys", True)
    assert len(panel.palette) == 4
    raises(PictureError, "unknown format", panel.show, b"no picture")
    raises(PictureError, "No such file", panel.show, "missing.png")
    raises(UsageError, "contain|cover|none", panel.show, bytes(200000), fit="stretch")
    raises(TypeError, "a Pillow image, a path or bytes", panel.show, io.BytesIO())
    raises(NoPanelError, "there is spi0.0", Panel, "spi9.9")


def saved(image):
    path = pathlib.Path("-card.png")
    image.save(path)
    return path


globals()[sys.argv[1]]()
