"""Carries out scripts through Flask's API."""

import threading
from collections.abc import Callable, MutableMapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import partial
from typing import Any
from urllib.parse import urlsplit
from wsgiref.types import WSGIEnvironment

import flask
from werkzeug import Request, Response, exceptions
from werkzeug.http import unquote_etag

from tck import Application, Json

ERROR_KINDS: dict[str, type[Exception]] = {
    "no-handler": exceptions.NotFound,
    "method-not-allowed": exceptions.MethodNotAllowed,
    "unsupported-media-type": exceptions.UnsupportedMediaType,
    "missing-value": exceptions.BadRequestKeyError,
}
RETURNS = {
    "body",
    "data",
    "entity",
    "view",
    "value",
    "nothing",
    "handled",
    "refuse",
    "echo",
    "emitter",
    "file",
    "decimal",
}
# Flask has yet to finish the response when it calls these, so `after_this_request` reaches it.
BEFORE_THE_RESPONSE = {"preHandle", "handle", "resolveException", "render"}


@dataclass
class Script:
    """One run of a script. Flask has no response until a view returns, so what it does to one is kept for `apply`."""

    app: Application
    request: Request = field(default_factory=lambda: flask.request)
    arguments: Json = field(default_factory=dict)
    model: Json = field(default_factory=dict)
    status: int | None = None
    headers: dict[str, str] = field(default_factory=dict)
    cookies: list[Json] = field(default_factory=list)
    text: str = ""
    returned: Json = field(default_factory=lambda: {"do": None})

    def run(self, component: Json, callback: str, error: BaseException | None = None) -> "Script":
        script = component.get("script", []) if callback in ("handle", "run") else component.get(callback)
        if script is None:
            return self
        with self.app.enter(component["name"], callback, self.request.environ, **self._describe(error)) as call:
            for action in call.actions(script):
                if action["do"] == "observe":
                    call.note(action, OBSERVATIONS[action["what"]](self, action.get("name", "")))
                elif action["do"] in RETURNS:
                    self.returned = action
                    self.text += "" if action["do"] == "file" else action.get("text", "")
                    self.status = action.get("status", self.status)
                    self.headers |= action.get("headers", {})
                    break
                elif action["do"] == "cookie" and callback in BEFORE_THE_RESPONSE:
                    flask.after_this_request(partial(set_cookie, action))
                else:
                    self._perform(action)
        return self

    def apply(self, response: Response) -> Response:
        response.status_code = self.status or response.status_code
        response.headers.update(self.headers)
        for cookie in self.cookies:
            set_cookie(cookie, response)
        if self.text:
            response.set_data(self.text)
        return response

    def response(self) -> Response:
        """What Flask makes of the value that the script returned."""
        value: Any = ""
        match self.returned:
            case {"do": "view", "name": name}:
                value = flask.render_template(name, **self.returned.get("model", {}))
            case {"do": "data", "fields": fields}:
                value = fields
            case {"do": "decimal", "digits": digits}:
                value = flask.jsonify(Decimal(digits))
            case {"do": "file", "name": name, "text": text}:
                etag, _ = unquote_etag(self.headers.get("ETag"))
                file = self.app.folder_of({"files": {name: text}}) / name
                value = flask.send_file(file, mimetype=self.headers.get("Content-Type"), etag=etag or True)
            case {"do": "value", "type": kind}:
                value = 42 if kind == "number" else type("Receipt", (), {})()
            case {"do": "echo", "name": name}:
                value = self.arguments[name]
            case {"do": "emitter", "name": name}:
                value = iter(self.app.emitted[name].get, None)
            case {"do": "nothing"}:
                value = None
        return self.apply(flask.make_response(value))

    def _describe(self, error: BaseException | None) -> Json:
        if isinstance(error, exceptions.InternalServerError) and error.original_exception:
            return self._describe(error.original_exception) | {"wrapped": True}
        kind = next((kind for kind, known in ERROR_KINDS.items() if isinstance(error, known)), "other")
        return {"error": self.app.name_of(error) or kind} if error else {}

    def _store(self, scope: str | None) -> MutableMapping[str, Any]:
        if scope in ("session", "contextSession"):
            return flask.session
        return vars(flask.g) if scope == "context" else attributes(self.request.environ)

    def _perform(self, action: Json) -> None:
        match action:
            case {"do": "status", "code": code}:
                self.status = code
            case {"do": "header", "name": name, "value": value}:
                self.headers[name] = value
            case {"do": "cookie"}:
                self.cookies.append(action)
            case {"do": "write", "text": text}:
                self.text += text
            case {"do": "sendError", "code": code}:
                flask.abort(code)
            case {"do": "redirect", "path": path}:
                redirect = flask.redirect(self.request.script_root + path)
                self.status, self.headers["Location"] = redirect.status_code, redirect.headers["Location"]
            case {"do": "setAttribute", "scope": "flash" | "outputFlash", "name": name, "value": value}:
                flask.flash(value, category=name)
            case {"do": "setAttribute", "name": name, "value": value}:
                self._store(action.get("scope"))[name] = value
            case {"do": "removeAttribute", "name": name}:
                self._store(action.get("scope")).pop(name, None)
            case {"do": "emit" | "end", "name": name}:
                self.app.emitted[name].put(action.get("text", "") if action["do"] == "emit" else None)
            case {"do": "invalidateSession"}:
                flask.session.clear()
            case {"do": "spawn", "name": name}:
                child = Script(self.app, Request(self.request.environ, populate_request=False))
                thread = threading.Thread(target=child.run, args=(self.app.find("tasks", name), "run"))
                thread.start()
                thread.join()
            case _:
                raise NotImplementedError(action)


