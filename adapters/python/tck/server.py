"""The calls under /_tck, and every application under a prefix of its own, as one WSGI application."""

import inspect
import itertools
import json
import os
import threading
import traceback
from collections.abc import Callable, Iterable, Iterator
from http import HTTPStatus
from typing import Any
from urllib.parse import parse_qs
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from .application import Application, Json
from .errors import RefusalError, UnsupportedError

Reply = tuple[int, Json | None]


def _problem(status: int, error: str, message: object, components: Iterable[str] = ()) -> Reply:
    return status, {"error": error, "message": str(message), "components": list(components)}


def _faulty(app: Application) -> Reply | None:
    return _problem(500, "adapter-fault", app.fault) if app.fault else None


def _require_wsgi(created: object) -> None:
    complaint = f"create_app gave {created!r}, and not a WSGI application (environ, start_response)."
    if not callable(created) or inspect.iscoroutinefunction(created):
        raise TypeError(complaint)
    try:
        inspect.signature(created, follow_wrapped=False).bind({}, print)
    except TypeError:
        raise TypeError(complaint) from None
    except ValueError:
        pass  # One that is written in C may have no signature.


def _tracked(
    app: Application, wsgi: WSGIApplication, environ: WSGIEnvironment, start: StartResponse
) -> Iterator[bytes]:
    started = False

    def start_response(*arguments: Any, **keywords: Any) -> Callable[[bytes], object]:
        nonlocal started
        started = True
        return start(*arguments, **keywords)

    def require_started() -> None:
        if not started:
            raise app.report_fault(
                f"The function from create_app gave a {type(body).__name__} and never called start_response, "
                "so it is no WSGI application."
            )

    with app.answering(environ):
        body = wsgi(environ, start_response)
        try:
            if not isinstance(body, Iterable):
                require_started()
            for chunk in body:
                if chunk:
                    require_started()
                yield chunk
            require_started()
        finally:
            if hasattr(body, "close"):
                body.close()


class Adapter:
    """Serve this with a server that has a thread for each request."""

    def __init__(
        self,
        *,
        name: str,
        version: str,
        capabilities: list[str],
        create_app: Callable[[Application], WSGIApplication],
        profile: str = "spring-6.2",
        concurrency: int = 1,
        always_on: Iterable[str] = (),
    ) -> None:
        """`always_on` names the settings that the framework has on, with no switch."""
        self._always_on = list(always_on)
        capabilities = list(dict.fromkeys([*capabilities, *(f"settings.{setting}" for setting in self._always_on)]))
        self._info = {"protocol": 1, "name": name, "version": version, "profile": profile, "capabilities": capabilities}
        self._info["concurrency"] = concurrency
        self._info["setup"] = os.environ.get("DISPATCH_TCK_SETUP") or "bare"
        self._create_app = create_app
        # Werkzeug compiles each route with `ast`, which Python 3.11 can't do in two threads at once.
        self._building = threading.Lock()
        self._apps: dict[str, tuple[Application, WSGIApplication]] = {}
        self._numbers = itertools.count(1)

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        first, slash, rest = environ["PATH_INFO"][1:].partition("/")
        if live := self._apps.get(first):
            environ.update(SCRIPT_NAME=f"/{first}", PATH_INFO=slash + rest)
            return _tracked(*live, environ, start_response)

        try:
            status, body = self._answer(environ)
        except Exception as fault:
            traceback.print_exc()
            status, body = _problem(500, "adapter-fault", repr(fault))
        content = b"" if body is None else json.dumps(body).encode()
        headers = [("Content-Type", "application/json"), ("Content-Length", str(len(content)))] if content else []
        start_response(f"{status} {HTTPStatus(status).phrase}", headers)
        return [content]

    def _answer(self, environ: WSGIEnvironment) -> Reply:
        # WSGI hands over the path's bytes as Latin-1.
        method, path = environ["REQUEST_METHOD"], environ["PATH_INFO"].encode("latin-1").decode(errors="replace")
        match method, path.split("/", 5)[1:]:
            case "GET", ["_tck", "info"]:
                return 200, self._info
            case "POST", ["_tck", "apps"]:
                return self._create(environ)
            case "GET", ["_tck", "apps", app_id, "trace"] if app_id in self._apps:
                [wait, *_] = parse_qs(environ.get("QUERY_STRING", "")).get("wait", ["2000"])
                if not wait.isdecimal():
                    return _problem(400, "bad-request", f'wait is a number of milliseconds, not "{wait}".')
                app = self._apps[app_id][0]
                trace = app.trace(int(wait))
                return _faulty(app) or (200, trace)
            case "POST", ["_tck", "apps", app_id, "signals", signal] if app_id in self._apps:
                self._apps[app_id][0].give(signal)
                return 204, None
            case "DELETE", ["_tck", "apps", app_id] if app_id in self._apps:
                app = self._apps.pop(app_id)[0]
                app.close()
                return _faulty(app) or (204, None)
        return _problem(404, "not-found", f"There is nothing at {method} {path}.")

    def _create(self, environ: WSGIEnvironment) -> Reply:
        try:
            definition = json.loads(environ["wsgi.input"].read(int(environ.get("CONTENT_LENGTH") or 0)))
        except ValueError as error:
            return _problem(400, "bad-definition", f"The definition is not JSON: {error}")
        if not isinstance(definition, dict):
            return _problem(400, "bad-definition", "The definition is not a JSON object.")

        for setting in self._always_on:
            if definition.get("settings", {}).get(setting) is False:
                return _problem(501, "unsupported", f"{self._info['name']} has {setting} always on, with no switch.")

        app = Application(definition)
        try:
            with self._building:
                wsgi = self._create_app(app)
        except UnsupportedError as reason:
            return _problem(501, "unsupported", reason)
        except RefusalError as refusal:
            return _problem(422, refusal.kind, refusal, refusal.components)
        _require_wsgi(wsgi)
        app_id = f"app-{next(self._numbers)}"
        self._apps[app_id] = app, wsgi
        return 201, {"id": app_id, "baseUrl": f"http://{environ['HTTP_HOST']}/{app_id}"}
