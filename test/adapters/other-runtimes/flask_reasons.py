"""Each reason in Flask's baseline, shown on bare Flask. It prints a line of JSON for each."""

import json
import logging
import traceback
from datetime import UTC, datetime
from decimal import Decimal
from http.client import HTTPConnection
from pathlib import Path
from threading import Thread

import flask
import jinja2
from flask import Blueprint, Flask, request
from werkzeug.exceptions import NotFound
from werkzeug.routing import Rule
from werkzeug.serving import make_server

DATE = "Fri, 01 Mar 2024 10:00:00 GMT"
FILES = Path(__file__).parent.parent / "reasons" / "files"
REASONS = {}


def reason(text):
    return lambda show: REASONS.setdefault(text, show)


def site(*routes):
    """Each route is "METHOD rule" and a view."""
    app = Flask(__name__)
    app.secret_key = "for tests"
    app.jinja_loader = jinja2.DictLoader({"page": "{{ show() }}"})
    for number, (route, view) in enumerate(routes):
        method, rule = route.split()
        app.add_url_rule(rule, f"view{number}", view, methods=[method])
    return app


def ask(app, line, headers=None, data=None):
    method, path = line.split()
    return app.test_client().open(path, method=method, headers=headers, data=data)


def fail(*_):
    raise LookupError


def any_method():
    app = site()
    app.url_map.add(Rule("/a", endpoint="a"))
    app.view_functions["a"] = lambda: "ran"
    return app


def conditional(line, headers):
    def view():
        response = flask.make_response("body")
        response.set_etag("v2")
        response.last_modified = datetime(2024, 3, 1, 10, tzinfo=UTC)
        return response.make_conditional(request)

    return ask(site(("GET /a", view), ("PUT /a", view)), line, headers)


def files():
    return Flask(__name__, static_folder=FILES, static_url_path="/static")


@reason("A static folder is a route like any other")
def _():
    assert ask(files(), "POST /static/nothing.txt").status_code == 405
    assert ask(files(), "GET /static//nothing.txt").status_code == 308


@reason("A 304 has no Last-Modified")
def _():
    modified = ask(files(), "GET /static/WEB-INF/keys.txt").headers["Last-Modified"]
    again = ask(files(), "GET /static/WEB-INF/keys.txt", {"If-Modified-Since": modified})
    assert (again.status_code, again.headers.get("Last-Modified")) == (304, None)


@reason("Static files take one range, are public, and have no protected folder")
def _():
    app = files()
    app.config["SEND_FILE_MAX_AGE_DEFAULT"] = 60
    assert ask(app, "GET /static/WEB-INF/keys.txt").headers["Cache-Control"] == "public, max-age=60"
    assert ask(app, "GET /static/WEB-INF/keys.txt", {"Range": "bytes=0-1,7-8"}).status_code == 416


@reason("Allow lists HEAD and OPTIONS too, and a preflight gets the ordinary answer to OPTIONS")
def _():
    app = site(("GET /a", lambda: "a"))
    assert set(ask(app, "PUT /a").allow) == {"GET", "HEAD", "OPTIONS"}
    preflight = {"Origin": "https://shop.example", "Access-Control-Request-Method": "GET"}
    assert ask(app, "OPTIONS /a", preflight).status_code == 200


@reason("A view's own answer to OPTIONS gets no Allow, and one for any method runs for OPTIONS")
def _():
    response = ask(any_method(), "OPTIONS /a")
    assert (response.text, response.headers.get("Allow")) == ("ran", None)


@reason("Rules are compared segment by segment from the left, and of equal ones the first wins")
def _():
    app = site(("GET /<x>/b/c", lambda x: "longer"), ("GET /a/<path:rest>", lambda rest: "leftmost"))
    assert ask(app, "GET /a/b/c").text == "leftmost"
    assert ask(site(("GET /a", lambda: ("", 201)), ("HEAD /a", lambda: ("", 202))), "HEAD /a").status_code == 201
    assert ask(site(("GET /a", lambda: "first"), ("GET /a", lambda: "second")), "GET /a").text == "first"


@reason("An error of routing keeps its status, and the hooks run for it")
def _():
    app = site(("GET /a", lambda: "a"))
    calls = []
    app.before_request(lambda: calls.append("before"))
    app.register_error_handler(Exception, lambda error: error)
    assert (ask(app, "PUT /a").status_code, ask(app, "GET /b").status_code, calls) == (405, 404, ["before"] * 2)


