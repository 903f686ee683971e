"""Puts an adapter on its port."""

import os
import signal
import sys
import threading
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer, make_server
from wsgiref.types import WSGIApplication


class _ThreadingServer(ThreadingMixIn, WSGIServer):
    daemon_threads = True
    request_queue_size = 128


class _QuietHandler(WSGIRequestHandler):
    def log_request(self, code: int | str = "-", size: int | str = "-") -> None:
        """A line for each request would bury a real fault."""


def address() -> tuple[str, int]:
    """Where the kit wants the adapter to listen."""
    if "PORT" not in os.environ:
        sys.exit("Set PORT to the port that the adapter should listen on.")
    return os.environ.get("DISPATCH_TCK_HOST", "127.0.0.1"), int(os.environ["PORT"])


def serve(adapter: WSGIApplication) -> None:
    """Serves for good with wsgiref. If your framework has a server of its own, prefer that, at `address()`."""
    if threading.current_thread() is threading.main_thread():
        # An orderly exit removes the applications' temporary files.
        signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    make_server(*address(), adapter, _ThreadingServer, _QuietHandler).serve_forever()
