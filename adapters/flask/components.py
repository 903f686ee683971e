"""Registers a definition's components with Flask."""

import secrets
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

import jinja2
from flask import Blueprint, Flask, after_this_request, request, request_tearing_down
from werkzeug import Request, Response
from werkzeug.exceptions import HTTPException

from declining import caught_by, require_expressible
from routes import ANY_METHOD, AnyMethodRule, read_argument, rule_for
from scripts import ERROR_KINDS, Script
from tck import Application, Json, RefusalError, UnsupportedError, is_error_kind


def add_handler(app: Application, flask: Flask, blueprint: Blueprint | None, handler: Json) -> None:
    name, arguments = handler["name"], handler.get("arguments", [])

    def view(**path_variables: object) -> Response:
        values = {argument["name"]: read_argument(argument, path_variables) for argument in arguments}
        return Script(app, arguments=values).run(handler, "handle").response()

    for pattern in handler["paths"] or [""]:
        rule = rule_for(flask, pattern, arguments)
        flask.extensions["patterns"][rule] = pattern
        if "methods" in handler:
            (blueprint or flask).add_url_rule(rule, name, view, methods=handler["methods"])
        else:
            (blueprint or flask).add_url_rule(rule, name, view, methods=[ANY_METHOD], provide_automatic_options=False)


def add_interceptor(app: Application, flask: Flask, interceptor: Json) -> None:
    @flask.before_request
    def pre_handle() -> Response | None:
        script = Script(app).run(interceptor, "preHandle")
        if script.returned["do"] == "refuse":
            return script.response()
        after_this_request(script.apply)
        return None

    @flask.after_request
    def post_handle(response: Response) -> Response:
        return Script(app).run(interceptor, "postHandle").apply(response)

    @flask.teardown_request
    def after_completion(error: BaseException | None) -> None:
        Script(app).run(interceptor, "afterCompletion", error)


def filtered(app: Application, described: Json, inner: WSGIApplication) -> WSGIApplication:
    def middleware(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        before = Script(app, Request(environ)).run(described, "before")
        if before.returned["do"] == "refuse":
            return before.apply(Response())(environ, start_response)
        after = Script(app, before.request)
        try:
            response = before.apply(Response.from_app(inner, environ, buffered=True))
        except Exception as error:
            after.run(described, "after", error)
            raise
        return after.run(described, "after").apply(response)(environ, start_response)

    return middleware


def add_exception_handler(app: Application, scope: Flask | Blueprint, handler: Json) -> None:
    for name in caught_by(handler):
        if is_error_kind(name) and name not in ERROR_KINDS:
            raise UnsupportedError(f"Flask has no error of the kind {name}.")
        caught = Exception if name == "any" else ERROR_KINDS.get(name) or app.error_type(name)
        scope.register_error_handler(caught, lambda error: Script(app).run(handler, "handle", error).response())


def add_exception_resolver(app: Application, flask: Flask, resolver: Json) -> None:
    @flask.errorhandler(Exception)
    def resolve(error: Exception) -> Response:
        return Script(app).run(resolver, "resolveException", error).response()


def add_model_method(app: Application, scope: Flask | Blueprint, method: Json) -> None:
    @scope.context_processor
    def supply() -> Json:
        app.enter(method["name"], "supply", request.environ)
        return {method["attribute"]: method["value"]}


def add_views(app: Application, flask: Flask) -> None:
    @flask.template_global()
    @jinja2.pass_context
    def run_view(context: jinja2.runtime.Context) -> str:
        script = Script(app, model=dict(context.get_all())).run(app.find("views", str(context.name)), "render")
        output, script.text = script.text, ""
        after_this_request(script.apply)
        return output

    flask.jinja_loader = jinja2.DictLoader({view["name"]: "{{ run_view() }}" for view in app.components("views")})


def add_listener(app: Application, flask: Flask, listener: Json) -> None:
    def tearing_down(_sender: Flask, exc: BaseException | None) -> None:
        Script(app).run(listener, "requestHandled", exc)

    # A signal holds its receivers weakly, so this one lives as long as the application.
    flask.extensions[listener["name"]] = request_tearing_down.connect(tearing_down, flask)


def add_static_folder(app: Application, flask: Flask, folder: Json) -> None:
    prefix = folder["path"].removesuffix("/**")
    if prefix == folder["path"] or len(app.components("resources")) > 1:
        raise UnsupportedError("Flask serves a static folder at a prefix, and has one cache setting for all.")
    flask.config["SEND_FILE_MAX_AGE_DEFAULT"] = folder.get("cacheSeconds")
    files = Blueprint(folder["name"], __name__, static_folder=app.folder_of(folder), static_url_path=prefix)
    flask.register_blueprint(files)


def define_http_errors(app: Application) -> None:
    for error in app.components("errors"):
        parents = [app.error_type(error["extends"])] if "extends" in error else []
        if carried := error.get("carries"):
            app.define_error(
                error["name"], *parents, HTTPException, code=carried["status"], description=carried["reason"]
            )
        elif "status" in error:
            app.define_error(error["name"], *parents, HTTPException, code=error["status"])


def register_blueprints(app: Application, flask: Flask, blueprints: dict[str, Blueprint]) -> None:
    """A configured prefix is a blueprint that nests those of its controllers."""
    picked = {name for prefix in app.components("pathPrefixes") for name in prefix["controllers"]}
    for prefix in app.components("pathPrefixes"):
        parent = Blueprint(prefix["name"], __name__, url_prefix=rule_for(flask, prefix["path"], []))
        for name in prefix["controllers"]:
            if name in blueprints:
                parent.register_blueprint(blueprints[name])
        flask.register_blueprint(parent)
    for name, blueprint in blueprints.items():
        if name not in picked:
            flask.register_blueprint(blueprint)


def create_app(app: Application) -> Flask:
    require_expressible(app)
    flask = Flask(__name__, static_folder=None)
    flask.url_rule_class = AnyMethodRule  # type: ignore[assignment]
    flask.secret_key = secrets.token_hex()
    flask.extensions["patterns"] = {}
    define_http_errors(app)

    blueprints = {
        group["name"]: Blueprint(group["name"], __name__, url_prefix=rule_for(flask, group.get("path", ""), []))
        for group in app.components("controllers")
        if not group.get("advice")
    }

    def scopes_of(component: Json) -> list[Flask | Blueprint]:
        owner = app.find("controllers", component.get("controller", ""))
        if "advises" in owner:
            return [blueprints[name] for name in owner["advises"] if name in blueprints]
        return [blueprints.get(owner["name"], flask)]

    for handler in app.components("exceptionHandlers"):
        for scope in scopes_of(handler):
            add_exception_handler(app, scope, handler)
    for method in app.components("modelMethods"):
        for scope in scopes_of(method):
            add_model_method(app, scope, method)
    try:
        for handler in app.components("handlers"):
            add_handler(app, flask, blueprints.get(handler.get("controller")), handler)
        register_blueprints(app, flask, blueprints)
    except (ValueError, SyntaxError) as error:
        raise RefusalError("malformed-pattern", str(error), [handler["name"]]) from error

    for folder in app.components("resources"):
        add_static_folder(app, flask, folder)
    add_views(app, flask)
    for resolver in app.components("exceptionResolvers"):
        add_exception_resolver(app, flask, resolver)
    for interceptor in app.components("interceptors"):
        add_interceptor(app, flask, interceptor)
    for listener in app.components("listeners"):
        add_listener(app, flask, listener)
    for described in reversed(app.components("filters")):
        flask.wsgi_app = filtered(app, described, flask.wsgi_app)  # type: ignore[method-assign, assignment]
    return flask