@reason("A blueprint's prefix is joined to its rules as it stands")
def _():
    def under(prefix):
        app, blueprint = site(), Blueprint("shop", __name__, url_prefix=prefix)
        blueprint.add_url_rule("/a", "a", lambda **_: "a")
        try:
            app.register_blueprint(blueprint)
        except ValueError:
            return "refused"
        return ask(app, "GET /shop/a").status_code

    assert (under("shop"), under("/shop/<any_name>")) == ("refused", 404)


@reason("A catch-all does not take its bare prefix")
def _():
    app = site(("GET /a/<path:rest>", lambda rest: rest))
    assert [ask(app, f"GET {path}").status_code for path in ("/a", "/a/", "/a/b")] == [404, 404, 200]


@reason("A doubled or a missing slash gets a redirect")
def _():
    app = site(("GET /a/b/", lambda: "a"))
    assert (ask(app, "GET /a//b/").status_code, ask(app, "GET /a/b").status_code) == (308, 308)


@reason("A variable is never empty, and the rest of a path has no leading slash")
def _():
    app = site(("GET /v<n>", lambda n: n), ("GET /b/<path:rest>", lambda rest: rest))
    assert (ask(app, "GET /v").status_code, ask(app, "GET /b/x/y").text) == (404, "x/y")


@reason("The path is decoded leniently before it is matched, and a semicolon is an ordinary character")
def _():
    app = site(("GET /a/<name>", lambda name: name))
    assert (ask(app, "GET /a/x%2Fy").status_code, ask(app, "GET /a/%zz;v=2").text) == (404, "%zz;v=2")


@reason("The language is the header's, as it was sent, and no response states it")
def _():
    app = site(("GET /a", lambda: flask.render_template("page", show=lambda: request.accept_languages.best)))
    response = ask(app, "GET /a", {"Accept-Language": "DE-ch"})
    assert (response.text, response.headers.get("Content-Language")) == ("DE-ch", None)


@reason("Only GET and HEAD are conditional, and only if the view asks, by rules of Werkzeug's own")
def _():
    assert conditional("PUT /a", {"If-Match": '"v1"'}).status_code == 200
    assert conditional("GET /a", {"If-Match": '"v1"'}).status_code == 412
    assert conditional("GET /a", {"If-None-Match": "*"}).status_code == 304
    assert conditional("GET /a", {"If-Unmodified-Since": "Thu, 01 Feb 2024 10:00:00 GMT"}).status_code == 200
    unasked = site(("GET /a", lambda: ("a", {"ETag": '"v2"'})))
    assert ask(unasked, "GET /a", {"If-None-Match": '"v2"'}).status_code == 200
    dated = site(("GET /a", lambda: flask.make_response("a", {"Last-Modified": DATE}).make_conditional(request)))
    assert ask(dated, "GET /a", {"If-None-Match": '"v1"', "If-Modified-Since": DATE}).status_code == 304


@reason("after_request and teardown_request run for every request, whoever answered it")
def _():
    calls = []
    app = site(("GET /a", lambda: "a"))
    app.before_request(lambda: ("", 401))
    app.after_request(lambda response: calls.append("after") or response)
    app.teardown_request(lambda _: calls.append("teardown"))
    ask(app, "GET /a")
    assert calls == ["after", "teardown"]


@reason("The view renders, with its context processors, and after_request can still change the response")
def _():
    calls = []
    app = site(("GET /a", lambda: calls.append("view") or flask.render_template("page", show=str)))
    app.context_processor(lambda: calls.append("context") or {})
    app.after_request(lambda _: calls.append("after") or flask.make_response("", 202))
    assert (ask(app, "GET /a").status_code, calls) == (202, ["view", "context", "after"])
    broken = site(("GET /a", lambda: flask.render_template("page", show=fail)))
    broken.register_error_handler(LookupError, lambda _: "caught")
    assert ask(broken, "GET /a").text == "caught"


@reason("A throw in teardown_request skips the other teardowns, and loses the response")
def _():
    calls = []
    app = site(("GET /a", lambda: "a"))
    app.teardown_request(calls.append)
    app.teardown_request(fail)
    try:
        ask(app, "GET /a")
    except LookupError:
        calls.append("escaped")
    assert calls == ["escaped"]


