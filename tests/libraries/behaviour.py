# SPDX-License-Identifier: GPL-2.0-only
"""behaviour.py NAME: one check of the hook or the module, on a 2.13" V4."""

import inspect
import io
import logging
import os
import pathlib
import signal
import subprocess
import sys
import threading
import time

from PIL import Image

from cards import BLACK, WHITE, card, check, control

SIZE = (250, 122)


def refreshes():
    return int(subprocess.check_output(["emu", "get", "refreshes"]))


def flashes():
    return int(subprocess.check_output(["emu", "get", "flashes"]))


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
    before = refreshes(), flashes()
    epd.Clear(0x00)
    epd.display(epd.getbuffer(image))
    time.sleep(10)
    check(image.rotate(90, expand=True), "the picture")
    assert (refreshes(), flashes()) == (before[0] + 1, before[1] + 1)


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


def held_pictures():
    """Under a wear limit of a minute."""
    epd = started()
    epd.display(epd.getbuffer(card(SIZE, [BLACK])))
    for _ in range(2):
        start, image = time.monotonic(), card(SIZE, [BLACK])
        epd.displayPartial(epd.getbuffer(image))
        assert 0.5 < time.monotonic() - start < 3
    time.sleep(60)
    check(image.rotate(90, expand=True), "the newest picture")


def a_childs_picture_replaces_clear():
    epd, image = started(), card(SIZE, [BLACK])
    epd.Clear()
    if not os.fork():
        epd.display(epd.getbuffer(image))
        os._exit(0)
    os.wait()
    epd.sleep()
    time.sleep(10)
    check(image.rotate(90, expand=True), "the child's picture")


def a_signal_to_the_group():
    epd, image, caught = started(), card(SIZE, [BLACK]), []
    os.setsid()
    signal.signal(signal.SIGTERM, lambda *_: caught.append(True))
    epd.Clear()
    threading.Timer(1, os.killpg, (0, signal.SIGTERM)).start()
    epd.display(epd.getbuffer(image))
    assert caught
    check(image.rotate(90, expand=True), "the picture")


def a_fork_holds_the_pipe():
    """The fork comes at the worst moment, as one in another thread may."""
    epd, spawn = started(), os.posix_spawnp

    def fork_and_spawn(*args, **options):
        if not os.fork():
            os.closerange(0, 3)
            time.sleep(60)
            os._exit(0)
        return spawn(*args, **options)

    os.posix_spawnp, start = fork_and_spawn, time.monotonic()
    epd.display(epd.getbuffer(card(SIZE, [BLACK])))
    assert time.monotonic() - start < 10


def sigchld_is_ignored():
    epd = started()
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    epd.display(epd.getbuffer(card(SIZE, [BLACK])))
    subprocess.run(["emu", "fail-all", "1"])
    raises(RuntimeError, "SPI", epd.display, epd.getbuffer(card(SIZE, [BLACK])))


def slow_fetch():
    """On a (B) of the same size, where every refresh flashes."""
    epd, before, image = started(), refreshes(), card(SIZE, [BLACK])
    epd.Clear()
    time.sleep(50)
    epd.display(epd.getbuffer(image))
    check(image.rotate(90, expand=True), "black and white")
    assert refreshes() == before + 1

    subprocess.run(["epdctl", "set", "burst", "0"], check=True)
    start = time.monotonic()
    epd.display(epd.getbuffer(card(SIZE, [BLACK])))
    assert 10 < time.monotonic() - start < 20


def own_command():
    started().send_command(0x24)


def unknown_method():
    started().paint([0] * 1000)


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


if __name__ == "__main__":
    globals()[sys.argv[1]]()
