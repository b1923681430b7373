"""Advantages, computed by the same code as those of `agon selfplay` and `agon export`."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from typing_extensions import Unpack

from ._errors import refuse_unknown
from ._link import Json
from ._process import Where, connect


@dataclass(frozen=True)
class Step:
    """One attempt at a turn. `reward` is all that the seat got from it until its next."""

    reward: float
    is_valid: bool = True
    tokens: int | None = None
    score: float | None = None


@dataclass(frozen=True)
class Trajectory:
    """One seat's play of one episode. A number stands for a valid step with that reward."""

    game: str
    role: str
    steps: Sequence[Step | float]
    group: str = ""
    marks: Mapping[str, float] | None = None


@dataclass(frozen=True)
class Advantages:
    """By trajectory, then by step. Returns are undiscounted. `baselines` goes with the next batch."""

    advantages: list[list[float]]
    returns: list[list[float]]
    baselines: Json


def _given(**fields: Any) -> Json:
    return {name: value for name, value in fields.items() if value is not None}


def _step(step: Step | float) -> Json:
    if isinstance(step, Step):
        return _given(reward=step.reward, isValid=step.is_valid, tokens=step.tokens, score=step.score)
    return {"reward": step}


def advantages(
    estimator: str, trajectories: Iterable[Trajectory], baselines: Json | None = None, **where: Unpack[Where]
) -> Advantages:
    """`estimator` is a spec, such as `rae` or `rebn:gamma=0.9`. It borrows an open environment's process."""
    refuse_unknown(where, Where)
    batch = [
        _given(game=each.game, role=each.role, group=each.group, marks=each.marks and dict(each.marks))
        | {"steps": [_step(step) for step in each.steps]}
        for each in trajectories
    ]
    request = _given(estimator=estimator, trajectories=batch, baselines=baselines)
    answer = connect(where, needs_games=False).call("advantages", request)
    return Advantages(answer["advantages"], answer["returns"], answer["baselines"])
