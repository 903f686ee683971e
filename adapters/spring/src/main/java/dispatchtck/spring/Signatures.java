package dispatchtck.spring;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.ui.Model;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.SessionAttributes;
import org.springframework.web.bind.support.SessionStatus;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The annotations and signatures that a Spring programmer would write for the parts of a definition. */
final class Signatures {
  private static final Map<String, Class<?>> ARGUMENT_TYPES = Map.ofEntries(
      Map.entry("text", String.class),
      Map.entry("integer", Integer.class),
      Map.entry("boolean", Boolean.class),
      Map.entry("list", List.class),
      Map.entry("map", Map.class),
      Map.entry("profile", Profile.class),
      Map.entry("request", HttpServletRequest.class),
      Map.entry("response", HttpServletResponse.class),
      Map.entry("session", HttpSession.class),
      Map.entry("locale", Locale.class),
      Map.entry("model", Model.class));

  /** An async result may be a body, so these are all declared as bodies; a view then travels as a ModelAndView. */
  private static final Set<String> BODIES = Set.of("body", "data", "task", "deferred");

  private Signatures() {}

  static List<Mark> ofController(Spec controller) {
    List<Mark> marks = new ArrayList<>();
    if (controller.flag("advice")) {
      marks.add(Mark.of(ControllerAdvice.class));
    } else if (!controller.flag("unmarked")) {
      marks.add(Mark.of(org.springframework.stereotype.Controller.class));
    }
    Mark mapping = requestMapping(controller, Stream.ofNullable(controller.text("path")).toList());
    if (!mapping.values().isEmpty()) {
      marks.add(mapping);
    }
    controller.ifTexts("sessionAttributes", names -> marks.add(Mark.of(SessionAttributes.class).with("names", names)));
    return marks;
  }

  static GeneratedClass.Member ofHandler(Spec handler) {
    List<Mark> marks = new ArrayList<>(List.of(requestMapping(handler, handler.texts("paths"))));
    if (handler.has("cors")) {
      marks.add(crossOrigin(handler.spec("cors")));
    }
    return scripted(handler, handler.specs("arguments").stream().map(Signatures::parameter).toList(), marks);
  }

  static GeneratedClass.Member ofExceptionHandler(App app, Spec handler) {
    var error = new GeneratedClass.Parameter("error", ErrorKinds.typeOf(app, handler.text("catches")));
    return scripted(handler, List.of(error), List.of(Mark.of(ExceptionHandler.class)));
  }

  static GeneratedClass.Member ofModelMethod(Spec method) {
    Mark mark = Mark.of(ModelAttribute.class).with("name", method.text("attribute"));
    return new GeneratedClass.Member(method.name(), String.class, List.of(), List.of(mark), false);
  }

  static GeneratedClass.Member ofBinder(Spec binder) {
    var parameter = new GeneratedClass.Parameter("binder", WebDataBinder.class);
    return new GeneratedClass.Member(
        binder.name(), void.class, List.of(parameter), List.of(Mark.of(InitBinder.class)), false);
  }

  /** After the declared arguments come the ones that the script works with. Two of those have effects of their own. */
  private static GeneratedClass.Member scripted(
      Spec method, List<GeneratedClass.Parameter> declared, List<Mark> ownMarks) {
    List<Spec> script = method.specs("script");
    String returned = Script.returnOf(script).map(action -> action.text("do")).orElse("");

    List<GeneratedClass.Parameter> parameters = new ArrayList<>(declared);
    parameters.add(new GeneratedClass.Parameter("$webRequest", NativeWebRequest.class));
    parameters.add(new GeneratedClass.Parameter("$model", Model.class));
    if (script.stream().anyMatch(action -> action.is("do", "completeSession"))) {
      parameters.add(new GeneratedClass.Parameter("$sessionStatus", SessionStatus.class));
    }
    if (script.stream().anyMatch(action -> action.is("scope", "redirect") || action.is("scope", "flash"))) {
      parameters.add(new GeneratedClass.Parameter("$redirectAttributes", RedirectAttributes.class));
    }
    if (returned.isEmpty()) {
      parameters.add(new GeneratedClass.Parameter("$response", HttpServletResponse.class));
    }

    List<Mark> marks = new ArrayList<>(ownMarks);
    if (BODIES.contains(returned)) {
      marks.add(Mark.of(ResponseBody.class));
    }
    if (method.has("responseStatus")) {
      Spec status = method.spec("responseStatus");
      marks.add(Mark.of(ResponseStatus.class).with("code", HttpStatus.valueOf(status.integer("code")))
          .with("reason", status.text("reason")));
    }
    Class<?> returns = returned.isEmpty() || returned.equals("nothing") ? void.class : Object.class;
    return new GeneratedClass.Member(method.name(), returns, parameters, marks, method.flag("private"));
  }

  private static Mark requestMapping(Spec spec, List<String> paths) {
    Mark mark = Mark.of(RequestMapping.class).with("path", paths).with("method", requestMethods(spec));
    for (String condition : List.of("params", "headers", "consumes", "produces")) {
      mark = mark.with(condition, spec.texts(condition));
    }
    return mark;
  }

  private static Mark crossOrigin(Spec cors) {
    return Mark.of(CrossOrigin.class)
        .with("origins", cors.texts("origins"))
        .with("methods", requestMethods(cors))
        .with("allowedHeaders", cors.texts("headers"))
        .with("exposedHeaders", cors.texts("exposedHeaders"))
        .with("allowCredentials", cors.text("credentials"))
        .with("maxAge", cors.number("maxAge", -1));
  }

  private static List<RequestMethod> requestMethods(Spec spec) {
    return spec.texts("methods").stream().map(Signatures::requestMethod).toList();
  }

  private static RequestMethod requestMethod(String name) {
    return Arrays.stream(RequestMethod.values()).filter(method -> method.name().equals(name)).findFirst()
        .orElseThrow(() -> new Inexpressible("This version of Spring can't map a method handler to " + name + "."));
  }

  private static GeneratedClass.Parameter parameter(Spec argument) {
    Boolean required = argument.flag("optional") ? Boolean.FALSE : null;
    UnaryOperator<Mark> named = mark -> mark.with("name", argument.name()).with("required", required);
    UnaryOperator<Mark> defaulted = mark -> named.apply(mark).with("defaultValue", argument.text("default"));
    Mark mark = switch (argument.text("from")) {
      case "path" -> named.apply(Mark.of(PathVariable.class));
      case "parameter" -> defaulted.apply(Mark.of(RequestParam.class));
      case "header" -> defaulted.apply(Mark.of(RequestHeader.class));
      case "cookie" -> defaulted.apply(Mark.of(CookieValue.class));
      case "body" -> Mark.of(RequestBody.class).with("required", required);
      case "model" -> Mark.of(ModelAttribute.class).with("name", argument.name());
      default -> null;
    };
    Class<?> type = ARGUMENT_TYPES.get(argument.text("type", "text"));
    return new GeneratedClass.Parameter(argument.name(), type, Stream.ofNullable(mark).toList());
  }
}