def set_cookie(cookie: Json, response: Response) -> Response:
    response.set_cookie(
        cookie["name"],
        cookie["value"],
        path=cookie.get("path"),
        max_age=cookie.get("maxAge"),
        secure=cookie.get("secure", False),
        httponly=cookie.get("httpOnly", False),
        samesite=cookie.get("sameSite"),
    )
    return response


def attributes(environ: WSGIEnvironment) -> Json:
    """In the environ and not in `g`, which WSGI middleware can't reach."""
    store: Json = environ.setdefault("tck.attributes", {})
    return store


def in_context(observe: Callable[[str], object]) -> Callable[[Script, str], object]:
    return lambda _, name: observe(name) if flask.has_request_context() else None


def handler_name(_name: str) -> str | None:
    return flask.request.endpoint and flask.request.endpoint.rpartition(".")[2]


def matched_pattern(_name: str) -> object:
    rule = flask.request.url_rule
    return rule and flask.current_app.extensions["patterns"].get(rule.rule, rule.rule)


def path_variables(_name: str) -> Json:
    return {name: value for name, value in (flask.request.view_args or {}).items() if not name.startswith("_")}


def argument_part(script: Script, path: str) -> object:
    part: object = script.arguments
    for key in path.split("."):
        if isinstance(part, list):
            part = {str(index): item for index, item in enumerate(part)}
        part = part.get(key) if isinstance(part, dict) else None
    return part


def url_from_request(script: Script, path: str) -> str:
    url = urlsplit(script.request.url)
    return url._replace(path=url.path + path).geturl()


OBSERVATIONS: dict[str, Callable[[Script, str], object]] = {
    "method": lambda script, _: script.request.method,
    "path": lambda script, _: script.request.script_root + script.request.path,
    "parameter": lambda script, name: script.request.values.getlist(name) or None,
    "requestBody": lambda script, _: script.request.get_data(as_text=True),
    "attribute": lambda script, name: attributes(script.request.environ).get(name),
    "argument": lambda script, name: script.arguments.get(name),
    "argumentPart": argument_part,
    "urlFromRequest": url_from_request,
    "urlFromContextPath": lambda script, path: script.request.root_url.removesuffix("/") + path,
    "modelAttribute": lambda script, name: script.model.get(name),
    "pathVariables": in_context(path_variables),
    "handler": in_context(handler_name),
    "matchedHandler": in_context(handler_name),
    "matchedPattern": in_context(matched_pattern),
    "sessionAttribute": in_context(lambda name: flask.session.get(name)),
    "inputFlash": in_context(lambda _: dict(flask.get_flashed_messages(with_categories=True)) or None),  # type: ignore[arg-type]
    "locale": in_context(lambda _: flask.request.accept_languages.best),
    "contextRequestPath": in_context(lambda _: flask.request.script_root + flask.request.path),
    "contextAttribute": in_context(lambda name: flask.g.get(name)),
    "contextSessionAttribute": in_context(lambda name: flask.session.get(name)),
}
