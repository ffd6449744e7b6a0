# SPDX-License-Identifier: GPL-2.0-only
"""page/: grounds, photographs, marks, paper and patterns."""

import pytest
from PIL import Image, ImageChops, ImageFilter

from jobs.dashboard import dashboard
from suite.colours import BLACK, BLUE, GREEN, RED, WHITE, shares
from suite.samples import modules, saved

from .helpers import (GREYS, PLAIN, RED_PANEL, SEVEN, SIZE, SPECTRA, changed, font, page,
                      photograph, preview, shade)

WORDS = "Dentist at 10:08, -14.7 km/h"


def write(image, colour, size=18, at=(40, 40)):
    """Returns how much of each pixel the text covers."""
    cover, draw = page("black", image.size)
    draw.text(at, WORDS, "white", font(size))
    image.paste(colour, None, cover.convert("L"))
    return cover.convert("L")


def inks_under(result, mask):
    found = [ink for ink, inside in zip(result.getdata(), mask.getdata()) if inside]
    return {ink: found.count(ink) / len(found) for ink in set(found)}


def strokes(cover):
    return cover.point(lambda level: level > 200)


def beside_strokes(cover):
    near = cover.filter(ImageFilter.MaxFilter(3)).point(lambda level: 255 * (level > 200))
    return ImageChops.subtract(near, cover.point(lambda level: 255 * (level > 60)))


def gradient(left, right):
    across = Image.linear_gradient("L").rotate(90).resize(SIZE, Image.BILINEAR)
    return Image.composite(page(right)[0], page(left)[0], across)


@pytest.mark.parametrize("panel, paper, colour, ink", [
    (PLAIN, "white", "#a0a0a0", BLACK), (PLAIN, "#f3ead8", "#ff9800", BLACK),
    (PLAIN, "#1b2230", "#d04040", WHITE), (PLAIN, "#2e9e5b", "white", WHITE),
    (PLAIN, "#c0c0c0", "#404040", BLACK), (RED_PANEL, "white", "#e04848", RED),
    (RED_PANEL, "white", "#3080e0", BLACK), (SPECTRA, "white", "#3080e0", BLUE),
    (SPECTRA, "#eeeeee", "#40a040", GREEN), (SPECTRA, "white", "#888888", BLACK),
    (SPECTRA, "white", "#b0a000", BLACK), (SPECTRA, "#101010", "#3060ff", WHITE),
    (SEVEN, "white", "#ffa000", (255, 128, 0))])
@pytest.mark.parametrize("size", [14, 44])
def test_marks_are_solid_and_have_room(panel, paper, colour, ink, size):
    image, _ = page(paper)
    cover = write(image, colour, size)
    result = preview(panel, image)
    assert inks_under(result, strokes(cover)).get(ink, 0) > 0.97
    assert inks_under(result, beside_strokes(cover)).get(ink, 0) < 0.05


