"""Private `agon envs` processes, and the choice between one and a server."""

import json
import os
import shutil
import subprocess
import tempfile
from collections.abc import Mapping, Sequence
from contextlib import suppress
from io import BufferedReader, FileIO
from typing import IO, TypedDict, cast
from weakref import WeakSet, finalize

from ._errors import ArenaError
from ._link import Json, Link, Server, encode

Path = str | os.PathLike[str]


class Where(TypedDict, total=False):
    """A server, with `url` and `token`; or else a private process, with `agon`, `plugins` and `instances`."""

    url: str | None
    token: str | None
    agon: Path | None
    plugins: Sequence[Path]
    instances: Mapping[str, Path]


class Process(Link):
    """Ends when nothing refers to it, and when its input closes, which it does however Python ends."""

    def __init__(self, command: list[str]) -> None:
        super().__init__()
        self.command = command
        self._log = tempfile.TemporaryFile()  # noqa: SIM115 (closed by _end)
        pipe = subprocess.PIPE
        try:
            # In a session of its own, so that Ctrl-C in a notebook or a debugger spares it.
            self._child = subprocess.Popen(
                command, bufsize=0, stdin=pipe, stdout=pipe, stderr=self._log, start_new_session=True
            )
        except OSError as error:
            raise ArenaError("no_agon", f"Cannot run {command[0]}: {error.strerror}.") from None
        self._input, self._output = cast(FileIO, self._child.stdin), cast(FileIO, self._child.stdout)
        self._lines = BufferedReader(self._output, 1 << 16)
        self._end = finalize(self, _end, self._child, self._log)
        _running.add(self)

    @property
    def is_usable(self) -> bool:
        return super().is_usable and self._end.alive and self._child.poll() is None

    def disown(self) -> None:
        """After a fork: copies of the pipes would keep the process alive when its parent is gone."""
        self._end.detach()
        self._input.close()
        self._output.close()

    def _exchange(self, op: str, body: Json, env: str | None) -> Json:
        if not self._end.alive:
            raise ArenaError("offline", "The agon process has ended. Call reset() to start another.")
        data = memoryview(encode({"op": op, **body, **({"id": env} if env else {})}) + b"\n")
        try:
            with suppress(BrokenPipeError):
                while data:
                    data = data[self._input.write(data) :]
            line = self._lines.readline()
            if not line.endswith(b"\n"):
                self._log.seek(0)
                said = self._log.read()[-2000:].decode(errors="replace")
                raise ArenaError("offline", f"The agon process has ended. {said}".strip())
            answer: Json = json.loads(line)
        except BaseException:
            # After an interruption, the next request would be given this one's answer.
            self._end()
            raise
        return answer


def _end(child: "subprocess.Popen[bytes]", log: IO[bytes]) -> None:
    with child, log:
        child.kill()


_running: WeakSet[Process] = WeakSet()


def _disown_all() -> None:
    for process in list(_running):
        process.disown()
    _running.clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_disown_all)


def _program(agon: Path | None) -> list[str]:
    name = os.fspath(agon or os.environ.get("AGON_BIN") or "agon")
    if name.endswith(".js") and os.path.isfile(name):
        return ["node", os.path.abspath(name)]
    if found := shutil.which(name):
        return [found]
    cure = "Put agon on PATH, name it with agon= or AGON_BIN, or give a server's url=."
    raise ArenaError("no_agon", f"Cannot find the command {name}. {cure}")


def connect(where: Where, *, needs_games: bool = True) -> Link:
    """Shares a running process that has the same plug-ins and instances, or any if no game is needed."""
    plugins, instances = where.get("plugins", ()), where.get("instances", {})
    if url := where.get("url"):
        if plugins:
            raise ArenaError("bad_option", "A server loads its own plug-ins: give url or plugins, not both.")
        if instances:
            raise ArenaError("bad_option", "Instances need a private process: leave out url.")
        return Server(url, where.get("token"))
    if isinstance(plugins, (str, os.PathLike)):
        raise ArenaError("bad_option", "Give plugins as a list.")
    if not isinstance(instances, Mapping):
        raise ArenaError("bad_option", 'Give instances by game, such as {"questions": "mine.csv"}.')
    running = [process for process in list(_running) if process.is_usable]
    if running and not needs_games and not where:
        return running[0]
    flags = [f"--plugin={os.path.abspath(plugin)}" for plugin in plugins]
    lists = [f"--instances={game}={os.path.abspath(file)}" for game, file in instances.items()]
    command = [*_program(where.get("agon")), *flags, "envs", *lists]
    return next((process for process in running if process.command == command), None) or Process(command)
