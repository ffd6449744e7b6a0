# SPDX-License-Identifier: GPL-2.0-only
"""Flattened devicetrees, and overlays with parameters as the Raspberry Pi's loader applies them."""

import re
import struct
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

import libfdt  # type: ignore[import-not-found]

from .cache import RigError

WORDS = {"y": 1, "yes": 1, "on": 1, "true": 1, "n": 0, "no": 0, "off": 0, "false": 0}


class UnknownParameter(RigError):
    pass


@dataclass
class Node:
    name: str
    properties: dict[str, bytes] = field(default_factory=dict)
    children: list["Node"] = field(default_factory=list)

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def child(self, name: str) -> "Node | None":
        return next((child for child in self.children if child.name == name), None)

    def at(self, path: str) -> "Node":
        """A node of this root, by a path that may begin with an alias."""
        first, *rest = path.split("/")
        node: Node | None = self.at(self.at("/aliases").text(first)) if first else self
        for name in filter(None, rest):
            node = node.child(name) if node else None
        if not node:
            raise RigError(f"the devicetree has no {path}")
        return node

    def by_phandle(self, phandle: int) -> "Node | None":
        return next((n for n in self.walk() if n.cells("phandle") == [phandle]), None)

    def strings(self, name: str) -> list[str]:
        return self.properties[name][:-1].decode().split("\0")

    def text(self, name: str) -> str:
        return self.strings(name)[0]

    def cells(self, name: str) -> list[int]:
        return [cell for cell, in struct.iter_unpack(">I", self.properties.get(name, b""))]

    def cell(self, name: str, offset: int) -> int:
        return int.from_bytes(self.properties[name][offset:offset + 4], "big")

    def set_cell(self, name: str, offset: int, value: int) -> None:
        old = self.properties.get(name, b"").ljust(offset + 4, b"\0")
        self.properties[name] = old[:offset] + struct.pack(">I", value % 2**32) + old[offset + 4:]

    def merge(self, other: "Node") -> None:
        self.properties.update(other.properties)
        for child in other.children:
            mine = self.child(child.name)
            if mine:
                mine.merge(child)
            else:
                self.children.append(child)


def parse(blob: bytes) -> Node:
    tree = libfdt.Fdt(blob)

    def read(offset: int) -> Node:
        node = Node(tree.get_name(offset))
        at = tree.first_property_offset(offset, libfdt.QUIET_NOTFOUND)
        while at >= 0:
            found = tree.get_property_by_offset(at)
            node.properties[found.name] = bytes(found)
            at = tree.next_property_offset(at, libfdt.QUIET_NOTFOUND)
        at = tree.first_subnode(offset, libfdt.QUIET_NOTFOUND)
        while at >= 0:
            node.children.append(read(at))
            at = tree.next_subnode(at, libfdt.QUIET_NOTFOUND)
        return node

    return read(0)


def flatten(root: Node) -> bytes:
    writer = libfdt.FdtSw()
    writer.finish_reservemap()

    def write(node: Node) -> None:
        with writer.add_node(node.name):
            for name, value in node.properties.items():
                writer.property(name, value)
            for child in node.children:
                write(child)

    write(root)
    return bytes(writer.as_fdt().as_bytearray())


def _relocate(base: Node, overlay: Node) -> None:
    """Moves the overlay's phandles clear of the base's, and points it at the base's labels."""
    shift = max(max(node.cells("phandle"), default=0) for node in base.walk())

    def local(node: Node, fixups: Node) -> None:
        for name in fixups.properties:
            for offset in fixups.cells(name):
                node.set_cell(name, offset, node.cell(name, offset) + shift)
        for child in fixups.children:
            local(node.at(f"/{child.name}"), child)

    for node in overlay.walk():
        if "phandle" in node.properties:
            node.set_cell("phandle", 0, node.cell("phandle", 0) + shift)
    local(overlay, overlay.at("/__local_fixups__"))

    symbols, fixups = base.at("/__symbols__"), overlay.at("/__fixups__")
    for label in fixups.properties:
        if label not in symbols.properties:
            raise RigError(f"the base devicetree has no label '{label}'")
        for place in fixups.strings(label):
            path, name, offset = place.split(":")
            phandle = base.at(symbols.text(label)).cell("phandle", 0)
            overlay.at(path).set_cell(name, int(offset), phandle)


def number(value: str) -> int:
    try:
        return WORDS[value] if value in WORDS else int(value, 0)
    except ValueError:
        raise RigError(f"'{value}' is neither a number nor on or off") from None


def _assign(node: Node, name: str, kind: str, value: str) -> None:
    if not kind:
        node.properties[name] = value.replace("\\0", "\0").encode() + b"\0"
    elif kind in "?!":
        node.properties.pop(name, None)
        if bool(number(value)) == (kind == "?"):
            node.properties[name] = b""
    elif name == "reg":
        node.name = f"{node.name.split('@')[0]}@{number(value):x}"
        if name in node.properties:
            node.set_cell(name, 0, number(value))
    else:
        node.set_cell(name, int(kind[1:]), number(value))


def _override(overlay: Node, parameter: str) -> None:
    key, given, argument = parameter.partition("=")
    data = overlay.at("/__overrides__").properties.get(key)
    if data is None:
        raise UnknownParameter(f"the overlay has no parameter '{key}'")
    while data:
        target = overlay.by_phandle(int.from_bytes(data[:4], "big"))
        raw, _, data = data[4:].partition(b"\0")
        if not target:
            for sign, index in re.findall(r"([+-])(\d+)", raw.decode()):
                body = overlay.at(f"/fragment@{index}").children[0]
                body.name = "__overlay__" if sign == "+" else "__dormant__"
            continue
        place, literal, value = raw.decode().partition("=")
        if not literal:
            value = argument if given else "true"
        elif not value:
            value, data = str(int.from_bytes(data[:4], "big")), data[4:]
        name = re.split("[:?!]", place)[0]
        _assign(target, name, place[len(name):], value)


def apply(base: Node, blob: bytes, parameters: Iterable[str]) -> list[str]:
    """Like the firmware, skips parameters that the overlay does not have, and returns them."""
    overlay, unknown = parse(blob), []
    _relocate(base, overlay)
    for parameter in parameters:
        try:
            _override(overlay, parameter)
        except UnknownParameter:
            unknown.append(parameter)
    for fragment in overlay.children:
        body = fragment.child("__overlay__")
        if not body or not fragment.name.startswith("fragment"):
            continue
        target = (base.by_phandle(fragment.cell("target", 0)) if "target" in fragment.properties
                  else base.at(fragment.text("target-path")))
        if not target:
            raise RigError(f"the target of {fragment.name} is missing")
        body.properties.pop("phandle", None)  # as the firmware does
        target.merge(body)
    return unknown
