# SPDX-License-Identifier: GPL-2.0-only
"""identify.c and formats/: SVG's links, the limit of memory, and formats that we do not read."""

import base64
import gzip
import os
import shlex
import socket

import pytest
from PIL import Image

from rig.cache import CHECKOUT
from suite.colours import RED, shares
from suite.samples import grey_png, saved

from .helpers import PLAIN, SPECTRA, attempt, changed, inked, picture_of, preview, refusal

LARGE = CHECKOUT / "tests/samples/large"
CAPPED = ["sh", "-c", 'ulimit -v 390625; exec "$@"', "-"]
BLACK_PNG = saved(Image.new("L", (10, 10)), "PNG")
SQUARE = (0, 0, 100, 100)


def svg(body, size='width="800" height="480"', head=""):
    return (f'{head}<svg xmlns="http://www.w3.org/2000/svg" {size} '
            f'xmlns:xlink="http://www.w3.org/1999/xlink">{body}</svg>').encode()


def image(link):
    return f'<image width="100" height="100" xlink:href="{link}"/>'


def embedded(data, kind="png"):
    return image(f"data:image/{kind};base64,{base64.b64encode(data).decode()}")


def white_png(side):
    return grey_png((side, side), 1, False, (b"\0" + b"\xff" * (side // 8)) * side)


@pytest.fixture
def site(tmp_path):
    """A folder with files to link to, and one beside it."""
    icon = svg('<rect id="a" width="100" height="100"/>', 'width="100" height="100"')
    for name, data in {"site/a b.png": BLACK_PNG, "site/sub/b.png": BLACK_PNG,
                       "site/icon.svg": icon, "site/icon.svgz": gzip.compress(icon),
                       "site/style.css": b"rect { fill: black }", "site/notes.txt": b"notes",
                       "site/large.png": white_png(8000),
                       "site/outer.svg": svg(f'<g id="a">{image("gone.png")}</g>'),
                       "site/sub/up.svg": svg(f'<g id="a">{image("../../site-2/c.png")}</g>'),
                       "site-2/c.png": BLACK_PNG, "site-2/icon.svg": icon,
                       "site-2/style.css": b"rect { fill: black }",
                       "site-2/part.xml": b'<rect width="100" height="100"/>'}.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(data)
    (tmp_path / "site/link.png").symlink_to("../site-2/c.png")
    return tmp_path / "site"


def page_in(site, body, head=""):
    (site / "page.svg").write_bytes(svg(body.replace("TOP", str(site.parent)), head=head))
    return site / "page.svg"


STYLED = '<style>@import "{}";</style><rect fill="white" width="100" height="100"/>'


@pytest.mark.parametrize("body", [
    image("a b.png"), image("a%20b.png"), image("sub/b.png"), image("file://TOP/site/sub/b.png"),
    embedded(BLACK_PNG), '<use href="icon.svg#a"/>', '<use href="icon.svgz#a"/>',
    STYLED.format("style.css"),
    '<a href="https://example.org/"><rect width="100" height="100"/></a>'])
def test_svg_draws_files_in_its_folder(site, body):
    assert inked(preview(PLAIN, page_in(site, body))) == SQUARE


@pytest.mark.parametrize("body, named", [
    (image("../site-2/c.png"), "../site-2/c.png: it is not in the SVG's folder"),
    (image("TOP/site-2/c.png"), "not in the SVG's folder"),
    (image("link.png"), "link.png: it is not"),
    (image(".?../site-2/c.png"), "question mark"), (image("gone.png"), "gone.png: No such file"),
    (image("notes.txt"), "notes.txt"), (image("sub"), "sub: it is empty, or is no file"),
    ('<use href="../site-2/icon.svg#a"/>', "icon.svg"), ('<use href="outer.svg#a"/>', "gone.png"),
    ('<use href="sub/up.svg#a"/>', "c.png"), (STYLED.format("../site-2/style.css"), "style.css"),
    ('<foreignObject width="99" height="99">Hello</foreignObject>', "<foreignObject>")])
def test_svg_names_what_it_leaves_out(site, body, named):
    done = attempt(PLAIN, page_in(site, body))
    assert "left out" in done.stderr.decode() and named in done.stderr.decode()
    assert not inked(picture_of(done))


def test_svg_loads_no_entity(site):
    head = f'<!DOCTYPE svg [<!ENTITY part SYSTEM "{site.parent}/site-2/part.xml">]>'
    done = attempt(PLAIN, page_in(site, "&part;", head))
    assert b"left out the XML entity" in done.stderr
    assert done.returncode == 3 or not inked(picture_of(done))


def test_svg_uses_no_network(site):
    with socket.create_server(("127.0.0.1", 0)) as server:
        link = f"http://127.0.0.1:{server.getsockname()[1]}/a.png"
        done = attempt(PLAIN, page_in(site, image(link)))
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()
    assert f"left out {link}: nothing is fetched" in done.stderr.decode()


def test_svg_from_a_pipe_has_no_folder(site):
    done = attempt(PLAIN, svg(image(site / "sub/b.png")))
    assert b"has no folder" in done.stderr and not inked(picture_of(done))


def test_svg_draws_or_names_each_kind_of_picture(site):
    for kind in ("GIF", "WEBP", "BMP", "TIFF", "JPEG"):
        Image.new("L", (10, 10)).save(site / f"picture.{kind.lower()}", kind)
    for name in ("icon.svg", *(path.name for path in site.glob("picture.*"))):
        done = attempt(PLAIN, page_in(site, image(name)))
        assert bool(inked(picture_of(done))) != (name in done.stderr.decode()), name


def test_svg_with_a_bad_part_is_refused(site):
    os.mkfifo(site / "pipe.png")
    assert "link to a pipe" in refusal(3, PLAIN, page_in(site, image("pipe.png")))
    assert "damaged PNG" in refusal(3, PLAIN, svg(embedded(white_png(800)[:-200])))


def test_svgz():
    file = svg('<circle r="90" fill="red"/>')
    assert not changed(preview(SPECTRA, gzip.compress(file)), preview(SPECTRA, file))
    assert "damaged SVGZ" in refusal(3, PLAIN, gzip.compress(file)[:-12])
    assert "not of an SVG" in refusal(3, PLAIN, gzip.compress(BLACK_PNG))
    assert "too large" in refusal(3, PLAIN, gzip.compress(svg(" " * 100_000_000), 1))


def test_what_needs_too_much_memory_is_refused(site):
    several = "".join(embedded(white_png(3000 + 8 * number)) for number in range(4))
    for given in (svg(embedded(white_png(8000))), svg(several), LARGE / "444-40mp.avif",
                  page_in(site, image("large.png"))):
        assert "too large" in refusal(3, SPECTRA, given)


def test_what_is_accepted_fits_in_the_limit():
    red = saved(Image.new("RGB", (5000, 5000), "red"), "JPEG")
    for given in (LARGE / "48mp.heic", svg(embedded(red, "jpeg"), 'viewBox="0 0 100 100"')):
        done = attempt(SPECTRA, given, "--pure", "--fit=cover", prefix=CAPPED)
        assert shares(picture_of(done))[RED] > 0.99


@pytest.mark.parametrize("start, name, program", [
    (b"%PDF-1.4", "PDF", "pdftoppm"), (b"\xff\x0a\xfa", "JPEG XL", "djxl"),
    (b"\0\0\0\x0cJXL \r\n", "JPEG XL", "djxl"), (b"8BPS\0\1", "PSD", "convert"),
    (b"\0\0\0\x18ftypisom", "video", "ffmpeg"), (b"\0\0\0\x18ftypcrx ", "RAW", "dcraw_emu"),
    (b"<!DOCTYPE html><svg/>", "HTML", "chromium")])
def test_other_formats_are_named_with_a_command(tmp_path, start, name, program):
    path = tmp_path / "it's a $(file); 100%s"
    path.write_bytes(start)
    first, command = refusal(3, PLAIN, path).splitlines()
    words = [word.removesuffix("[0]") for word in shlex.split(command)]
    assert name in first and program in words and str(path) in words and "show" in words
    assert "save it as FILE" in refusal(3, PLAIN, start)
