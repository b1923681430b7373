import asyncio
import json
import os
import subprocess
from pathlib import Path

import pytest

from agon_arena import ArenaError, play, play_async, text_agent

BIN = os.environ.get("AGON_BIN", Path(__file__).parents[3] / "dist/src/main.js")


class Arena:
    def __init__(self, data):
        self.data, self.url = data, ":0"
        self.start()

    def start(self):
        command = ["node", BIN, "serve", "--json", "--port", self.url.split(":")[-1], "--data", self.data]
        self.process = subprocess.Popen(command, stdout=subprocess.PIPE)
        self.url = json.loads(self.process.stdout.readline())["url"]

    def kill(self):
        self.process.kill()
        self.process.wait()


@pytest.fixture(scope="module")
def arena(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("AGON_TOKENS", str(tmp_path_factory.mktemp("tokens")))
        arena = Arena(tmp_path_factory.mktemp("data"))
        yield arena
        arena.kill()


def first(turn):
    return turn.legal_actions[0]


def run(arena, bot, name):
    return play(bot, games=["tictactoe"], url=arena.url, name=name, matches=1, against="random")


def test_second_run_under_one_name(arena):
    assert [run(arena, first, "twice")[0].status for _ in range(2)] == ["finished"] * 2


def test_async_bots_meet_in_the_queue(arena):
    async def bot(turn):
        return first(turn)

    async def both():
        options = {"games": ["tictactoe"], "url": arena.url, "matches": 3, "concurrency": 3}
        return await asyncio.gather(*(play_async(bot, name=name, **options) for name in ("one", "two")))

    one, two = ({result.match_id for result in results} for results in asyncio.run(both()))
    assert one == two and len(one) == 3


@pytest.mark.parametrize("reply", ["I choose [99]", "Some prose."])
def test_text_agent_hears_refusals(arena, reply):
    seen = []
    run(arena, text_agent(lambda text: seen.append(text) or reply), "text")
    assert ["was refused" in text for text in seen] == [False, True, True]


def test_a_misspelt_option_is_refused(arena):
    with pytest.raises(ArenaError, match="no option match"):
        play(first, games=["tictactoe"], url=arena.url, name="typo", match=1)


def test_bot_that_raises(arena):
    with pytest.raises(ZeroDivisionError):
        run(arena, lambda turn: 1 / 0, "raises")


def test_restart_mid_turn(arena):
    asked = []

    def bot(turn):
        asked.append(turn.turn)
        if len(asked) == 2:
            arena.kill()
            arena.start()
        return first(turn)

    assert run(arena, bot, "restart")[0].status == "finished"
    assert len(asked) == len(set(asked)) >= 3


def test_illegal_move_gets_a_further_attempt(arena):
    turns = []

    def bot(turn):
        turns.append(turn)
        return "nonsense" if len(turns) == 1 else first(turn)

    run(arena, bot, "illegal")
    assert [turn.attempt for turn in turns[:3]] == [1, 2, 1]
    assert turns[1].refusal and turns[1].turn == turns[0].turn


def test_text_agent_plays_its_bracketed_action(arena):
    turns = []

    async def bot(turn):
        turns.append(turn)
        return await text_agent(lambda text: f"I choose [{first(turn)}]")(turn)

    run(arena, bot, "brackets")
    assert len(turns) >= 3 and not any(turn.refusal for turn in turns)


def test_refused_token_is_replaced(arena, tmp_path, monkeypatch):
    monkeypatch.setenv("AGON_TOKENS", str(tmp_path))
    file = tmp_path / f"127.0.0.1_3a{arena.url.split(':')[-1]}_20stale"
    file.write_text("old")
    run(arena, first, "stale")
    assert file.read_text() != "old"