@pytest.mark.parametrize("panel", [PLAIN, SPECTRA])
def test_marks_of_any_width_leave_ink(panel):
    image, draw = page()
    for width in range(1, 31):
        draw.rectangle((100 + 20 * width, 20, 100 + 20 * width + width // 2, 300), "#03a9f4")
    result = preview(panel, image)
    for width in range(1, 28):
        assert shade(result, (100 + 20 * width, 50, 101 + 20 * width + width // 2, 250)) < 200


def test_marks_lose_a_browsers_coloured_fringes():
    wide, draw = page(size=(3 * SIZE[0], 3 * SIZE[1]))
    draw.text((60, 60), WORDS, "black", font(45))
    thirds = wide.convert("L").reduce((1, 3)).filter(ImageFilter.Kernel((3, 3), [0] * 3 + [1] * 3 +
                                                                        [0] * 3))
    found = shares(preview(SPECTRA, Image.frombytes("RGB", SIZE, thirds.tobytes())))
    assert found[BLACK] > 0.99 * (1 - found[WHITE])


def test_marks_with_greys_are_two_steps_from_the_paper():
    image, _ = page()
    cover = write(image, "#b4b4b4", 30)
    assert inks_under(preview(GREYS, image), cover.point(lambda level: level == 255)) == {
        (85, 85, 85): 1}


def test_marks_that_are_faint_rules_are_dotted():
    image, draw = page()
    for y in (100, 201):
        draw.line((0, y, 799, y), "#dddddd")
    result = preview(PLAIN, image)
    assert [round(shade(result, (0, y, 800, y + 1))) for y in (99, 100, 201)] == [255, 128, 128]


def test_marks_are_not_made_of_the_edge_between_two_grounds():
    image, draw = page(size=(3200, 1920))
    draw.ellipse((400, 200, 2000, 1800), "#909090")
    result = preview(PLAIN, image)
    mostly_white = image.convert("L").reduce(4).point(lambda level: 205 < level < 255)
    assert inks_under(result, mostly_white) == {WHITE: 1}


@pytest.mark.parametrize("fill, colour, ink", [("#d1e7dd", "#0a3622", BLACK),
                                               ("#d03545", "white", WHITE)])
def test_grounds_include_a_badge(fill, colour, ink):
    image, draw = page()
    draw.rounded_rectangle((30, 37, 235, 57), 10, fill)
    cover = write(image, colour, 12)
    result = preview(PLAIN, image)
    assert inks_under(result, strokes(cover)) == {ink: 1}
    assert inks_under(result, beside_strokes(cover)).get(ink, 0) < 0.05


def test_grounds_include_a_gradient_and_a_scans_paper():
    grain = photograph((2400, 1440)).convert("L").effect_spread(200).resize(SIZE, Image.BOX)
    scan = Image.blend(gradient("#e4e4e4", "#eeeeee"), grain.convert("RGB"), 0.06)
    for image, colour, ink in ((gradient("#303f9f", "#8090c0"), "#f0f0f0", WHITE),
                               (scan, "#707070", BLACK)):
        cover = write(image, colour)
        result = preview(PLAIN, image)
        assert inks_under(result, strokes(cover)) == {ink: 1}
        assert inks_under(result, beside_strokes(cover)).get(ink, 0) < 0.05


@pytest.mark.parametrize("panel", [PLAIN, GREYS, SPECTRA])
def test_photos_are_diffused_and_no_more(panel):
    glow = Image.radial_gradient("L").resize(SIZE, Image.BILINEAR).point(
        lambda level: 12 + 230 * 0.975 ** level)
    for image in (photograph(), saved(glow, "JPEG"), gradient("black", "white")):
        assert not changed(preview(panel, image), preview(panel, image, "--dither=diffuse"))


@pytest.mark.parametrize("paper", ["white", "#e4e4e4", "#181818"])
def test_photos_in_a_page_change_nothing_else_whatever_their_share(paper):
    def with_photo(width):
        image, _ = page(paper)
        write(image, "#888888", at=(10, 10))
        image.paste(photograph((800, 430)).crop((0, 0, width, 430)), (0, 50))
        return preview(PLAIN, image)

    for width in (40, 200, 400, 600, 800):
        result = with_photo(width)
        assert not changed(result.crop((0, 0, 800, 50)), with_photo(0).crop((0, 0, 800, 50)))
        blurred = [image.convert("L").crop((0, 0, width, 430)).reduce(10)
                   for image in (result.crop((0, 50, 800, 480)), photograph((800, 430)))]
        assert ImageChops.difference(*blurred).getextrema()[1] < 24, width


def test_photos_include_a_small_piece_of_a_gradient():
    image, _ = page()
    piece = Image.linear_gradient("L").resize((14, 64)).crop((0, 20, 14, 44))
    image.paste(piece, (100, 100))
    assert abs(shade(preview(PLAIN, image), (100, 100, 114, 124)) - shade(piece)) < 12


@pytest.mark.parametrize("side", [131, 300, 700])
def test_photos_are_not_seen_in_a_code(side):
    image, _ = page(size=(2000, 1200))
    image.paste(modules().resize((side * 5 // 2,) * 2, Image.NEAREST), (50, 50))
    box = (20, 20, 20 + side, min(20 + side, 480))
    wanted = image.convert("L").resize((4000, 2400), Image.NEAREST).reduce(5).crop(box)
    result = preview(PLAIN, image).convert("L").crop(box)
    assert inks_under(result, wanted.point(lambda level: 20 < level < 100))[0] > 0.9
    assert inks_under(result, wanted.point(lambda level: 155 < level < 235))[255] > 0.9


@pytest.mark.parametrize("paper, fill, plain", [
    ("#e6e6e6", "#b0b0b0", 255), ("white", "#e0e0e0", 255), ("#202428", "#505050", 0)])
def test_paper_is_plain_and_fills_keep_their_tone(paper, fill, plain):
    image, draw = page(paper)
    draw.rectangle((100, 100, 299, 299), fill)
    result = preview(PLAIN, image)
    assert shade(result, (320, 0, 800, 480)) == plain
    assert abs(shade(result, (104, 104, 296, 296)) - shade(image, (104, 104, 296, 296))) < 3
    assert abs(shade(preview(PLAIN, page(paper)[0])) - shade(page(paper)[0])) < 3


@pytest.mark.parametrize("panel", [PLAIN, GREYS, SPECTRA])
def test_patterns_keep_a_changed_digit_local(panel):
    def with_digit(digit, base, size):
        image = base.copy()
        image.paste(photograph((200, 150)), (560, 300))
        cover, draw = page("black")
        draw.text((300, 60), digit, "white", font(size))
        image.paste("#202020", None, cover.convert("L"))
        return image

    for base in (dashboard(*SIZE), page("#b8c4d0")[0], gradient("#a0b0ff", "#e0d0a0")):
        write(base, "black", at=(20, 440))
        for size in (16, 60, 200):
            for scale in (1, 1.5):
                pair = [with_digit(digit, base, size) for digit in "18"]
                left, top, right, bottom = changed(*pair)
                box = changed(*(preview(panel, image.resize((int(800 * scale), int(480 * scale))))
                                for image in pair))
                assert (box[0] >= left - 16 and box[1] >= top - 16 and box[2] <= right + 16 and
                        box[3] <= bottom + 16), (size, scale)
