"""The adapter protocol of dispatch-tck for any WSGI framework. It needs only the standard library."""

from .application import SCRIPT_CAPABILITIES, Application, Call, Json
from .listening import address, serve
from .server import Adapter, RefusalError, UnsupportedError

__all__ = [
    "SCRIPT_CAPABILITIES",
    "Adapter",
    "Application",
    "Call",
    "Json",
    "RefusalError",
    "UnsupportedError",
    "address",
    "serve",
]
