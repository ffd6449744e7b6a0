# SPDX-License-Identifier: GPL-2.0-only
"""For both libraries."""


def pack(values, width, depth):
    """Rows are padded to a byte, and the first pixel is in the top bits."""
    packed, count = [], 8 // depth
    for start in range(0, len(values), width):
        row = bytes(values[start:start + width]) + bytes(-width % count)
        number = sum(int.from_bytes(row[place::count], "big") << 8 - depth * (place + 1)
                     for place in range(count))
        packed += number.to_bytes(len(row) // count, "big")
    return packed
