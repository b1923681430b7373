"""A batch of environments as flat lists. A row is one learner's seat in one environment."""

import re
from base64 import b64decode
from collections.abc import Sequence
from copy import deepcopy
from typing import Any, Literal, NamedTuple, Protocol
from weakref import finalize

from ._bots import refusal_note
from ._errors import ArenaError
from ._link import Json, Link
from ._process import Where, connect

# A reply or an action, an action's index, or None to wait.
Action = str | int | None


class Options(Where, total=False):
    opponent: str | None
    seat: int | None
    max_steps: int | None
    image_size: int | None
    observe: Literal["text", "image", "both", "array"]
    rules: bool


class Batch(NamedTuple):
    """By row. A seat that waits has no observation, and only a seat to act has `legal_actions` in its info."""

    observations: list[Any]
    rewards: list[float]
    terminated: list[bool]
    truncated: list[bool]
    infos: list[Json]


class Stepper(Protocol):
    """Rows, or a wrapper of them."""

    def reset(self, seed: int | None) -> Batch: ...
    def step(self, actions: Sequence[Action]) -> Batch: ...


class Rows:
    def __init__(self, spec: str, options: Options, **settings: object) -> None:
        size = options.get("image_size")
        spec, *suffix = re.split(r"#([0-9]+)$", spec)
        self.first_seed = int(suffix[0]) if suffix else None
        if not isinstance(rules := options.get("rules", True), bool):
            raise ArenaError("bad_option", "rules must be True or False.")
        request = settings | {
            "game": spec,
            "opponent": options.get("opponent"),
            "seat": options.get("seat"),
            "maxSteps": options.get("max_steps"),
            "imageSize": size,
            "observe": options.get("observe", "text" if size is None else "both"),
            "rules": "on" if rules else "off",
        }
        self._request: Json = {name: value for name, value in request.items() if value is not None}
        self._where = options
        self._link: Link | None = None
        self._open()
        self.agents = [f"player_{seat}" for seat in self.about["learners"]]
        self.heads: list[str] = self.about["heads"] * self.about["count"]

    def _open(self) -> None:
        link = connect(self._where)
        self.about = link.call("open", self._request)
        self._link, self._release = link, finalize(self, link.release, self.about["id"])

    def _call(self, op: str, body: Json) -> Json:
        if self._link is None:
            raise ArenaError("closed", "This environment is closed. Make another.")
        return self._link.call(op, body, self.about["id"])

    def reset(self, seed: int | None) -> Batch:
        """Opens the environments again if they were lost: to a fork, a crash, or a server's idle limit."""
        seed, self.first_seed = self.first_seed if seed is None else seed, None
        try:
            answer = self._call("reset", {"seed": seed})
        except ArenaError as error:
            if error.code not in ("forked", "offline", "not_found"):
                raise
            self._release()
            self._open()
            answer = self._call("reset", {"seed": seed})
        return self._read(answer)

    def step(self, actions: Sequence[Action]) -> Batch:
        return self._read(self._call("step", {"actions": actions}))

    def sample(self) -> list[str | None]:
        actions: list[str | None] = self._call("sample", {})["actions"]
        return actions

    @property
    def windows(self) -> Json | None:
        adaptive: Any = self._request.get("adaptive")
        return None if adaptive is None else deepcopy(adaptive.get("windows", {}))

    def close(self) -> None:
        self._release()
        self._link = None

    def _read(self, answer: Json) -> Batch:
        # Rows share their menus, so each is prepared once. The index -1 finds the last, which is for no turn.
        endings = [*answer["menus"]["texts"], ""]
        legal = [actions and tuple(actions) for actions in answer["menus"]["legal"]]
        situations, menus, finals = answer["situations"], answer["menu"], answer["finals"]
        infos: list[Json] = [
            {"is_to_act": False, "situation": situation or ""}
            if menu < 0
            else {"is_to_act": True, "situation": situation, "legal_actions": legal[menu]}
            for situation, menu in zip(situations, menus)
        ]
        for row, situation in zip(finals["rows"], finals["situations"]):
            infos[row]["final_obs"] = self.heads[row] + situation
        for row, reason in zip(answer["refusals"]["rows"], answer["refusals"]["reasons"]):
            infos[row]["refusal"] = reason
            if menus[row] >= 0 and "final_obs" not in infos[row]:
                situations[row] += refusal_note(reason)
        observations = [
            None if situation is None else f"{head}{situation}{endings[menu]}"
            for head, situation, menu in zip(self.heads, situations, menus)
        ]
        if any(shortlists := answer["menus"]["shortlists"]):
            for info, menu in zip(infos, menus):
                if menu >= 0 and shortlists[menu]:
                    info["shortlist"] = tuple(shortlists[menu])
        for row, array in enumerate(answer.get("arrays", ())):
            if array:
                infos[row]["array"] = array
        for row, array in zip(finals["rows"], finals.get("arrays", ())):
            infos[row]["final_array"] = array
        for row, image in enumerate(answer.get("images", ())):
            if image:
                infos[row]["image"] = b64decode(image)
        for row, image in zip(finals["rows"], finals.get("images", ())):
            infos[row]["final_image"] = b64decode(image)
        if adaptive := answer.get("adaptive"):
            # Kept in the request, so that environments which are opened again go on from here.
            self._request["adaptive"] = self._request["adaptive"] | {"windows": adaptive["windows"]}
            for info, game in zip(infos, adaptive["games"]):
                info["game"] = game
        terminated, truncated = self._flags(answer["terminated"]), self._flags(answer["truncated"])
        return Batch(observations, answer["rewards"], terminated, truncated, infos)

    def _flags(self, envs: list[int]) -> list[bool]:
        width, flags = len(self.agents), [False] * len(self.heads)
        raised = [True] * width
        for env in envs:
            flags[env * width : (env + 1) * width] = raised
        return flags
