import re
from pathlib import Path

import agon_arena
from agon_arena import gymnasium, pettingzoo


def test_the_public_names_are_exactly_those_that_are_kept_for_good():
    playing = {"play", "play_async", "text_agent", "Turn", "Reply", "Result", "ArenaError"}
    stepping = {"make", "make_vec", "Env", "VecEnv"}
    training = {"Collector", "Question", "Decision", "advantages", "Advantages", "Trajectory", "Step"}
    assert set(agon_arena.__all__) == playing | stepping | training
    assert gymnasium.__all__ == ["env", "vector_env"]
    assert pettingzoo.__all__ == ["env", "parallel_env"]


def test_the_docs_have_each():
    docs = Path(__file__).parents[3] / "docs"
    text = (docs / "python.md").read_text() + (docs / "environments.md").read_text()
    quoted = set(re.findall(r"`(?:await )?(\w+)[`(]", text))
    assert set(agon_arena.__all__) - quoted == set()
