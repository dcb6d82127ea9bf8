"""Runs whole processes under limits on time and memory."""

import os
import signal
import statistics
import subprocess
import tempfile
import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass

# A command is run again only while that is cheap.
REPEAT_BELOW_SECONDS = 2.0


@dataclass(frozen=True)
class Limits:
    seconds: float
    megabytes: int
    repeats: int


@dataclass(frozen=True)
class Command:
    arguments: Sequence[str]
    good_statuses: Sequence[int] = (0,)


@dataclass(frozen=True)
class Measurement:
    seconds: float
    megabytes: float
    failure: str = ""  # Empty if the command finished.


def run_once(command: Command, limits: Limits) -> Measurement:
    # GNU time starts the command, since a child of this process would inherit its peak memory.
    with tempfile.NamedTemporaryFile("r") as usage:
        meter = ["/usr/bin/time", "-f", "%M", "-o", usage.name, "prlimit", f"--as={limits.megabytes << 20}", "--core=0"]
        start = time.perf_counter()
        with subprocess.Popen(
            [*meter, *command.arguments],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
        ) as process:
            # wait(timeout) polls, which would round the short times up.
            watchdog = threading.Timer(limits.seconds, stop, [process])
            watchdog.start()
            try:
                status = process.wait()
                seconds = time.perf_counter() - start
            finally:
                watchdog.cancel()
                stop(process)
        if seconds >= limits.seconds:
            return Measurement(limits.seconds, 0, "timeout")
        failure = "" if status in command.good_statuses else f"status {status}"
        return Measurement(seconds, int(usage.read().split()[-1]) / 1024, failure)


def stop(process: "subprocess.Popen[bytes]") -> None:
    if process.returncode is None:
        try:
            os.killpg(process.pid, signal.SIGKILL)
        except ProcessLookupError:
            pass


def run_in_turn(commands: Sequence[Command], limits: Limits) -> list[Measurement]:
    """The median time and the peak memory of each. They alternate, so that a busy spell slows all of them."""
    runs = [[run_once(command, limits)] for command in commands]
    for _ in range(1, limits.repeats):
        for command, earlier in zip(commands, runs):
            if not earlier[-1].failure and earlier[0].seconds < REPEAT_BELOW_SECONDS:
                earlier.append(run_once(command, limits))
    return [summarise(measurements) for measurements in runs]


def summarise(runs: Sequence[Measurement]) -> Measurement:
    if runs[-1].failure:
        return runs[-1]
    return Measurement(statistics.median(run.seconds for run in runs), max(run.megabytes for run in runs))
