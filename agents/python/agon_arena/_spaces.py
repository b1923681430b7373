"""Gymnasium's spaces for a game, and the observations that fit them."""

import string
from io import BytesIO
from typing import Any

import numpy as np
from gymnasium import Space, spaces
from numpy.typing import NDArray

from ._errors import ArenaError, refuse_unknown
from ._link import Json
from ._rows import Action, Options, Rows

MAX_OBSERVATION_LENGTH = 100_000
MAX_ACTION_LENGTH = 20_000


class SpaceOptions(Options, total=False):
    max_actions: int


class AnyText(spaces.Text):
    """Holds any characters, since rules and players write any. It samples from ASCII."""

    def __init__(self, max_length: int) -> None:
        super().__init__(
            max_length, charset=string.ascii_letters + string.digits + string.punctuation + " \n"
        )

    def contains(self, x: Any) -> bool:
        return isinstance(x, str) and self.min_length <= len(x) <= self.max_length

    @property
    def is_np_flattenable(self) -> bool:
        return False


class Prompt(str):
    """PettingZoo asks an observation for the dtype of its space."""

    __slots__ = ()
    dtype = np.dtype(str)


def pixels(png: bytes) -> NDArray[np.uint8]:
    from PIL import Image  # Text needs no Pillow.

    return np.array(Image.open(BytesIO(png)).convert("RGB"))


class Spaced:
    """Rows, with the spaces that describe them."""

    def __init__(self, spec: str, options: SpaceOptions, **settings: object) -> None:
        refuse_unknown(options, SpaceOptions)
        self._observe = options.get("observe", "text")
        if self._observe not in ("text", "image", "both", "array"):
            raise ArenaError("bad_option", "observe must be text, image, both or array.")
        self._side = options.get("image_size") or 256
        if self._observe == "image":
            options = {**options, "observe": "both"}  # `render` needs the words.
        options = {**options, "observe": options.get("observe", "text"), "image_size": self._side}
        self.rows = Rows(spec, options, plain=True, **settings)
        self.actions: list[str] | None = self.rows.about["actions"]
        self._indices = {action: index for index, action in enumerate(self.actions or ())}
        self._is_free_text: bool = self.rows.about["freeText"]
        self._size = len(self._indices) or options.get("max_actions", 1024)

    def action_space(self) -> Space[Any]:
        return AnyText(MAX_ACTION_LENGTH) if self._is_free_text else spaces.Discrete(self._size)

    def observation_space(self) -> spaces.Dict:
        text = AnyText(MAX_OBSERVATION_LENGTH)
        parts: dict[str, Space[Any]] = {"observation": text}
        if self._observe == "array":
            parts["observation"] = spaces.Box(0, 255, self.rows.about["arrayShape"], np.uint8)
        elif self._observe != "text":
            parts["observation"] = spaces.Box(0, 255, (self._side, self._side, 3), np.uint8)
        if self._observe == "both":
            parts["text"] = text
        if not self._is_free_text:
            parts["action_mask"] = spaces.MultiBinary(self._size)
        return spaces.Dict(parts)

    def observation(self, text: str, info: Json) -> Json:
        """Moves the picture or the array out of `info`."""
        parts: Json = {"observation": Prompt(text)}
        if self._observe == "array":
            parts["observation"] = np.array(info.pop("array"), np.uint8)
        elif self._observe != "text":
            parts["observation"] = pixels(info.pop("image"))
        if self._observe == "both":
            parts["text"] = Prompt(text)
        if not self._is_free_text:
            parts["action_mask"] = self._mask(info.get("legal_actions") or (), info.get("shortlist"))
        return parts

    def _mask(self, legal: tuple[str, ...], shortlist: tuple[str, ...] | None) -> NDArray[np.int8]:
        mask = np.zeros(self._size, np.int8)
        if self._indices:
            mask[[self._indices[action] for action in shortlist or legal]] = 1
        elif len(legal) > self._size:
            raise ArenaError("bad_option", f"This turn has {len(legal)} legal actions. Raise max_actions.")
        else:
            mask[: len(legal)] = np.isin(legal, shortlist) if shortlist else 1
        return mask


def required(action: Action) -> Action:
    """On the wire None is a wait, and a loop that waits at every turn would never end."""
    if action is None:
        raise ArenaError("bad_option", "An agent that is to act needs an action: an index, or text.")
    return action
