"""Play at an Agon arena, or train on its games."""

from ._advantages import Advantages, Step, Trajectory, advantages
from ._bots import Reply, Result, Turn, text_agent
from ._collector import Collector, Decision, Question
from ._errors import ArenaError
from ._gem import Env, VecEnv, make, make_vec
from ._play import play, play_async

__all__ = [
    "Advantages",
    "ArenaError",
    "Collector",
    "Decision",
    "Env",
    "Question",
    "Reply",
    "Result",
    "Step",
    "Trajectory",
    "Turn",
    "VecEnv",
    "advantages",
    "make",
    "make_vec",
    "play",
    "play_async",
    "text_agent",
]
