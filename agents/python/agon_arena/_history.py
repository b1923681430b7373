"""The observation wrappers of GEM and Gym-V: what a seat is shown of its episode so far."""

from collections.abc import Callable, Sequence
from typing import Any, Literal

from typing_extensions import NotRequired, TypedDict

from ._errors import ArenaError
from ._rows import Action, Batch, Stepper


class Message(TypedDict):
    """The user is the environment, and the assistant is the seat."""

    role: Literal["user", "assistant"]
    content: str
    image: NotRequired[bytes]


Show = Callable[[list[Message]], Any]
History = Literal["latest", "outputs", "transcript", "chat", "recent-3", "recent-5"] | Show

# The observations that a chat keeps, the present one included.
WINDOWS = {"recent-3": 3, "recent-5": 5}
SHOWS: dict[str, Show] = {
    "outputs": lambda chat: "\n\n".join(each["content"] for each in chat if each["role"] == "user"),
    "transcript": lambda chat: "\n\n".join(each["content"] for each in chat),
    **dict.fromkeys(["chat", *WINDOWS], lambda chat: chat),
}


class WithHistory:
    def __init__(self, inner: Stepper, history: History, heads: list[str]) -> None:
        if not callable(history) and history not in SHOWS:
            raise ArenaError("bad_option", f"history must be latest, {', '.join(SHOWS)} or a function.")
        self._inner, self._heads = inner, heads
        self._show = history if callable(history) else SHOWS[history]
        self._window = None if callable(history) else WINDOWS.get(history)
        self._chats: list[list[Message]] = []
        self._to_act: list[bool] = []

    def reset(self, seed: int | None) -> Batch:
        batch = self._inner.reset(seed)
        self._chats = [[] for _ in self._heads]
        return self._record(batch)

    def step(self, actions: Sequence[Action]) -> Batch:
        batch = self._inner.step(actions)
        for chat, action, was_to_act in zip(self._chats, actions, self._to_act):
            if was_to_act and action is not None:
                chat.append({"role": "assistant", "content": str(action)})
        return self._record(batch)

    def _record(self, batch: Batch) -> Batch:
        self._to_act = [info["is_to_act"] for info in batch.infos]
        for row, (text, _, terminated, truncated, info) in enumerate(zip(*batch)):
            has_restarted = "final_obs" in info
            if has_restarted:
                info["final_obs"] = self._observe(row, info["final_obs"], info.get("final_image"))
                self._chats[row] = []
            if text is not None:
                batch.observations[row] = self._observe(row, text, info.get("image"))
            if (terminated or truncated) and not has_restarted:
                self._chats[row] = []
        return batch

    def _observe(self, row: int, text: str, image: bytes | None) -> Any:
        chat, head = self._chats[row], self._heads[row]
        # Every prompt starts with the rules, and once is enough.
        chat.append({"role": "user", "content": text.removeprefix(head) if chat else text})
        if image:
            chat[-1]["image"] = image
        if self._window:
            starts = [index for index, message in enumerate(chat) if message["role"] == "user"]
            if len(starts) > self._window:
                del chat[: starts[-self._window]]
                chat[0]["content"] = head + chat[0]["content"]
        return self._show([message.copy() for message in chat])
