"""Play at an Agon arena. A bot is a function from a turn to a move."""

import asyncio
import math
from collections.abc import Callable, Sequence
from typing import TypedDict
from urllib.parse import quote

from typing_extensions import Unpack

from ._bots import Bot, Result
from ._errors import ArenaError, refuse_unknown


class PlayOptions(TypedDict, total=False):
    url: str
    name: str | None
    invitation: str | None
    token: str | None
    matches: int | None
    concurrency: int
    against: str | None
    prompts: bool
    on_end: Callable[[Result], object] | None


async def play_async(bot: Bot, *, games: Sequence[str], **options: Unpack[PlayOptions]) -> list[Result]:
    """Plays matches, asking `bot` for each move. If the bot raises, so does this."""
    # These load aiohttp, which a trainer's many workers should not have to wait for.
    from ._api import call_api, token_for
    from ._session import Plan, Session

    refuse_unknown(options, PlayOptions)
    url = options.get("url", "http://127.0.0.1:3000").rstrip("/")
    name, invitation = options.get("name"), options.get("invitation")
    matches, concurrency = options.get("matches"), options.get("concurrency", 1)
    limit = math.inf if matches is None else matches
    if not url.startswith(("http://", "https://")):
        raise ArenaError("bad_option", "The arena's address must start with http:// or https://.")
    if isinstance(games, str):
        raise ArenaError("bad_option", "Give games as a list.")
    if limit < 1 or concurrency < 1:
        raise ArenaError("bad_option", "matches and concurrency must be 1 or more.")
    details = [await call_api(f"{url}/api/games/{quote(game, safe='')}") for game in games]
    seats = {each["spec"]: each["seats"] for each in details}
    plan = Plan(seats, limit, concurrency, options.get("against"), options.get("on_end"))

    async def stay(token: str) -> list[Result]:
        return await Session(bot, plan).run(url, {"token": token, "prompts": options.get("prompts", True)})

    if (token := options.get("token")) is not None:
        return await stay(token)
    if name is None:
        raise ArenaError("bad_option", "Give the bot a name, or a token.")
    try:
        return await stay(await token_for(url, name, invitation))
    except ArenaError as error:
        if error.code != "unauthorized":
            raise
        # The arena may have started afresh since the token was kept.
        try:
            fresh = await token_for(url, name, invitation, is_refused=True)
        except ArenaError as refusal:
            # If it knows the name, the token was withdrawn.
            raise (error if refusal.code == "name_taken" else refusal) from None
    return await stay(fresh)


def play(bot: Bot, *, games: Sequence[str], **options: Unpack[PlayOptions]) -> list[Result]:
    """Runs `play_async` to its end. Ctrl-C returns the results so far."""
    try:
        asyncio.get_running_loop()
    except RuntimeError:
        pass
    else:
        raise ArenaError("bad_option", "An event loop is running: use `await play_async(...)`.")
    results: list[Result] = []
    on_end = options.get("on_end")

    def keep(result: Result) -> object:
        results.append(result)
        return on_end(result) if on_end else None

    options["on_end"] = keep
    try:
        return asyncio.run(play_async(bot, games=games, **options))
    except KeyboardInterrupt:
        return results
