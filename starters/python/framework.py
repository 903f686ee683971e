"""A stand-in for your framework, so that the adapter runs at once. Delete it when adapter.py imports the real one."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from wsgiref.types import StartResponse, WSGIEnvironment


@dataclass
class Response:
    status: int = 200
    headers: dict[str, str] = field(default_factory=dict)
    body: str = ""


Handler = Callable[[WSGIEnvironment, dict[str, str]], Response]


class Router:
    def __init__(self) -> None:
        self._routes: list[tuple[list[str] | None, re.Pattern[str], Handler]] = []

    def add(self, methods: list[str] | None, path: str, handler: Handler) -> None:
        """`<name>` in a path stands for one segment. A path without one is tried first."""
        pattern = re.compile(re.sub(r"<(\w+)>", r"(?P<\1>[^/]+)", re.escape(path)))
        self._routes.insert(len(self._routes) if pattern.groups else 0, (methods, pattern, handler))

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> list[bytes]:
        try:
            response = self._route(environ)
        except Exception:
            response = Response(500)
        start_response(f"{response.status} Status", list(response.headers.items()))
        return [response.body.encode()]

    def _route(self, environ: WSGIEnvironment) -> Response:
        # WSGI hands over the path's bytes as Latin-1.
        path = environ["PATH_INFO"].encode("latin-1").decode(errors="replace")
        allowed: list[str] = []
        for methods, pattern, handler in self._routes:
            if found := pattern.fullmatch(path):
                if methods is None or environ["REQUEST_METHOD"] in methods:
                    return handler(environ, found.groupdict())
                allowed += methods
        return Response(405, {"Allow": ", ".join(allowed)}) if allowed else Response(404)
