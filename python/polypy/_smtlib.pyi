from typing import final

from typing_extensions import Self

__all__ = ["SmtScript"]

@final
class SmtScript:
    def __new__(cls, timeout: float | None = None) -> Self: ...
    def run(self, commands: str) -> str: ...
