"""The adapter protocol of dispatch-tck for any WSGI framework. It needs only the standard library."""

from .application import SCRIPT_CAPABILITIES, Application, Call, Json
from .errors import RefusalError, UnsupportedError, is_error_kind
from .listening import address, serve
from .server import Adapter

__all__ = [
    "SCRIPT_CAPABILITIES",
    "Adapter",
    "Application",
    "Call",
    "Json",
    "RefusalError",
    "UnsupportedError",
    "address",
    "is_error_kind",
    "serve",
]
