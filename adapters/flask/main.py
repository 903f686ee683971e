"""Serves the adapter for Flask. README.md has the mapping."""

import logging
from importlib.metadata import version

from werkzeug.serving import make_server

from components import create_app
from scripts import OBSERVATIONS
from tck import SCRIPT_CAPABILITIES, Adapter, address

CAPABILITIES = """
    handlers handlers.methods handlers.controller controllers controllers.path controllers.advice
    controllers.advises pathPrefixes
    handlers.arguments handlers.arguments.optional handlers.arguments.default handlers.arguments.from.path
    handlers.arguments.from.parameter handlers.arguments.from.header handlers.arguments.from.cookie
    handlers.arguments.from.body handlers.arguments.type.integer handlers.arguments.type.list
    handlers.arguments.type.map
    patterns.variable patterns.partialVariable patterns.regex patterns.wildcard patterns.catchAll patterns.captureAll
    interceptors interceptors.preHandle interceptors.postHandle interceptors.afterCompletion
    filters filters.before filters.after listeners listeners.requestHandled tasks
    exceptionHandlers exceptionHandlers.controller exceptionResolvers exceptionResolvers.resolveException errors.status
    exceptionHandlers.alsoCatches errors.carries
    views views.render modelMethods modelMethods.controller
    do.body do.data do.entity do.entity.headers do.entity.text do.view do.view.status do.view.model do.nothing
    do.value do.value.type.number do.value.type.receipt do.handled do.refuse
    do.file do.decimal do.cookie do.cookie.path do.cookie.maxAge do.cookie.secure do.cookie.httpOnly do.cookie.sameSite
    do.status do.header do.write do.sendError do.redirect do.spawn do.invalidateSession
    do.setAttribute do.setAttribute.scope.session do.setAttribute.scope.context do.setAttribute.scope.contextSession
    do.setAttribute.scope.flash do.setAttribute.scope.outputFlash
    do.removeAttribute do.removeAttribute.scope.session do.removeAttribute.scope.context
    do.removeAttribute.scope.contextSession
    resources resources.cacheSeconds resources.lastModified do.echo
    emitters do.emitter do.emit do.emit.text do.end
    trace.error refusals
"""

if __name__ == "__main__":
    # Scenarios fail on purpose all the time, and a traceback for each would bury a real fault.
    logging.disable(logging.ERROR)
    adapter = Adapter(
        name="flask",
        version=version("flask"),
        capabilities=[*CAPABILITIES.split(), *SCRIPT_CAPABILITIES, *(f"observe.{what}" for what in OBSERVATIONS)],
        always_on=["jsonConverter", "fileConverter"],
        create_app=create_app,
        concurrency=4,
    )
    make_server(*address(), adapter, threaded=True).serve_forever()
