"""What the adapter declines, because its own code would decide the outcome and not Flask."""

from collections.abc import Iterator

from tck import Application, Json, UnsupportedError

HOOKS = {
    "filters": ["before", "after"],
    "interceptors": ["preHandle", "postHandle", "afterCompletion"],
    "listeners": ["requestHandled"],
}
ANSWERS = {
    "handlers": ["script"],
    "tasks": ["script"],
    "exceptionHandlers": ["script"],
    "exceptionResolvers": ["resolveException"],
}


def actions_in(app: Application, places: dict[str, list[str]]) -> list[Json]:
    return [
        action
        for name, fields in places.items()
        for component in app.components(name)
        for field in fields
        for action in component.get(field, [])
    ]


def verbs_in(app: Application, places: dict[str, list[str]]) -> set[str]:
    return {action["do"] for action in actions_in(app, places)}


def shares_attribute_with_context(app: Application) -> bool:
    actions = actions_in(app, HOOKS | ANSWERS | {"views": ["render"]})

    def names(scope: str | None, observed: str) -> set[str]:
        changed = [one for one in actions if one["do"].endswith("Attribute") and one.get("scope") == scope]
        return {one["name"] for one in changed + [one for one in actions if one.get("what") == observed]}

    return bool(names(None, "attribute") & names("context", "contextAttribute"))


def needs_conversion(argument: Json) -> bool:
    """Werkzeug converts a path variable, and a value that may be missing."""
    may_be_missing = argument.get("optional") or "default" in argument
    return argument.get("type") == "integer" and argument["from"] != "path" and not may_be_missing


def caught_by(handler: Json) -> list[str]:
    return [handler["catches"], *handler.get("alsoCatches", [])]


def shares_a_blueprint(app: Application) -> bool:
    """Whether one controller has exception handlers from two sources, among itself and its limited advice."""
    owners = {one["controller"] for one in app.components("exceptionHandlers") if "controller" in one}
    served = [name for owner in owners for name in app.find("controllers", owner).get("advises", [owner])]
    return len(set(served)) < len(served)


def obstacles(app: Application) -> Iterator[str]:
    if verbs_in(app, HOOKS) & {"write", "body", "view"} or "write" in verbs_in(app, ANSWERS):
        yield "Flask takes a body whole, from whoever answers. Only a template writes in parts."
    resolvers = app.components("exceptionResolvers")
    catch_alls = [one for one in app.components("exceptionHandlers") if "any" in caught_by(one)]
    if resolvers and len(resolvers + catch_alls) > 1:
        yield "Flask has one error handler for each type of error."
    if resolvers and not verbs_in(app, {"exceptionResolvers": ["resolveException"]}) & {"handled", "view", "throw"}:
        yield "An error handler of Flask's must answer. It can't pass an error on."
    if shares_a_blueprint(app):
        yield "A blueprint has one set of error handlers, so the adapter would rank a controller's and its advice's."
    if len(app.components("filters")) > 1:
        yield "WSGI middleware has the order in which it is wrapped, and Flask has no say in it."
    if shares_attribute_with_context(app):
        yield "A request of Flask's has no attributes, so whether they are those of `g` is up to the adapter."
    arguments = [one for handler in app.components("handlers") for one in handler.get("arguments", [])]
    if any(map(needs_conversion, arguments)):
        yield "Flask does not convert a required value outside the path."
    if any(one["from"] == "body" and one.get("optional") and one.get("type") != "map" for one in arguments):
        yield "Flask has no optional text: it reads a missing body as an empty one."


def require_expressible(app: Application) -> None:
    if obstacle := next(obstacles(app), None):
        raise UnsupportedError(obstacle)
