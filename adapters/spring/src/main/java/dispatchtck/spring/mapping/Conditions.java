package dispatchtck.spring.mapping;

import dispatchtck.helper.Inexpressible;
import dispatchtck.helper.Spec;
import dispatchtck.spring.bytecode.GeneratedClass;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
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
  @Override
  public void define(Translation translation) {
    define(translation, "methods", spec -> Mark.of(RequestMapping.class).with("method", requestMethods(spec)));
    for (String field : List.of("params", "headers", "consumes", "produces")) {
      define(translation, field, spec -> Mark.of(RequestMapping.class).with(field, spec.texts(field)));
    }
    translation.errorKind("method-not-allowed", HttpRequestMethodNotSupportedException.class);
    translation.errorKind("unsatisfied-params", UnsatisfiedServletRequestParameterException.class);
    translation.errorKind("unsupported-media-type", HttpMediaTypeNotSupportedException.class);
    translation.errorKind("not-acceptable", HttpMediaTypeNotAcceptableException.class);
  }

  private static void define(Translation translation, String field, Function<Spec, Mark> condition) {
    translation.field("handlers", field, Signature.class, (app, spec, method) -> method.marked(condition.apply(spec)));
    // An empty list must leave the class alone: to Spring 5.3, any RequestMapping marks it as a controller.
    translation.field("controllers", field, GeneratedClass.class,
        (app, spec, type) -> spec.texts(field).isEmpty() ? type : type.marked(condition.apply(spec)));
  }

  static List<RequestMethod> requestMethods(Spec spec) {
    return spec.texts("methods").stream().map(Conditions::requestMethod).toList();
  }

  private static RequestMethod requestMethod(String name) {
    return Arrays.stream(RequestMethod.values()).filter(method -> method.name().equals(name)).findFirst()
        .orElseThrow(() -> new Inexpressible("This version of Spring can't map a handler method to " + name + "."));
  }
}
