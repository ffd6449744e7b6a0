# SPDX-License-Identifier: GPL-2.0-only
"""Pictures for epdctl's tests, saved in the ways that people save them."""

import io
import struct
import zlib

from PIL import Image, ImageDraw, ImageOps

SIZE = (296, 128)
EXIF_ORIENTATION = 0x112


def picture():
    """Black and white in blocks of 8 x 8, which JPEG keeps, and unlike any turn of itself."""
    image = Image.new("L", SIZE, 255)
    for box in ((0, 0, 95, 15), (0, 0, 15, 63), (160, 48, 207, 95), (280, 120, 295, 127)):
        ImageDraw.Draw(image).rectangle(box, 0)
    return image


def saved(image, kind, **options):
    buffer = io.BytesIO()
    image.save(buffer, kind, **options)
    return buffer.getvalue()


def grey_png(size, depth, interlaced, data):
    def chunk(kind, body):
        return struct.pack(">I", len(body)) + kind + body + struct.pack(">I",
                                                                        zlib.crc32(kind + body))

    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR",
                                         struct.pack(">IIB3xB", *size, depth, interlaced)) +
            chunk(b"IDAT", zlib.compress(data)) + chunk(b"IEND", b""))


def png(image, depth, interlaced):
    """Pillow writes neither 16 bits from 8 nor Adam7."""
    passes = [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2),
              (0, 1, 1, 2)] if interlaced else [(0, 0, 1, 1)]
    data = b"".join(
        b"\0" + b"".join(bytes([image.getpixel((x, y))] * (depth // 8))
                         for x in range(left, image.width, across))
        for left, top, across, down in passes for y in range(top, image.height, down))
    return grey_png(image.size, depth, interlaced, data)


def exact():
    grey = picture()
    black_on_nothing = Image.merge("LA", (Image.new("L", SIZE, 0), ImageOps.invert(grey)))
    keyed = grey.point(lambda value: value // 255).convert("P")
    keyed.putpalette([0, 0, 0, 40, 0, 0])
    files = {
        "png-1": saved(grey.convert("1"), "PNG"), "png-grey": saved(grey, "PNG"),
        "png-palette": saved(grey.convert("P"), "PNG"), "png-16": png(grey, 16, False),
        "png-interlaced": png(grey, 8, True), "png-grey-alpha": saved(black_on_nothing, "PNG"),
        "png-alpha": saved(black_on_nothing.convert("RGBA"), "PNG"),
        "png-keyed": saved(keyed, "PNG", transparency=1),
        "jpeg": saved(grey.convert("RGB"), "JPEG", quality=100),
        "jpeg-progressive": saved(grey, "JPEG", quality=100, progressive=True),
        "jpeg-cmyk": saved(grey.convert("CMYK"), "JPEG", quality=100),
        "bmp-1": saved(grey.convert("1"), "BMP"), "bmp": saved(grey.convert("RGB"), "BMP"),
        "gif": saved(grey, "GIF", save_all=True, append_images=[ImageOps.invert(grey)]),
        "gif-keyed": saved(keyed, "GIF", transparency=1, optimize=False),
        "pbm": saved(grey.convert("1"), "PPM"), "pgm": saved(grey, "PPM"),
        "ppm": saved(grey.convert("RGB"), "PPM"),
        "pgm-text": b"P2\n# a comment\n296 128\n255\n" + b"".join(b"%d\n" % v
                                                                  for v in grey.tobytes()),
    }
    for orientation, stored in ((3, grey.rotate(180)), (5, grey.transpose(Image.TRANSPOSE)),
                                (6, grey.rotate(90, expand=True)),
                                (8, grey.rotate(270, expand=True))):
        exif = Image.Exif()
        exif[EXIF_ORIENTATION] = orientation
        files[f"jpeg-exif-{orientation}"] = saved(stored, "JPEG", quality=100, exif=exif)
    return files


def huge():
    jpeg, gif, bmp = (bytearray(saved(picture(), kind)) for kind in ("JPEG", "GIF", "BMP"))
    struct.pack_into(">HH", jpeg, jpeg.index(b"\xff\xc0") + 5, 10001, 10000)
    struct.pack_into("<HH", gif, 6, 10001, 10000)
    struct.pack_into("<HH", gif, gif.index(b"," + bytes(4) + struct.pack("<HH", *SIZE)) + 5,
                     10001, 10000)
    struct.pack_into("<II", bmp, 18, 10001, 10000)
    return {"png": grey_png((10001, 10000), 1, False, bytes(1252 * 10000)), "jpeg": bytes(jpeg),
            "gif": bytes(gif), "bmp": bytes(bmp), "pbm": b"P4 10001 10000\n" + bytes(1000)}


def files():
    whole = exact()
    groups = {
        "exact": whole, "huge": huge(),
        "truncated": {f"{name}-{tenths}": whole[name][:len(whole[name]) * tenths // 10]
                      for name in ("png-grey", "png-interlaced", "jpeg", "jpeg-progressive", "bmp",
                                   "gif-keyed", "pbm", "ppm", "pgm-text") for tenths in (1, 6, 9)},
        "scaled": {"large": saved(Image.new("L", (1600, 1600), 64), "JPEG"),
                   "small": saved(picture().resize((37, 16), Image.NEAREST), "PNG")},
    }
    return {"samples/exact.pbm": saved(picture().rotate(90, expand=True).convert("1"), "PPM"),
            **{f"samples/{group}/{name}": data
               for group, members in groups.items() for name, data in members.items()}}


def check_scaled(outcome, out):
    def upright(name):
        return Image.open(out / f"scaled-{name}.pbm").rotate(-90, expand=True).convert("L")

    assert upright("small").tobytes() == picture().tobytes(), "enlarged, it lost its edges"
    box = ImageOps.invert(upright("large")).getbbox()
    assert box == (84, 0, 212, 128), f"a square went to {box}"
    shade = sum(upright("large").crop(box).tobytes()) / 128 / 128
    assert 61 < shade < 67, f"a grey of 64 came out as {shade}"
