package dispatchtck.spring.invocation;

import dispatchtck.helper.Spec;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Configurer;
import dispatchtck.spring.contracts.Result;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.ScriptedMethod;
import dispatchtck.spring.contracts.Translation;
import java.util.List;
import java.util.Map;
import org.springframework.core.MethodParameter;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** The values that a method returns for the response's body, and the handlers that take them. */
final class ReturnValues implements Concept {
  /** A return value that means nothing to Spring. */
  public static final class Receipt {}

  private static final Map<String, Class<?>> TYPES =
      Map.of("receipt", Receipt.class, "number", Integer.class, "text", String.class);

  @Override
  public void define(Translation translation) {
    translation.result("body",
        Result.of((call, action) -> action.text("text")).orEffect((call, action) -> call.write(action.text("text"))));
    translation.result("data", Result.of((call, action) -> action.map("fields")));
    translation.result("entity", Result.of(ReturnValues::entity)).with("headers", "text");
    translation.result("value", Result.of((call, action) -> action.is("type", "receipt") ? new Receipt() : 42))
        .withChoices("type", List.of("receipt", "number"));
    translation.result("echo", Result.of((call, action) -> call.arguments.get(action.name())));
    translation.result("nothing", Result.EMPTY);
    translation.refine(ScriptedMethod.ALL, Signature.class, ReturnValues::declareOn);
    translation.spelling(Receipt.class, (app, receipt) -> "receipt");

    translation.plain().list("returnValueHandlers", RequestMappingHandlerAdapter.class,
        (app, adapter) -> adapter.setCustomReturnValueHandlers(handlers(app))).withChoices("supports", TYPES.keySet());
    translation.plain().configure(ExceptionHandlerExceptionResolver.class,
        (app, resolver) -> resolver.setCustomReturnValueHandlers(handlers(app)));
    translation.provide(Configurer.class, app -> new WebMvcConfigurer() {
      @Override
      public void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> all) {
        all.addAll(handlers(app));
      }
    });
    translation.errorKind("unwritable-body", HttpMessageNotWritableException.class);
  }

  private static Signature declareOn(App app, Spec spec, Signature method) {
    return switch (Script.returnVerb(app, spec)) {
      case "body", "data", "echo" -> method.marked(Mark.of(ResponseBody.class));
      case "nothing" -> method.returning(void.class);
      default -> method;
    };
  }

  private static ResponseEntity<String> entity(Call call, Spec action) {
    ResponseEntity.BodyBuilder builder = ResponseEntity.status(action.integer("status"));
    action.map("headers").forEach(builder::header);
    return builder.body(action.text("text"));
  }

  private static List<HandlerMethodReturnValueHandler> handlers(App app) {
    return app.each("returnValueHandlers", ScriptedHandler::new);
  }

  private record ScriptedHandler(App app, Spec spec) implements HandlerMethodReturnValueHandler {
    @Override
    public boolean supportsReturnType(MethodParameter returnType) {
      return TYPES.get(spec.text("supports")) == returnType.getParameterType();
    }

    @Override
    public void handleReturnValue(Object value, MethodParameter returnType, ModelAndViewContainer container,
        NativeWebRequest request) throws Exception {
      Call call = Call.of(app, spec, request);
      Script.perform(call, Script.runAs(call, "handleReturnValue"));
      container.setRequestHandled(true);
    }
  }
}
