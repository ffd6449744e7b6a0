# SPDX-License-Identifier: GPL-2.0-only
"""QEMU. The guest's memory is a file of ours: the root goes in there, and results come out."""

import os
import signal
import subprocess
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path
from typing import BinaryIO

from . import devicetree, record
from .boards import BOARDS
from .cache import CHECKOUT, RigError, cached, run
from .kernels import Kernel

# Offsets into the memory. The kernel gets the first GiB. The panels' records and the root file
# system follow, and the PC's firmware gets the very end.
RECORDS = 1 << 30
ROOT_SIZE = 1920 << 20
SECTION = 128 << 20
FIRMWARE = 256 << 20
RAM_BASE = {"arm64": 1 << 30, "amd64": 0}
VIRT = ["qemu-system-aarch64", "-M", "virt", "-cpu", "cortex-a53"]
COUNTED_TIME = ["-icount", "shift=0,sleep=off"]
# A guest that hangs while it is idle uses no CPU time. It gets this many times its limit.
PATIENCE = 10


def base_tree(cores: int = 1, board: str = "own") -> devicetree.Node:
    parts = [CHECKOUT / "tests/guest" / name for name in ("board.dtsi", *BOARDS[board].trees)]

    def build(folder: Path) -> None:
        run([*VIRT, "-smp", str(cores), "-nodefaults", "-display", "none", "-M",
             "dumpdtb=virt.dtb"], folder)
        source = run(["dtc", "-q", "-I", "dtb", "virt.dtb"], folder)
        (folder / "base.dts").write_text(source + "".join(part.read_text() for part in parts))
        run(["dtc", "-q", "-@", "-o", "base.dtb", "base.dts"], folder)

    folder = cached(f"devicetree-{board}-{cores}", [*parts, run([VIRT[0], "--version"])], build)
    return devicetree.parse((folder / "base.dtb").read_bytes())


def _in_sections(size: int) -> int:
    return size + -size % SECTION


def _root_node(start: int, size: int) -> devicetree.Node:
    root = devicetree.Node("root", {"compatible": b"pmem-region\0", "volatile": b""})
    for index, cell in enumerate((0, RAM_BASE["arm64"] + start, 0, size)):
        root.set_cell("reg", 4 * index, cell)
    return root


def _load(memory: int, start: int, image: Path) -> None:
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
            os.lseek(memory, start + at, os.SEEK_SET)
            at += os.sendfile(memory, source, at, os.lseek(source, at, os.SEEK_HOLE) - at)


def _run_qemu(command: list[str | Path], log: Path, timeout: int | None,
              console: BinaryIO | None = None, pass_fds: tuple[int, ...] = ()) -> None:
    """The timeout counts CPU time, so that a busy host does not make a guest fail."""
    limit = ["prlimit", f"--cpu={timeout}"] if timeout else []
    try:
        status = subprocess.run([*limit, *command], pass_fds=pass_fds, stdin=subprocess.DEVNULL,
                                stdout=console, timeout=timeout and PATIENCE * timeout).returncode
    except subprocess.TimeoutExpired:
        status = -signal.SIGKILL

    if timeout and status == -signal.SIGKILL:
        with open(log, "a") as file:
            file.write(f"\nrig: stopped; the limit was {timeout} s of CPU time\n")
    elif status:
        raise RigError(f"QEMU failed with status {status}")


def boot_bare(kernel: Kernel, initramfs: bytes, arguments: str, log: Path, timeout: int) -> None:
    """An arm64 kernel with nothing but an initramfs and its log."""
    with tempfile.NamedTemporaryFile() as archive:
        archive.write(initramfs)
        archive.flush()
        _run_qemu([*VIRT, *COUNTED_TIME, "-m", "256M", "-nodefaults", "-display", "none",
                   "-no-reboot", "-kernel", kernel.image(), "-initrd", archive.name,
                   "-append", f"console=ttyAMA0 panic=-1 {arguments}", "-serial", f"file:{log}"],
                  log, timeout)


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
    panels: int
    cores: int = 1  # they take turns, unless the guest is on the host's clock
    gpu: bool = False
    host_clock: bool = False  # faster with two cores, but then no test may depend on time

    @property
    def _root(self) -> int:
        return RECORDS + _in_sections(self.panels * record.SIZE)

    @property
    def _memory(self) -> int:
        return self._root + ROOT_SIZE + FIRMWARE

    def _command(self, memory: int, folder: Path, log: Path) -> list[str | Path]:
        command: list[str | Path]
        root, size = self._root, _in_sections(self.image.stat().st_size)
        if self.tree:
            tree = replace(self.tree, children=[*self.tree.children, _root_node(root, size)])
            (folder / "tree.dtb").write_bytes(devicetree.flatten(tree))
            command = [*VIRT, "-dtb", folder / "tree.dtb"]
            bus, arguments = "device", ["console=ttyAMA0", f"mem={RECORDS}"]
        else:
            command = ["qemu-system-x86_64", "-cpu", "max"]
            bus, arguments = "pci", ["console=ttyS0", f"memmap={root - RECORDS}${RECORDS}",
                                     f"memmap={size}!{root}"]
        arguments += ["panic=-1", "loglevel=7", "mitigations=off", "cryptomgr.notests",
                      "nokaslr", "norandmaps",  # QEMU translates code anew at each address
                      f"epd_emulator.records={RAM_BASE[self.kernel.arch] + RECORDS}"]
        if self.host_clock:
            arguments.append("epd_emulator.host_clock=1")
        else:
            command += COUNTED_TIME
        if self.cores > 1:
            command += ["-smp", str(self.cores)]
            arguments.append("epd_emulator.several_cpus=1")
        (folder / "initramfs").write_bytes(self.initramfs)
        if self.gpu:
            command += ["-global", "virtio-mmio.force-legacy=false",
                        "-device", f"virtio-gpu-{bus},xres=320,yres=240"]
        return command + [
            "-nodefaults", "-display", "none", "-no-reboot", "-rtc", "clock=vm",
            "-m", f"{self._memory}B", "-M", "memory-backend=ram", "-object",
            f"memory-backend-file,id=ram,size={self._memory},share=on,"
            f"mem-path=/proc/self/fd/{memory}",
            "-kernel", self.kernel.image(), "-initrd", folder / "initramfs",
            "-append", " ".join(arguments + self.arguments), "-serial", f"file:{log}",
            "-device", f"virtio-serial-{bus}", "-chardev", "stdio,id=script,signal=on",
            "-device", "virtconsole,chardev=script"]

    def run(self, out: Path, console: BinaryIO | None, timeout: int | None) -> Outcome:
        """Fills out with the script's working directory, and the kernel's log."""
        with tempfile.TemporaryDirectory() as name, open(os.memfd_create("guest"), "r+b") as ram:
            folder, memory = Path(name), ram.fileno()
            ram.truncate(self._memory)
            _load(memory, self._root, self.image)
            _run_qemu(self._command(memory, folder, folder / "log"), folder / "log", timeout,
                      console, (memory,))

            subprocess.run(["debugfs", "-c", "-R", f"rdump /srv {folder}",
                            f"/proc/self/fd/{memory}?offset={self._root}"],
                           pass_fds=[memory], capture_output=True)
            if (folder / "srv/out").exists():
                run(["cp", "-dRf", f"{folder}/srv/out/.", out])
            (out / "dmesg.txt").write_text((folder / "log").read_text(errors="replace"))

            status = folder / "srv/status"
            records = [record.Record.read(memory, RECORDS + i * record.SIZE)
                       for i in range(self.panels)]
            return Outcome(int(status.read_text()) if status.exists() else None,
                           [found for found in records if found])
