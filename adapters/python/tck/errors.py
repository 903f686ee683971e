"""What an adapter may raise, and the names of a framework's own errors."""

_ERROR_KINDS = """
    no-handler method-not-allowed unsupported-media-type not-acceptable unsatisfied-params ambiguous-mapping
    no-adapter session-required missing-value missing-path-variable type-mismatch bad-binding unreadable-body
    unwritable-body bad-multipart upload-too-large async-timeout unresolved-view circular-view illegal-state
    illegal-argument read-only missing-attribute invalid-value no-resource missing-api-version invalid-api-version
    constraint-violation access-denied other
"""


def is_error_kind(name: str) -> bool:
    """Whether `catches` stands for an error of the framework's own. Any other name is the user's, hyphen or not."""
    return name in _ERROR_KINDS.split()


class UnsupportedError(Exception):
    """The framework can't express this definition."""


class RefusalError(Exception):
    """The framework refused to start the application."""

    def __init__(self, kind: str, message: str, components: list[str]) -> None:
        super().__init__(message)
        self.kind = kind
        self.components = components


class AdapterFaultError(Exception):
    """Stops a script once the adapter's fault has been reported."""
