# SPDX-License-Identifier: GPL-2.0-only
"""QEMU. The guest's memory is a file of ours: the root goes in there, and results come out."""

import os
import subprocess
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path
from typing import BinaryIO

from . import devicetree, record
from .cache import CHECKOUT, RigError, cached, run
from .kernels import Kernel

# Offsets into the memory. The kernel gets the first GiB, and the PC's firmware the very end.
RECORDS = 1 << 30
ROOT = RECORDS + (128 << 20)
ROOT_SIZE = 1920 << 20
SECTION = 128 << 20
MEMORY = ROOT + ROOT_SIZE + (256 << 20)
RAM_BASE = {"arm64": 1 << 30, "amd64": 0}
VIRT = ["qemu-system-aarch64", "-M", "virt", "-cpu", "cortex-a53"]


def base_tree(cores: int = 1) -> devicetree.Node:
    board = CHECKOUT / "tests/guest/board.dtsi"

    def build(folder: Path) -> None:
        run([*VIRT, "-smp", str(cores), "-nodefaults", "-display", "none", "-M",
             "dumpdtb=virt.dtb"], folder)
        source = run(["dtc", "-q", "-I", "dtb", "virt.dtb"], folder) + board.read_text()
        (folder / "base.dts").write_text(source)
        run(["dtc", "-q", "-@", "-o", "base.dtb", "base.dts"], folder)

    folder = cached(f"devicetree-{cores}", [board, run([VIRT[0], "--version"])], build)
    return devicetree.parse((folder / "base.dtb").read_bytes())


def _root_node(size: int) -> devicetree.Node:
    root = devicetree.Node("root", {"compatible": b"pmem-region\0", "volatile": b""})
    for index, cell in enumerate((0, RAM_BASE["arm64"] + ROOT, 0, size)):
        root.set_cell("reg", 4 * index, cell)
    return root


def _load(memory: int, image: Path) -> None:
    """Copies an image's data, but not its holes."""
    with open(image, "rb") as file:
        source, at, size = file.fileno(), 0, image.stat().st_size
        if size > ROOT_SIZE:
            raise RigError(f"{image} does not fit into the guest's memory")
        while True:
            try:
                at = os.lseek(source, at, os.SEEK_DATA)
            except OSError:
                return
            os.lseek(memory, ROOT + at, os.SEEK_SET)
            at += os.sendfile(memory, source, at, os.lseek(source, at, os.SEEK_HOLE) - at)


@dataclass(frozen=True)
class Outcome:
    status: int | None  # None if the guest died before the script had ended
    records: list[record.Record]


@dataclass(frozen=True)
class Machine:
    kernel: Kernel
    image: Path
    initramfs: bytes
    tree: devicetree.Node | None
    arguments: list[str]
    cores: int = 1  # more than one gives up instruction-counted time
    gpu: bool = False

    def _command(self, memory: int, folder: Path, log: Path) -> list[str | Path]:
        command: list[str | Path]
        size = self.image.stat().st_size + -self.image.stat().st_size % SECTION
        if self.tree:
            tree = replace(self.tree, children=[*self.tree.children, _root_node(size)])
            (folder / "tree.dtb").write_bytes(devicetree.flatten(tree))
            command = [*VIRT, "-dtb", folder / "tree.dtb"]
            bus, arguments = "device", ["console=ttyAMA0", f"mem={RECORDS}"]
        else:
            command = ["qemu-system-x86_64", "-cpu", "max"]
            bus, arguments = "pci", ["console=ttyS0", f"memmap={ROOT - RECORDS}${RECORDS}",
                                     f"memmap={size}!{ROOT}"]
        arguments += ["panic=-1", "loglevel=7", "mitigations=off", "cryptomgr.notests",
                      "nokaslr", "norandmaps",  # QEMU translates code anew at each address
                      f"epd_emulator.records={RAM_BASE[self.kernel.arch] + RECORDS}"]
        if self.cores > 1:
            arguments.append("epd_emulator.wall_time=1")
        (folder / "initramfs").write_bytes(self.initramfs)
        command += ["-smp", str(self.cores)] if self.cores > 1 else ["-icount", "shift=0,sleep=off"]
        if self.gpu:
            command += ["-global", "virtio-mmio.force-legacy=false",
                        "-device", f"virtio-gpu-{bus},xres=320,yres=240"]
        return command + [
            "-nodefaults", "-display", "none", "-no-reboot", "-rtc", "clock=vm",
            "-m", f"{MEMORY}B", "-M", "memory-backend=ram", "-object",
            f"memory-backend-file,id=ram,size={MEMORY},mem-path=/proc/self/fd/{memory},share=on",
            "-kernel", self.kernel.image(), "-initrd", folder / "initramfs",
            "-append", " ".join(arguments + self.arguments), "-serial", f"file:{log}",
            "-device", f"virtio-serial-{bus}", "-chardev", "stdio,id=script,signal=on",
            "-device", "virtconsole,chardev=script"]

    def run(self, out: Path, panels: int, console: BinaryIO | None, timeout: int | None) -> Outcome:
        """Fills out with the script's working directory, and the kernel's log."""
        with tempfile.TemporaryDirectory() as name, open(os.memfd_create("guest"), "r+b") as ram:
            folder, memory = Path(name), ram.fileno()
            ram.truncate(MEMORY)
            _load(memory, self.image)
            try:
                subprocess.run(self._command(memory, folder, folder / "log"), pass_fds=[memory],
                               stdin=subprocess.DEVNULL, stdout=console, timeout=timeout,
                               check=True)
            except subprocess.TimeoutExpired:
                with open(folder / "log", "a") as log:
                    log.write(f"\nrig: stopped after {timeout} s\n")
            except subprocess.CalledProcessError as error:
                raise RigError(f"QEMU failed with status {error.returncode}") from None

            subprocess.run(["debugfs", "-c", "-R", f"rdump /srv {folder}",
                            f"/proc/self/fd/{memory}?offset={ROOT}"],
                           pass_fds=[memory], capture_output=True)
            if (folder / "srv/out").exists():
                run(["cp", "-dRf", f"{folder}/srv/out/.", out])
            (out / "dmesg.txt").write_text((folder / "log").read_text(errors="replace"))

            status = folder / "srv/status"
            records = [record.Record.parse(os.pread(memory, record.SIZE, RECORDS + i * record.SIZE))
                       for i in range(panels)]
            return Outcome(int(status.read_text()) if status.exists() else None,
                           [found for found in records if found])
