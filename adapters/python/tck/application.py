"""What an adapter keeps for one application: its definition, its trace, its signals and its error types."""

import copy
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any
from wsgiref.types import WSGIEnvironment

Json = dict[str, Any]

# What `Application.enter` and `Call.actions` provide, whatever the framework.
SCRIPT_CAPABILITIES = ["do.throw", "do.wait", "errors", "errors.extends", "errors.cause", "trace.request"]


class Application:
    def __init__(self, definition: Json) -> None:
        self.definition = definition
        self._events: list[Json] = []
        self._in_flight = 0
        self._signals: set[str] = set()
        self._closed = False
        self._changed = threading.Condition()
        self._error_types: dict[str, type[Exception]] = {}

    def components(self, list_name: str) -> list[Json]:
        return list(self.definition.get(list_name, []))

    def find(self, list_name: str, name: str) -> Json:
        """The component of this name, or one with no other field."""
        return next(
            (component for component in self.components(list_name) if component["name"] == name), {"name": name}
        )

    def enter(self, actor: str, callback: str, environ: WSGIEnvironment, **fields: object) -> "Call":
        """Records that the framework has called a component."""
        number = environ.get("HTTP_X_TCK_REQUEST")
        call = Call(self, actor, int(number) if number else None)
        call.record(callback, **fields)
        return call

    def record(self, event: Json) -> None:
        with self._changed:
            self._events.append(copy.deepcopy(event))

    def error_type(self, name: str) -> type[Exception]:
        """One class for each name, since frameworks tell errors apart by class."""
        if name not in self._error_types:
            parent = self.find("errors", name).get("extends")
            self.define_error(name, self.error_type(parent) if parent else Exception)
        return self._error_types[name]

    def define_error(self, name: str, *bases: type[Exception], **attributes: object) -> None:
        self._error_types[name] = type(name, bases, attributes)

    def error(self, name: str) -> Exception:
        error = self.error_type(name)()
        if cause := self.find("errors", name).get("cause"):
            error.__cause__ = self.error(cause)
        return error

    def name_of(self, error: BaseException) -> str | None:
        """The name under which a script threw this error; None for any other error."""
        return next((name for name, known in self._error_types.items() if type(error) is known), None)

    @contextmanager
    def in_flight(self) -> Iterator[None]:
        with self._changed:
            self._in_flight += 1
        try:
            yield
        finally:
            with self._changed:
                self._in_flight -= 1
                self._changed.notify_all()

    def trace(self, wait_ms: int) -> Json:
        with self._changed:
            settled = self._changed.wait_for(lambda: self._in_flight == 0, wait_ms / 1000)
            return {"settled": settled, "events": list(self._events)}

    def wait_for(self, signal: str) -> None:
        with self._changed:
            self._changed.wait_for(lambda: self._closed or signal in self._signals)

    def give(self, signal: str) -> None:
        with self._changed:
            self._signals.add(signal)
            self._changed.notify_all()

    def close(self) -> None:
        with self._changed:
            self._closed = True
            self._changed.notify_all()


@dataclass
class Call:
    """One call of one component."""

    application: Application
    actor: str
    request_number: int | None

    def record(self, callback: str, **fields: object) -> None:
        self.application.record({"actor": self.actor, "call": callback, "request": self.request_number, **fields})

    def note(self, action: Json, value: object) -> None:
        """Records what an `observe` action found."""
        self.record("observe", what=action["what"], name=action.get("name"), value=value)

    def actions(self, script: list[Json]) -> Iterator[Json]:
        """Carries out `throw` and `wait`, and yields the actions that take a framework."""
        for action in script:
            if action["do"] == "throw":
                raise self.application.error(action["error"])
            if action["do"] == "wait":
                self.application.wait_for(action["signal"])
            else:
                yield action
