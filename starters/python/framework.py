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
        """`<name>` in a path stands for one segment."""
        self._routes.append((methods, re.compile(re.sub(r"<(\w+)>", r"(?P<\1>[^/]+)", re.escape(path))), handler))

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> list[bytes]:
        response = self._respond(environ)
        start_response(f"{response.status} Status", list(response.headers.items()))
        return [response.body.encode()]

    def _respond(self, environ: WSGIEnvironment) -> Response:
        for methods, pattern, handler in self._routes:
            found = pattern.fullmatch(environ["PATH_INFO"])
            if found and (methods is None or environ["REQUEST_METHOD"] in methods):
                try:
                    return handler(environ, found.groupdict())
                except Exception:
                    return Response(500)
        return Response(404)
