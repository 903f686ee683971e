package dispatchtck.spring.invocation;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.Strictness;
import com.google.gson.ToNumberPolicy;
import dispatchtck.helper.Spec;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Result;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.ScriptedMethod;
import dispatchtck.spring.contracts.Translation;
import java.util.List;
import java.util.Map;
import org.springframework.core.MethodParameter;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.http.converter.json.GsonHttpMessageConverter;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** The values that a method returns for the response's body, and the handlers and converters that take them. */
final class ReturnValues implements Concept {
  /** A return value that means nothing to Spring. */
  public static final class Receipt {}

  private static final Map<String, Class<?>> TYPES =
      Map.of("receipt", Receipt.class, "number", Integer.class, "text", String.class);

  private static final Gson STRICT_GSON = new GsonBuilder()
      .setStrictness(Strictness.STRICT).setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE).create();

  @Override
  public void define(Translation translation) {
    translation.result("body",
        Result.of((call, action) -> action.text("text")).orEffect((call, action) -> call.write(action.text("text"))));
    translation.result("data", Result.of((call, action) -> action.map("fields")));
    translation.result("entity", Result.of(ReturnValues::entity)).with("headers", "text");
    translation.result("value", Result.of((call, action) -> action.is("type", "receipt") ? new Receipt() : 42))
        .withChoices("type", List.of("receipt", "number"));
    translation.result("nothing", Result.EMPTY);
    translation.refine(ScriptedMethod.ALL, Signature.class, ReturnValues::declareOn);
    translation.spelling(Receipt.class, (app, receipt) -> "receipt");

    translation.list("returnValueHandlers", RequestMappingHandlerAdapter.class,
        (app, adapter) -> adapter.setCustomReturnValueHandlers(handlers(app))).withChoices("supports", TYPES.keySet());
    translation.configure(ExceptionHandlerExceptionResolver.class,
        (app, resolver) -> resolver.setCustomReturnValueHandlers(handlers(app)));

    translation.declare("settings.jsonConverter");
    translation.configureInitialized(
        RequestMappingHandlerAdapter.class, (app, adapter) -> addJsonIfAsked(app, adapter.getMessageConverters()));
    translation.configureInitialized(ExceptionHandlerExceptionResolver.class,
        (app, resolver) -> addJsonIfAsked(app, resolver.getMessageConverters()));
    translation.errorKind("unwritable-body", HttpMessageNotWritableException.class);
  }

  private static Signature declareOn(App app, Spec spec, Signature method) {
    return switch (Script.returnVerb(app, spec)) {
      case "body", "data" -> method.marked(Mark.of(ResponseBody.class));
      case "nothing" -> method.returning(void.class);
      default -> method;
    };
  }

  private static ResponseEntity<String> entity(Call call, Spec action) {
    ResponseEntity.BodyBuilder builder = ResponseEntity.status(action.integer("status"));
    action.map("headers").forEach(builder::header);
    return builder.body(action.text("text"));
  }

  private static void addJsonIfAsked(App app, List<HttpMessageConverter<?>> converters) {
    if (app.settings.flag("jsonConverter")) {
      converters.add(new GsonHttpMessageConverter(STRICT_GSON));
    }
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
