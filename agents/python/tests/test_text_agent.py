import asyncio
from types import SimpleNamespace

import pytest

from agon_arena import Reply, text_agent


def answer(reply, refusal=None, free_text=None):
    turn = SimpleNamespace(prompt="The prompt.", refusal=refusal, free_text=free_text)
    return asyncio.run(text_agent(lambda observation: reply or observation)(turn))


def test_the_last_bracket_is_the_action():
    assert answer("Not [3], but [4].") == "4"


@pytest.mark.parametrize(
    "reply",
    ["[3]? <answer>4</answer>", r"[3]? \boxed{4}", "<think>[3]</think>", "[THINK]3[/THINK]", "Cell 4."],
)
def test_any_other_reply_is_left_to_the_arena(reply):
    assert answer(reply) == Reply(reply)


def test_a_whole_reply_keeps_its_brackets():
    reply = "<problem>Sum [1, 2].</problem>"
    assert answer(reply, free_text={"isWholeReply": True}) == Reply(reply)


def test_a_refusal_is_part_of_the_next_observation():
    assert answer(None, "Cell 4 is taken.").text.endswith("refused: Cell 4 is taken.")
