"""Path patterns as Werkzeug's rules, and arguments as a view reads them."""

import re
from typing import Any

from flask import Flask, request
from werkzeug.routing import BaseConverter, Rule

from tck import Json

PIECE = re.compile(r"\{(?P<name>\w+)(?::(?P<regex>(?:[^{}]|\{[^{}]*\})*))?\}|\*")
REST = re.compile(r"/(?:\*\*|\{\*(?P<name>\w+)\})$")
ANY_METHOD = "*"


class AnyMethodRule(Rule):
    """Werkzeug's rules can take any method, but `add_url_rule` always names some."""

    def __init__(self, string: str, methods: set[str], **options: Any) -> None:
        super().__init__(string, methods=None if ANY_METHOD in methods else methods, **options)


def rule_for(flask: Flask, pattern: str, arguments: list[Json]) -> str:
    """Variables that the pattern does not name start with an underscore."""
    if rest := REST.search(pattern):
        return f"{rule_for(flask, pattern[: rest.start()], arguments)}/<path:{rest['name'] or '_rest'}>"
    integers = {one["name"] for one in arguments if (one["from"], one.get("type")) == ("path", "integer")}

    def placeholder(piece: re.Match[str]) -> str:
        name = piece["name"] or f"_{piece.start()}"
        if not piece["regex"]:
            return f"<int(signed=True):{name}>" if name in integers else f"<{name}>"
        converter = f"regex{len(flask.url_map.converters)}"
        flask.url_map.converters[converter] = type(converter, (BaseConverter,), {"regex": piece["regex"]})
        return f"<{converter}:{name}>"

    return PIECE.sub(placeholder, pattern)


def read_argument(argument: Json, path_variables: Json) -> object:
    name, source, kind = argument["name"], argument["from"], argument.get("type")
    if source == "path":
        return path_variables.get(name) if argument.get("optional") else path_variables[name]
    if source == "body" and kind:
        return request.get_json(silent=argument.get("optional", False))
    if source == "body":
        return request.get_data(as_text=True)
    values = request.headers if source == "header" else request.cookies if source == "cookie" else request.values
    convert = int if kind == "integer" else str
    if kind == "list":
        return values.getlist(name)
    if "default" in argument:
        return values.get(name, convert(argument["default"]), type=convert)
    return values.get(name, type=convert) if argument.get("optional") else values[name]
