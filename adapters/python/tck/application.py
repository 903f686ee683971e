"""What an adapter keeps for one application: its definition, its trace, its signals and its error types."""

import copy
import json
import os
import sys
import threading
import traceback
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from queue import SimpleQueue
from tempfile import TemporaryDirectory
from types import TracebackType
from typing import Any, Self
from wsgiref.types import WSGIEnvironment

from .errors import AdapterFaultError, RefusalError, UnsupportedError

Json = dict[str, Any]

# What `Application.enter` and `Call.actions` provide, whatever the framework.
SCRIPT_CAPABILITIES = ["do.throw", "do.wait", "errors", "errors.extends", "errors.cause", "trace.request"]

_NUMBER = "HTTP_X_TCK_REQUEST"
_OWNER = "tck.application"
# A framework may call the others when their request is long over.
_WHILE_ANSWERING = ("before", "preHandle", "handle")


class Application:
    def __init__(self, definition: Json) -> None:
        self.definition = definition
        self.emitted: dict[str, SimpleQueue[str | None]] = {
            emitter["name"]: SimpleQueue() for emitter in self.components("emitters")
        }
        """What scripts have sent through each emitter. None ends one."""
        self._on_close = ExitStack()
        self._events: list[Json] = []
        self.fault: str | None = None
        self._in_flight = 0
        self._arrived: set[str | None] = set()
        self._open: list[str | None] = []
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
        """Records that the framework has called a component. Carry out its script under `with` this call."""
        if given := self._wrong_with(environ, callback):
            raise self.report_fault(
                f"It gave app.enter {given} for {callback}. That must be the environ of the request being answered."
            )
        number = environ.get(_NUMBER)
        call = Call(self, actor, int(number) if number else None)
        call.record(callback, **fields)
        return call

    def _wrong_with(self, environ: WSGIEnvironment, callback: str) -> str | None:
        if not callable(getattr(environ, "get", None)):
            return f"an object of the class {type(environ).__name__}"
        if environ.get(_OWNER, self) is not self:
            return "a request of another application"
        number = environ.get(_NUMBER)
        with self._changed:
            # A callback at start-up has no request, so any stand-in will do.
            if self._arrived and number not in self._arrived:
                return f"an object of the class {type(environ).__name__}, without the headers that were sent,"
            is_stale = callback in _WHILE_ANSWERING and self._open and number not in self._open
        return "an earlier request" if is_stale else None

    def report_fault(self, message: str) -> AdapterFaultError:
        """Tells the kit that the adapter is at fault, and gives an error with which to stop the script."""
        print(message, file=sys.stderr, flush=True)
        with self._changed:
            self.fault = self.fault or message
        return AdapterFaultError(message)

    def record(self, event: Json) -> None:
        try:
            json.dumps(event, allow_nan=False)
        except (TypeError, ValueError) as error:
            raise self.report_fault(f"It recorded a value that is not JSON: {error}") from error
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

    @contextmanager
    def answering(self, environ: WSGIEnvironment) -> Iterator[None]:
        """Counts a request as in flight, and notes it as one that `enter` may be given."""
        environ[_OWNER], number = self, environ.get(_NUMBER)
        with self.in_flight():
            with self._changed:
                self._arrived.add(number)
                self._open.append(number)
            try:
                yield
            finally:
                with self._changed:
                    self._open.remove(number)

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

    def folder_of(self, resources: Json) -> Path:
        """Writes a static folder's files to disk, for as long as the application lives."""
        # One level down, since a file may lie beside the folder.
        folder = Path(self._on_close.enter_context(TemporaryDirectory(prefix="dispatch-tck-files-")), "public")
        for name, content in resources["files"].items():
            file = folder / name
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(content, encoding="utf-8")
            if "lastModified" in resources:
                os.utime(file, (resources["lastModified"] / 1000,) * 2)
        return folder

    def close(self) -> None:
        self._on_close.close()
        for queue in self.emitted.values():
            queue.put(None)
        with self._changed:
            self._closed = True
            self._changed.notify_all()


@dataclass
class Call:
    """One call of one component."""

    application: Application
    actor: str
    request_number: int | None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, _type: object, error: BaseException | None, trace: TracebackType | None) -> None:
        """Reports a bug in the adapter's own code, which the framework would turn into a 500 and be blamed for."""
        if not isinstance(error, Exception):
            return
        files = [frame.filename for frame in traceback.extract_tb(trace)]
        if isinstance(error, UnsupportedError | RefusalError):
            cause = f"{error!r}, which only create_app may raise"
        elif type(error).__module__ == "builtins" and files[0] == files[-1]:
            cause = repr(error)
        else:
            return
        traceback.print_exception(error)
        self.application.report_fault(f'Its code for the script of "{self.actor}" raised {cause}.')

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
