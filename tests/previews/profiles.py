# SPDX-License-Identifier: GPL-2.0-only
"""Small ICC profiles, written out as ICC.1:2001-04 has them."""

import itertools
import struct


def xyz(*numbers):
    return b"XYZ \0\0\0\0" + struct.pack(">3i", *(round(65536 * number) for number in numbers))


def gamma(power):
    return b"curv\0\0\0\0" + struct.pack(">IH2x", 1, round(256 * power))


D50 = xyz(0.9642, 1, 0.8249)


def profile(kind, space, connection, **tags):
    tags["wtpt"] = D50
    table, data, start = struct.pack(">I", len(tags)), b"", 132 + 12 * len(tags)
    for name, body in tags.items():
        table += struct.pack(">4sII", name.encode(), start + len(data), len(body))
        data += body
    return struct.pack(">I4xI4s4s4s12x4s28x12s48x", start + len(data), 0x02100000, kind, space,
                       connection, b"acsp", D50[8:]) + table + data


ADOBE_RGB = profile(b"mntr", b"RGB ", b"XYZ ", rXYZ=xyz(0.6097, 0.3111, 0.0195),
                    gXYZ=xyz(0.2053, 0.6257, 0.0609), bXYZ=xyz(0.1492, 0.0632, 0.7445),
                    rTRC=gamma(2.2), gTRC=gamma(2.2), bTRC=gamma(2.2))
LINEAR_GREY = profile(b"mntr", b"GRAY", b"XYZ ", kTRC=gamma(1))
# A press whose cyan ink prints black, and whose other inks print nothing.
CYAN_IS_BLACK = profile(b"prtr", b"CMYK", b"Lab ", A2B0=(
    b"mft1\0\0\0\0\4\3\2\0" + struct.pack(">9i", 65536, 0, 0, 0, 65536, 0, 0, 0, 65536) +
    bytes(range(256)) * 4 +
    b"".join(bytes([0 if inks[0] else 255, 128, 128])
             for inks in itertools.product((0, 1), repeat=4)) + bytes(range(256)) * 3))
