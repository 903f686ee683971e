"""An adapter translates; it never dispatches. README.md says how to grow this one."""

import re
from functools import partial
from wsgiref.types import WSGIApplication, WSGIEnvironment

from framework import Response, Router
from tck import SCRIPT_CAPABILITIES, Adapter, Application, Json, serve

# What this file translates.
CAPABILITIES = [
    *["handlers", "handlers.methods", "patterns.variable"],
    *["do.status", "do.header", "do.body", "observe.method", "observe.pathVariables"],
]


def handle(app: Application, handler: Json, environ: WSGIEnvironment, variables: dict[str, str]) -> Response:
    """Records the call, and carries out the handler's script through your framework's API."""
    response = Response()
    with app.enter(handler["name"], "handle", environ) as call:
        for action in call.actions(handler.get("script", [])):
            match action:
                case {"do": "status", "code": code}:
                    response.status = code
                case {"do": "header", "name": name, "value": value}:
                    response.headers[name] = value
                case {"do": "observe", "what": "method"}:
                    call.note(action, environ["REQUEST_METHOD"])
                case {"do": "observe", "what": "pathVariables"}:
                    call.note(action, variables)
                case {"do": "body", "text": text}:
                    response.body = text
                    break
                case _:
                    raise NotImplementedError(action)
    return response


def create_app(app: Application) -> WSGIApplication:
    """Called for each scenario."""
    router = Router()
    for handler in app.components("handlers"):
        for pattern in handler["paths"]:
            path = re.sub(r"\{(\w+)\}", r"<\1>", pattern)
            router.add(handler.get("methods"), path, partial(handle, app, handler))
    return router


if __name__ == "__main__":
    capabilities = CAPABILITIES + SCRIPT_CAPABILITIES
    serve(Adapter(name="my-framework", version="0.0.0", capabilities=capabilities, create_app=create_app))
