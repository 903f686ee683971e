package dispatchtck.spring.invocation;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Value;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.ReturnValueHandler;
import dispatchtck.helper.Definition.ReturnValueHandler.Supports;
import dispatchtck.helper.ErrorKind;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Configurer;
import dispatchtck.spring.contracts.Result;
import dispatchtck.spring.contracts.Script;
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

  private static final Map<Supports, Class<?>> TYPES =
      Map.of(Supports.RECEIPT, Receipt.class, Supports.NUMBER, Integer.class, Supports.TEXT, String.class);

  @Override
  public void define(Translation translation) {
    translation.onMvcAndWebFlux()
        .result(Result.of(Actions.BODY, (call, body) -> body.text()).orEffect((call, body) -> call.write(body.text())))
        .result(Result.of(Actions.DATA, (call, action) -> action.fields()))
        .result(Result.of(Actions.ENTITY, ReturnValues::entity)).with(Actions.Entity.HEADERS, Actions.Entity.TEXT)
        .result(Result.of(Actions.ECHO, (call, action) -> call.arguments.get(action.name())));
    translation.onMvc().result(Result.empty(Actions.NOTHING))
        .result(Result.of(Actions.VALUE, (call, action) -> Value.Type.RECEIPT.isIn(action) ? new Receipt() : 42))
        .with(Value.Type.RECEIPT, Value.Type.NUMBER);
    translation.refine(Definition.Scripted.class, Signature.class, ReturnValues::declareOn);
    translation.spelling(Receipt.class, (app, receipt) -> "receipt");

    translation.plain().onMvc().list(Definition.RETURN_VALUE_HANDLERS, RequestMappingHandlerAdapter.class,
            (app, adapter) -> adapter.setCustomReturnValueHandlers(handlers(app)))
        .with(Supports.RECEIPT, Supports.NUMBER, Supports.TEXT);
    translation.plain().configure(ExceptionHandlerExceptionResolver.class,
        (app, resolver) -> resolver.setCustomReturnValueHandlers(handlers(app)));
    translation.provide(Configurer.class, app -> new WebMvcConfigurer() {
      @Override
      public void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> all) {
        all.addAll(handlers(app));
      }
    });
    translation.errorKind(ErrorKind.UNWRITABLE_BODY, HttpMessageNotWritableException.class);
  }

  private static Signature declareOn(App app, Definition.Scripted spec, Signature method) {
    if (Script.returns(app, spec, Actions.BODY, Actions.DATA, Actions.ECHO)) {
      return method.marked(Mark.of(ResponseBody.class));
    }
    return Script.returns(app, spec, Actions.NOTHING) ? method.returning(void.class) : method;
  }

  private static ResponseEntity<String> entity(Call call, Actions.Entity action) {
    ResponseEntity.BodyBuilder builder = ResponseEntity.status(action.status());
    action.headers().forEach(builder::header);
    return builder.body(action.text().orElse(null));
  }

  private static List<HandlerMethodReturnValueHandler> handlers(App app) {
    return app.each(Definition::returnValueHandlers, ScriptedHandler::new);
  }

  private record ScriptedHandler(App app, ReturnValueHandler spec) implements HandlerMethodReturnValueHandler {
    @Override
    public boolean supportsReturnType(MethodParameter returnType) {
      return TYPES.get(Supports.of(spec)) == returnType.getParameterType();
    }

    @Override
    public void handleReturnValue(Object value, MethodParameter returnType, ModelAndViewContainer container,
        NativeWebRequest request) throws Exception {
      Call call = Call.of(app, spec, request);
      Script.perform(call, Script.runAs(call, "handleReturnValue", spec.script()));
      container.setRequestHandled(true);
    }
  }
}
