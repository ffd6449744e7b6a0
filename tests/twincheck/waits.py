# SPDX-License-Identifier: GPL-2.0-only
"""A trace's delays, held against the least that every library makes."""

from collections.abc import Iterator
from pathlib import Path

import proven
from wire import BadTrace, Event, Trace

TABLE = Path(__file__).resolve().parent / "waits.txt"
STEPS = {
    "supply": "ms from supply on to the last reset pulse",
    "pulses": "reset pulses in a row",
    "pulse": "ms in reset",
    "between": "ms between reset pulses",
    "reset": "ms after a reset",
    "rereset": "ms after the reset of a chip that was awake",
    "reset+": "ms after a reset and BUSY's release",
    "command": "ms of idling before each command",
    "off": "ms from the last command to supply off",
}
POLL = ("cmd", "71")  # some libraries send it while they wait for BUSY


def describe(step: str) -> str:
    busy = " and BUSY's release" if step.endswith("+") else ", or until BUSY's release"
    return STEPS.get(step, f"ms after command {step[:2]}{busy}")


def table(panel: str) -> dict[str, int]:
    for line in TABLE.read_text().splitlines():
        name, *entries = line.split()
        if name == panel:
            return {step: int(least) for step, least in (entry.split("=") for entry in entries)}
    raise BadTrace(f"{TABLE.name} has no line for {panel}")


def measure(trace: Trace) -> Iterator[tuple[str, float]]:
    """Each step of the trace by its name in the table, with its milliseconds or its count."""
    sleep = f"{proven.chip(trace.panel).SLEEP:02x}"
    last = Event("start", "", 0, 0)
    command: Event | None = None  # the last one since the supply came
    supplied: int | None = None  # when that was, until the first command
    ready = fell = pulses = 0
    for event in trace.events:
        now, edge = event.began, (event.kind, event.word)
        if event.kind == "ready":
            ready = now
        if event.kind not in ("cmd", "reset", "power") or edge == POLL:
            continue
        gap, idle = (now - last.micros) / 1000, (now - max(last.micros, ready)) / 1000

        if last.kind == "cmd":
            yield f"{last.word.lower()}+", idle
            if ready <= last.micros:
                yield last.word.lower(), gap
        if event.kind == "cmd":
            yield "command", idle
            if pulses:
                yield "pulses", pulses
                yield "rereset" if command and command.word != sleep else "reset", gap
                yield "reset+", idle
            if supplied is not None:
                yield "supply", ((fell if pulses else now) - supplied) / 1000
            command, supplied, pulses = event, None, 0
        elif edge == ("reset", "0"):
            if pulses:
                yield "between", gap
            fell, pulses = now, pulses + 1
        elif edge == ("reset", "1") and pulses:
            yield "pulse", (now - fell) / 1000
        elif edge == ("power", "1"):
            supplied = now
        elif edge == ("power", "0") and command:
            yield "off", (now - command.micros) / 1000
            command = None
        last = event


def problems(trace: Trace) -> list[str]:
    """One entry for each step that falls short, with its worst case."""
    least = table(trace.panel)
    least.setdefault("rereset", least.get("reset", 0))
    short: dict[str, float] = {}
    for step, value in measure(trace):
        if step in least and value < short.get(step, least[step]):
            short[step] = value
    return [f"{describe(step)}: {got:.7g}, less than {least[step]}" for step, got in short.items()]
