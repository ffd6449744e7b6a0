# SPDX-License-Identifier: GPL-2.0-only
"""Runs groups of tests side by side, and reports them."""

import os
import re
import shutil
import time
import traceback
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace

from rig.cache import CHECKOUT, RigError
from rig.guest import Guest

SYSTEM = CHECKOUT / "tests/system"
# Overlay parameters that change a mode, so that no library runs it.
OWN_MODES = {"vcom", "firmware", "otp_waveform", "external_sensor", "sensor_offset"}
ALARMS = re.compile(r".*(WARNING:|BUG:|UBSAN:|Oops|Kernel panic|blocked for more|"
                    r"kmemleak: \d+ new|rig: stopped).*")


@dataclass(frozen=True)
class Result:
    name: str
    failure: str | None = None


def attempt(name, check, *arguments):
    """Runs a function that asserts, as one test."""
    try:
        check(*arguments)
    except (AssertionError, RigError) as error:
        return Result(name, str(error) or traceback.format_exc())
    return Result(name)


def boot(guest, out, timeout):
    """Returns the outcome, and what the script printed."""
    out.mkdir(parents=True, exist_ok=True)
    log = out.with_name(f"{out.name}.txt")
    with open(log, "wb") as console:
        outcome = guest.run(out, console, timeout)
    return outcome, log.read_text(errors="replace")


def check_ending(outcome, out):
    """What no test may leave behind, up to and through the power-off."""
    log = (out / "dmesg.txt").read_text()
    alarm = ALARMS.search(log)
    assert not alarm, f"{alarm[0]} (see {out}/dmesg.txt)"
    assert outcome.status == 0 and "reboot: Power down" in log, f"see {out}/dmesg.txt"
    for record in outcome.records:
        assert not record.broken_rules(), record.broken_rules()[0]


def check_asleep(outcome, out):
    assert outcome.records, "no panel left a trace"
    for record in outcome.records:
        sent = re.findall(r"^\d+ (cmd \w+|data \w+)$", record.trace[-2000:], re.M)[-2:]
        assert sent in (["cmd 10", "data 01"], ["cmd 07", "data a5"]), f"ended with {sent}"


def failure(found):
    """From what a test printed, and its status."""
    if not found:
        return "did not run"
    if found[2] == "0":
        return None
    return f"{found[1][-1500:].strip()}\n({f'status {found[2]}' if found[2] else 'did not end'})"


@dataclass(frozen=True)
class Boot:
    """One guest, and tests from one file of tests/system: "NAME" on each panel, or "NAME:0,2"."""

    name: str
    file: str
    tests: list
    guest: Guest
    checks: list = field(default_factory=list)  # on the host afterwards, given outcome and folder
    fault_free: bool = False  # so its traces must end in deep sleep, and can be checked again
    has_twins: bool = False  # its refreshes are the libraries' own, although it has faults
    timeout: int = 600

    def cases(self):
        for entry in self.tests:
            test, _, which = entry.partition(":")
            for index in map(int, which.split(",")) if which else range(len(self.guest.panels)):
                yield test, self.guest.panels[index]

    def __call__(self, folder):
        out = folder / self.name
        script = (SYSTEM / "lib.sh").read_text() + (SYSTEM / f"{self.file}.sh").read_text()
        if self.fault_free:
            script += "mkdir pictures; export PICTURES=pictures\n"
        script += "".join(f"run {test} {panel.device} {panel.rotation}\n"
                          for test, panel in self.cases())
        outcome, printed = boot(replace(self.guest, script=script), out, self.timeout)

        if self.fault_free:
            (out / "fault-free").touch()
        if self.fault_free or self.has_twins:
            (out / "default-modes").write_text("".join(
                f"panel{self.guest.suffix(panel)}.wire\n" for panel in self.guest.panels
                if not OWN_MODES & {word.partition("=")[0] for word in panel.parameters}))

        results = []
        for test, panel in self.cases():
            found = re.search(rf"^test {test} {panel.device}\n(.*?)(?:^status (\d+)$|\Z)", printed,
                              re.M | re.S)
            results.append(Result(f"{self.name}: {test} on {' '.join(panel.words[:1])}, "
                                  f"{panel.rotation} degrees, {panel.device}", failure(found)))
        for check in (check_ending, *([check_asleep] if self.fault_free else []), *self.checks):
            results.append(attempt(f"{self.name}: {check.__name__}", check, outcome, out))
        return results


def run_groups(groups, folder, verbose=False):
    """groups maps names to functions from a folder to results. Returns the exit status."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)

    def run(name):
        start = time.monotonic()
        try:
            results = groups[name](folder) or [Result(name, "ran no test")]
        except Exception as error:
            results = [Result(name, str(error) if isinstance(error, RigError)
                              else traceback.format_exc())]
        lines = [f"FAIL {r.name}\n     " + r.failure.strip().replace("\n", "\n     ") if r.failure
                 else f"ok   {r.name}" for r in results if r.failure or verbose]
        passed = sum(not result.failure for result in results)
        lines.append(f"{name}: {passed} of {len(results)} ok ({time.monotonic() - start:.0f} s)")
        print("\n".join(lines), flush=True)
        return results

    with ThreadPoolExecutor(min(os.cpu_count(), 4)) as pool:
        results = [result for group in pool.map(run, groups) for result in group]
    failed = sum(bool(result.failure) for result in results)
    print(f"The traces, pictures and logs are in {folder}")
    print(f"{len(results) - failed} passed, {failed} failed")
    return 1 if failed or not results else 0
