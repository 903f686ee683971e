package dispatchtck.spring.webflux;

import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.server.MethodNotAllowedException;
import org.springframework.web.server.MissingRequestValueException;
import org.springframework.web.server.NotAcceptableStatusException;
import org.springframework.web.server.UnsatisfiedRequestParameterException;
import org.springframework.web.server.UnsupportedMediaTypeStatusException;

/** WebFlux's exceptions for the protocol's kinds of error. Several kinds share a class, and differ by their message. */
final class ReactiveErrors implements Concept {
  @Override
  public void define(Translation translation) {
    translation.errorKind("method-not-allowed", MethodNotAllowedException.class);
    translation.errorKind("unsupported-media-type", UnsupportedMediaTypeStatusException.class);
    translation.errorKind("not-acceptable", NotAcceptableStatusException.class);
    translation.errorKind("unsatisfied-params", UnsatisfiedRequestParameterException.class);
    translation.errorKind("missing-value", MissingRequestValueException.class);
    translation.errorKind("bad-binding", WebExchangeBindException.class);
    translation.errorKind("no-resource", "404 NOT_FOUND \"No static resource");
    translation.errorKind("no-handler", "404 NOT_FOUND");
    translation.errorKind("type-mismatch", "400 BAD_REQUEST \"Type mismatch");
    translation.errorKind("unreadable-body", "400 BAD_REQUEST \"Failed to read");
    translation.errorKind("unreadable-body", "400 BAD_REQUEST \"No request body");
    translation.errorKind("missing-path-variable", "500 INTERNAL_SERVER_ERROR \"Missing path variable");
  }
}
