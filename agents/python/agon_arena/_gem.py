"""GEM's text contract. One learner gets plain values, and several (or `keyed`) dicts by agent id."""

from collections.abc import Mapping, Sequence
from typing import Any, Literal, TypedDict

from typing_extensions import Self, Unpack

from ._errors import ArenaError, refuse_unknown
from ._history import History, WithHistory
from ._link import Json
from ._rows import Action, Options, Rows, Stepper
from ._tools import Tool, WithTools

Autoreset = Literal["same-step", "next-step", "off"]
Actions = Action | Mapping[str, Action]


class Adaptive(TypedDict, total=False):
    others: Sequence[str]
    group: int
    windows: Json


class TextOptions(Options, total=False):
    adaptive: Adaptive
    plain: bool
    keyed: bool
    history: History
    tools: Sequence[Tool]
    max_tool_calls: int


class _Text:
    def __init__(self, spec: str, count: int, autoreset: Autoreset, options: TextOptions) -> None:
        refuse_unknown(options, TextOptions)
        plain, adaptive = options.get("plain", False), options.get("adaptive")
        rows = Rows(spec, options, plain=plain, count=count, autoreset=autoreset, adaptive=adaptive)
        self.game: str = rows.about["game"]
        self.rules: str = rows.about["rules"]
        self.actions: list[str] | None = rows.about["actions"]
        self.agents, self.num_envs, self._rows = rows.agents, count, rows
        self._is_keyed = options.get("keyed", False) or len(rows.agents) > 1
        self._stepper: Stepper = rows
        if tools := options.get("tools"):
            self._stepper = WithTools(self._stepper, tools, options.get("max_tool_calls", 10))
        if (history := options.get("history", "latest")) != "latest":
            self._stepper = WithHistory(self._stepper, history, rows.heads)

    @property
    def windows(self) -> Json | None:
        """With `adaptive`: the state of its difficulty, to save and to give back there."""
        return self._rows.windows

    def close(self) -> None:
        self._rows.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _reset(self, seed: int | None) -> tuple[list[Any], list[Any]]:
        batch = self._stepper.reset(seed)
        return self._by_env(batch.observations), self._by_env(batch.infos)

    def _step(self, actions: Sequence[Any]) -> tuple[list[Any], list[Any], list[Any], list[Any], list[Any]]:
        observations, rewards, terminated, truncated, infos = map(
            self._by_env, self._stepper.step(self._by_row(actions))
        )
        return observations, rewards, terminated, truncated, infos

    def _by_env(self, rows: list[Any]) -> list[Any]:
        """Leaves out the agents whose value is None. Column by column is the fastest way in CPython."""
        width = len(self.agents)
        if not self._is_keyed:
            return rows
        envs: list[dict[str, Any]] = [{} for _ in range(self.num_envs)]
        for place, agent in enumerate(self.agents):
            for env, value in zip(envs, rows[place::width]):
                if value is not None:
                    env[agent] = value
        return envs

    def _by_row(self, actions: Sequence[Any]) -> Sequence[Action]:
        if isinstance(actions, (str, dict)) or len(actions) != self.num_envs:
            raise ArenaError("bad_option", f"Give a list of {self.num_envs}, with one entry an environment.")
        agents = self.agents
        if not self._is_keyed:
            return actions
        try:
            if set().union(*actions) <= set(agents):
                return [each.get(agent) for each in actions for agent in agents]
        except (AttributeError, TypeError):
            pass
        raise ArenaError("bad_option", f"Give actions in a dict by agent: {', '.join(agents)}.")


class Env(_Text):
    """One environment."""

    def reset(self, seed: int | None = None) -> tuple[Any, Any]:
        (observation,), (info,) = self._reset(seed)
        return observation, info

    def step(self, action: Actions) -> tuple[Any, Any, Any, Any, Any]:
        """Returns the observation, this step's reward, terminated, truncated and the info."""
        (observation,), (reward,), (terminated,), (truncated,), (info,) = self._step([action])
        return observation, reward, terminated, truncated, info

    def sample_random_action(self) -> Any:
        return self._by_env(self._rows.sample())[0]


class VecEnv(_Text):
    """Environments that step in one round trip. It takes and gives lists of what `Env` does."""

    def reset(self, seed: int | None = None) -> tuple[list[Any], list[Any]]:
        """Episode k of environment i has the seed `seed + i + k * num_envs`."""
        return self._reset(seed)

    def step(
        self, actions: Sequence[Actions]
    ) -> tuple[list[Any], list[Any], list[Any], list[Any], list[Any]]:
        return self._step(actions)

    def sample_random_action(self) -> list[Any]:
        return self._by_env(self._rows.sample())


def make(spec: str, **options: Unpack[TextOptions]) -> Env:
    """The game `spec`, with a learner in every seat, or in one seat against `opponent`."""
    return Env(spec, 1, "off", options)


def make_vec(
    spec: str, num_envs: int, *, autoreset: Autoreset = "same-step", **options: Unpack[TextOptions]
) -> VecEnv:
    """Like `make`, `num_envs` times over."""
    return VecEnv(spec, num_envs, autoreset, options)
