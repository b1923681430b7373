"""The one error that this package raises."""

from collections.abc import Mapping


class ArenaError(Exception):
    """The arena's refusal, or `offline` when it gave no answer."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


def refuse_unknown(options: Mapping[str, object], kind: type) -> None:
    """Python does not check `**options` against their type, and a misspelt one would be ignored."""
    known = kind.__annotations__
    if unknown := options.keys() - known:
        raise ArenaError("bad_option", f"There is no option {min(unknown)}. There are: {', '.join(known)}.")
