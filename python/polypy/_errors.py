"""The exceptions that Python has no name for."""


class DomainError(ValueError, RuntimeError):
    """An argument is outside the operation's domain.

    It is also a RuntimeError, which is what libpoly's module raises.
    """

    __module__ = "polypy"


class ParseError(ValueError):
    """A text could not be read. Lines and columns count from 1."""

    __module__ = "polypy"

    def __init__(self, line: int, column: int, cause: str) -> None:
        super().__init__(line, column, cause)
        self.line = line
        self.column = column
        self.cause = cause

    def __str__(self) -> str:
        return f"line {self.line}, column {self.column}: {self.cause}"
