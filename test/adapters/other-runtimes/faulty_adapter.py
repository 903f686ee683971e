"""An adapter on the Python helper with one fault, which the name of an application's handler chooses."""

import json
import os

from tck import SCRIPT_CAPABILITIES, Adapter, UnsupportedError, is_error_kind, serve


def throw(error):
    raise error


async def asgi(scope, receive, send):
    pass


CREATED = {
    "nothing": None,
    "asgi": asgi,
    "one argument": lambda request: "ok",
    "never starts": lambda environ, start_response: [b"ok"],
    "no body": lambda environ, start_response: None,
}
first = {}
ENVIRONS = {
    "no environ": lambda environ: None,
    "other mapping": lambda environ: os.environ,
    "earlier environ": lambda environ: first.setdefault("environ", environ),
    "copied environ": dict,
}
ACTIONS = {
    "slip": lambda call: call.status,
    "unwritten": lambda call: throw(NotImplementedError("status")),
    "unsupported": lambda call: throw(UnsupportedError("No.")),
    "not json": lambda call: call.note({"what": "method"}, {1}),
    "framework refuses": lambda call: json.dumps(call),
    "kinds": lambda call: call.note({"what": "method"}, [is_error_kind(name) for name in call.application.names]),
}


def create_app(app):
    [handler] = app.components("handlers")
    name, app.names = handler["name"], [error["name"] for error in app.components("errors")]

    def wsgi(environ, start_response):
        status = "200 OK"
        try:
            given = ENVIRONS[name](environ) if name in ENVIRONS else environ
            with app.enter(name, "handel" if name == "misspelt" else "handle", given) as call:
                list(call.actions(handler["script"]))
                ACTIONS.get(name, id)(call)
        except Exception:
            status = "500 Error"
        start_response(status, [])
        return []

    return CREATED.get(name, wsgi)


serve(Adapter(name="faulty", version="1", capabilities=["handlers", *SCRIPT_CAPABILITIES], create_app=create_app))
