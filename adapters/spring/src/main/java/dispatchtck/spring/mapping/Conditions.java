package dispatchtck.spring.mapping;

import dispatchtck.helper.Definition.Controller;
import dispatchtck.helper.Definition.Handler;
import dispatchtck.helper.ErrorKind;
import dispatchtck.helper.Field;
import dispatchtck.helper.Inexpressible;
import dispatchtck.spring.bytecode.GeneratedClass;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.Claims;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.UnsatisfiedServletRequestParameterException;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;

/** What a handler or a controller asks of a request besides its path, as elements of its RequestMapping. */
final class Conditions implements Concept {
  private static final Mark MAPPING = Mark.of(RequestMapping.class);

  @Override
  public void define(Translation translation) {
    Claims claims = translation.onMvcAndWebFlux();
    define(claims, Handler.METHODS, Controller.METHODS, names -> MAPPING.with("method", requestMethods(names)));
    define(claims, Handler.PARAMS, Controller.PARAMS, params -> MAPPING.with("params", params));
    define(claims, Handler.HEADERS, Controller.HEADERS, headers -> MAPPING.with("headers", headers));
    define(claims, Handler.CONSUMES, Controller.CONSUMES, types -> MAPPING.with("consumes", types));
    define(claims, Handler.PRODUCES, Controller.PRODUCES, types -> MAPPING.with("produces", types));
    translation.errorKind(ErrorKind.METHOD_NOT_ALLOWED, HttpRequestMethodNotSupportedException.class);
    translation.errorKind(ErrorKind.UNSATISFIED_PARAMS, UnsatisfiedServletRequestParameterException.class);
    translation.errorKind(ErrorKind.UNSUPPORTED_MEDIA_TYPE, HttpMediaTypeNotSupportedException.class);
    translation.errorKind(ErrorKind.NOT_ACCEPTABLE, HttpMediaTypeNotAcceptableException.class);
  }

  private static void define(Claims claims, Field<Handler, List<String>> ofHandler,
      Field<Controller, List<String>> ofController, Function<List<String>, Mark> condition) {
    claims.field(ofHandler, Signature.class, (values, method) -> method.marked(condition.apply(values)));
    // An empty list must leave the class alone: to Spring 5.3, any RequestMapping marks it as a controller.
    claims.field(ofController, GeneratedClass.class,
        (values, type) -> values.isEmpty() ? type : type.marked(condition.apply(values)));
  }

  static List<RequestMethod> requestMethods(List<String> names) {
    return names.stream().map(Conditions::requestMethod).toList();
  }

  private static RequestMethod requestMethod(String name) {
    return Arrays.stream(RequestMethod.values()).filter(method -> method.name().equals(name)).findFirst()
        .orElseThrow(() -> new Inexpressible("This version of Spring can't map a handler method to " + name + "."));
  }
}
