// Generated from the protocol's schema. Do not edit.
package dispatchtck.helper;

/** The neutral names of a framework's own errors. */
public enum ErrorKind {
  MISSING_API_VERSION("missing-api-version"), INVALID_API_VERSION("invalid-api-version"), MISSING_VALUE("missing-value"), MISSING_PATH_VARIABLE("missing-path-variable"), MISSING_ATTRIBUTE("missing-attribute"), TYPE_MISMATCH("type-mismatch"), BAD_BINDING("bad-binding"), UNREADABLE_BODY("unreadable-body"), ASYNC_TIMEOUT("async-timeout"), METHOD_NOT_ALLOWED("method-not-allowed"), UNSUPPORTED_MEDIA_TYPE("unsupported-media-type"), NOT_ACCEPTABLE("not-acceptable"), UNSATISFIED_PARAMS("unsatisfied-params"), ILLEGAL_STATE("illegal-state"), ILLEGAL_ARGUMENT("illegal-argument"), READ_ONLY("read-only"), OTHER("other"), NO_ADAPTER("no-adapter"), NO_HANDLER("no-handler"), AMBIGUOUS_MAPPING("ambiguous-mapping"), NO_RESOURCE("no-resource"), UNWRITABLE_BODY("unwritable-body"), ACCESS_DENIED("access-denied"), SESSION_REQUIRED("session-required"), BAD_MULTIPART("bad-multipart"), UPLOAD_TOO_LARGE("upload-too-large"), INVALID_VALUE("invalid-value"), CONSTRAINT_VIOLATION("constraint-violation"), UNRESOLVED_VIEW("unresolved-view"), CIRCULAR_VIEW("circular-view");
  public final String text;
  ErrorKind(String text) { this.text = text; }
}