@reason("An unhandled error is offered again as a 500, and never reaches WSGI middleware")
def _():
    offered = []
    app = site(("GET /a", fail))
    app.register_error_handler(Exception, lambda error: offered.append(type(error).__name__) or second(error))

    def second(error):
        return error if len(offered) > 1 else fail()

    assert (ask(app, "GET /a").status_code, offered) == (500, ["LookupError", "InternalServerError"])


@reason("Error handlers are chosen by the error's own type, not by their order or by its cause")
def _():
    def caused():
        raise KeyError from NotFound()

    assert ask(site(("GET /a", caused)), "GET /a").status_code == 500
    app = site(("GET /a", caused))
    app.register_error_handler(LookupError, lambda _: "vague")
    app.register_error_handler(KeyError, lambda _: "exact")
    assert ask(app, "GET /a").text == "exact"


@reason("Two error handlers for the same error may be registered")
def _():
    app = site(("GET /a", fail))
    app.register_error_handler(LookupError, lambda _: "first")
    app.register_error_handler(LookupError, lambda _: "second")
    assert ask(app, "GET /a").text == "second"


@reason("A view reads its own input: the first value, from a form under any method, by Python's conversions")
def _():
    app = site(("PUT /a", lambda: str(int(request.values["q"]))), ("GET /<int:n>", lambda n: request.headers["X-No"]))
    assert (ask(app, "PUT /a?q=1&q=2").text, ask(app, "PUT /a", data={"q": "3"}).text) == ("1", "3")
    assert [ask(app, line).status_code for line in ("PUT /a?q=0x1F", "GET /seven", "GET /7")] == [500, 404, 500]


@reason("JSON needs no configuration: any value is read, and any other type is a 415")
def _():
    app = site(("POST /a", lambda: [request.get_json()]))
    assert ask(app, "POST /a", {"Content-Type": "application/json"}, "7").json == [7]
    assert ask(app, "POST /a").status_code == 415


@reason("A view must return a response: there is no default view")
def _():
    assert [ask(site(("GET /a", view)), "GET /a").status_code for view in (lambda: None, lambda: 42)] == [500, 500]


@reason("Accept is not consulted: a text is HTML, and an object is JSON")
def _():
    types = [ask(site(("GET /a", view)), "GET /a", {"Accept": "text/csv"}).mimetype for view in (str, dict)]
    assert types == ["text/html", "application/json"]


@reason("Flashed messages are in no model: all of them go to whichever request asks first")
def _():
    def leave():
        flask.flash("one")
        flask.flash("two")
        return flask.redirect("/thanks")

    app = site(("POST /a", leave), ("GET /other", lambda: flask.get_flashed_messages()))
    client = app.test_client()
    client.post("/a")
    assert (client.get("/other").json, client.get("/other").json) == (["one", "two"], [])


@reason("No target is refused for its host, its dots or its folder")
def _():
    app = site(("GET /<path:rest>", lambda rest: "ran"))
    assert [ask(app, f"GET {path}").text for path in ("/../../etc/passwd", "/WEB-INF/web.xml")] == ["ran", "ran"]
    assert ask(app, "GET http://shop.example/a", {"Host": "other.example"}).text == "ran"


@reason("A header goes out as it was last set, unchecked")
def _():
    app = site(("GET /a", lambda: ("a", {"Vary": "Accept", "Last-Modified": "yesterday"})))
    app.after_request(lambda response: response.headers.set("Vary", "Cookie") or response)
    headers = ask(app, "GET /a").headers
    assert (headers["Vary"], headers["Last-Modified"]) == ("Cookie", "yesterday")


@reason("A broken escape stays as text")
def _():
    assert ask(site(("GET /a", lambda: request.args["q"])), "GET /a?q=100%").text == "100%"


@reason("A text or a form is read as UTF-8, whatever its type says")
def _():
    app = site(("POST /a", lambda: request.form.get("q") or request.get_data(as_text=True)))
    for kind, data in (("text/plain", "café"), ("application/x-www-form-urlencoded", "q=caf%C3%A9")):
        assert ask(app, "POST /a", {"Content-Type": f"{kind};charset=ISO-8859-1"}, data).text == "café"


@reason("A form that is read as the body arrives as it was sent")
def _():
    app = site(("POST /a", lambda: request.get_data()))
    sent = "item=green%20tea&gift"
    assert ask(app, "POST /a", {"Content-Type": "application/x-www-form-urlencoded"}, data=sent).text == sent


