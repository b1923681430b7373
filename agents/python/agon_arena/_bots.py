"""What a bot is given, and what it gives back."""

import asyncio
import inspect
import re
import threading
from collections.abc import Awaitable, Callable
from concurrent.futures import Future
from dataclasses import dataclass
from typing import Any, TypeVar

In = TypeVar("In")
Out = TypeVar("Out")
MARKER = re.compile(r"</?(?:answer|think|thinking|thought)>|\\boxed|\[/?think\]", re.IGNORECASE)


@dataclass(frozen=True)
class Turn:
    """One decision of one seat. `deadline` is in milliseconds since 1970."""

    match_id: str
    game: str
    turn: int
    seat: int
    view: Any
    prompt: str | None
    legal_actions: list[str] | None
    free_text: Any
    deadline: float | None
    attempt: int
    attempts: int
    refusal: str | None


@dataclass(frozen=True)
class Result:
    """How a match ended. The bot's return is `returns[seat]`."""

    match_id: str
    game: str
    seat: int
    status: str
    returns: list[float] | None
    reason: str | None
    seed: str | None


@dataclass(frozen=True)
class Reply:
    """A model's whole reply, for the arena to read."""

    text: str


Bot = Callable[[Turn], str | Reply | Awaitable[str | Reply]]


async def call(function: Callable[[In], Out | Awaitable[Out]], argument: In) -> Out:
    """Calls in a daemon thread, which no pool's size delays and Ctrl-C does not wait for."""
    future: Future[Out | Awaitable[Out]] = Future()

    def work() -> None:
        if future.set_running_or_notify_cancel():
            try:
                future.set_result(function(argument))
            except StopIteration as error:  # An asyncio future cannot carry this one.
                future.set_exception(RuntimeError(f"The bot raised {error!r}."))
            except BaseException as error:  # noqa: BLE001 (raised again by the await below)
                future.set_exception(error)

    threading.Thread(target=work, daemon=True).start()
    value = await asyncio.wrap_future(future)
    return await value if inspect.isawaitable(value) else value


def refusal_note(reason: str | None) -> str:
    return f"\n\nYour last answer was refused: {reason}" if reason else ""


def text_agent(agent: Callable[[str], str | Awaitable[str]]) -> Bot:
    """Makes a bot of a TextArena-style agent: observation text in, reply text out."""

    async def bot(turn: Turn) -> str | Reply:
        if not turn.prompt:
            raise ValueError("A text agent needs prompts=True.")
        text: str = await call(agent, turn.prompt + refusal_note(turn.refusal))
        if MARKER.search(text) or (turn.free_text and turn.free_text.get("isWholeReply")):
            return Reply(text)
        actions: list[str] = re.findall(r"\[([^\[\]]+)\]", text)
        return actions[-1].strip() if actions else Reply(text)

    return bot
