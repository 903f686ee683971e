package dispatchtck.spring.webflux;

import dispatchtck.helper.ErrorKind;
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
    translation.errorKind(ErrorKind.METHOD_NOT_ALLOWED, MethodNotAllowedException.class);
    translation.errorKind(ErrorKind.UNSUPPORTED_MEDIA_TYPE, UnsupportedMediaTypeStatusException.class);
    translation.errorKind(ErrorKind.NOT_ACCEPTABLE, NotAcceptableStatusException.class);
    translation.errorKind(ErrorKind.UNSATISFIED_PARAMS, UnsatisfiedRequestParameterException.class);
    translation.errorKind(ErrorKind.MISSING_VALUE, MissingRequestValueException.class);
    translation.errorKind(ErrorKind.BAD_BINDING, WebExchangeBindException.class);
    translation.errorKind(ErrorKind.NO_RESOURCE, "404 NOT_FOUND \"No static resource");
    translation.errorKind(ErrorKind.NO_HANDLER, "404 NOT_FOUND");
    translation.errorKind(ErrorKind.TYPE_MISMATCH, "400 BAD_REQUEST \"Type mismatch");
    translation.errorKind(ErrorKind.UNREADABLE_BODY, "400 BAD_REQUEST \"Failed to read");
    translation.errorKind(ErrorKind.UNREADABLE_BODY, "400 BAD_REQUEST \"No request body");
    translation.errorKind(ErrorKind.MISSING_PATH_VARIABLE, "500 INTERNAL_SERVER_ERROR \"Missing path variable");
  }
}