@reason("A body stays with the request object that read it")
def _():
    app = site(("POST /a", lambda: request.get_data() + request.get_data() + request.environ["wsgi.input"].read()))
    assert ask(app, "POST /a", data="tea").text == "teatea"


@reason("Nothing keeps a response from being saved as a program")
def _():
    response = ask(site(("GET /setup.bat", lambda: "a")), "GET /setup.bat")
    assert (response.status_code, response.headers.get("Content-Disposition")) == (200, None)


@reason("A text is sent as UTF-8, whatever its type says")
def _():
    app = site(("GET /a", lambda: ("7€", {"Content-Type": "text/csv;charset=windows-1252"})))
    assert ask(app, "GET /a").content_length == 4


@reason("A header with a line break is refused, and one beyond Latin-1 is left to the server")
def _():
    app = site(("GET /a", lambda: ("a", {"X-Dish": request.args["q"]})))
    assert (ask(app, "GET /a?q=a%0Ab").status_code, ask(app, "GET /a?q=€").headers["X-Dish"]) == (500, "€")


@reason("A 205 keeps its content")
def _():
    assert ask(site(("GET /a", lambda: ("tea", 205))), "GET /a").text == "tea"


@reason("HEAD has the length of the payload, even of none")
def _():
    assert ask(site(("GET /a", lambda: ("", 202))), "HEAD /a").headers["Content-Length"] == "0"


@reason("A blueprint is served under every prefix that it is registered with")
def _():
    app, orders = site(), Blueprint("orders", __name__)
    orders.add_url_rule("/a", "a", lambda: "a")
    for name in ("api", "site"):
        parent = Blueprint(name, __name__, url_prefix=f"/{name}")
        parent.register_blueprint(orders)
        app.register_blueprint(parent)
    assert [ask(app, f"GET {path}").status_code for path in ("/api/a", "/site/a", "/a")] == [200, 200, 404]


@reason("A returned file needs no converter, and its name alone gives its type")
def _():
    app = site(("GET /a", lambda: flask.send_file(FILES / "WEB-INF" / "keys.txt")))
    response = ask(app, "GET /a", {"Accept": "application/json"})
    assert (response.status_code, response.mimetype) == (200, "text/plain")


@reason("send_file answers a range before the view's status is known, and heeds If-Range")
def _():
    def send():
        return flask.send_file(FILES / "WEB-INF" / "keys.txt", etag="v2")

    app = site(("GET /a", send), ("GET /b", lambda: (send(), 202)))
    response = ask(app, "GET /b", {"Range": "bytes=0-1"})
    assert (response.status_code, len(response.data)) == (202, 2)
    assert ask(app, "GET /a", {"Range": "bytes=0-1", "If-Range": '"v1"'}).status_code == 200


@reason("A cookie's value is quoted where it needs to be")
def _():
    response = flask.Response()
    response.set_cookie("theme", "dark blue", path=None)
    assert response.headers["Set-Cookie"] == 'theme="dark blue"'


@reason("A decimal is written as a JSON string")
def _():
    assert ask(site(("GET /a", lambda: flask.jsonify(Decimal("19.90")))), "GET /a").json == "19.90"


@reason("JSON is read as deep as Python's stack allows, and any deeper is a 500")
def _():
    app = site(("POST /a", lambda: str(len(request.get_json()))))
    statuses = [
        ask(app, "POST /a", {"Content-Type": "application/json"}, "[" * depth + "]" * depth).status_code
        for depth in (500, 1_000_000)
    ]
    assert statuses == [200, 500]


def served(headers):
    """The answer of Werkzeug's own server, which the test client goes around."""
    server = make_server("127.0.0.1", 0, site(("GET /a", lambda: "a")), threaded=True)
    Thread(target=server.serve_forever, daemon=True).start()
    client = HTTPConnection("127.0.0.1", server.port)
    try:
        client.request("GET", "/a", headers=headers)
        return client.getresponse()
    finally:
        client.close()
        server.shutdown()


@reason("Werkzeug's own server closes the connection after every response")
def _():
    assert served({}).headers["Connection"] == "close"


@reason("Werkzeug's own server takes a head of more than 8 KB")
def _():
    assert served({"Authorization": "a" * 9000}).status == 200


if __name__ == "__main__":
    logging.disable()
    for text, show in REASONS.items():
        try:
            show()
            print(json.dumps([text, "shown"]))
        except Exception:
            print(json.dumps([text, traceback.format_exc()]))
