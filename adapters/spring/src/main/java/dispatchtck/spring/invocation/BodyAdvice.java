package dispatchtck.spring.invocation;

import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Callback;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import java.lang.reflect.Type;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** Advice around the reading and writing of bodies. */
final class BodyAdvice implements Concept {
  private static final Call.Slot<Object> BODY = new Call.Slot<>();

  @Override
  public void define(Translation translation) {
    translation.onMvc().beans(Definition.BODY_ADVICE, Beans.Stage.CONTROLLERS, (app, beans) ->
            app.definition.bodyAdvice().forEach(spec -> beans.add(spec.name(), new Scripted(app, spec))))
        .with(Definition.BodyAdvice.BEFORE_READ, Definition.BodyAdvice.AFTER_READ, Definition.BodyAdvice.EMPTY_BODY,
            Definition.BodyAdvice.BEFORE_WRITE)
        .observation(What.ADVISED_BODY, (call, name) -> call.get(BODY));
  }

  @ControllerAdvice
  private record Scripted(App app, Definition.BodyAdvice spec)
      implements RequestBodyAdvice, ResponseBodyAdvice<Object> {
    private Object advise(Callback callback, Object body) {
      Call call = Call.during(app, spec).with(BODY, body);
      Spec returned = Script.runUnchecked(call, callback);
      return returned == null ? body : Script.valueOf(call, returned);
    }

    @Override
    public boolean supports(MethodParameter parameter, Type target, Class<? extends HttpMessageConverter<?>> converter) {
      return true;
    }

    @Override
    public HttpInputMessage beforeBodyRead(HttpInputMessage input, MethodParameter parameter, Type target,
        Class<? extends HttpMessageConverter<?>> converter) {
      advise(Definition.BodyAdvice.BEFORE_READ, null);
      return input;
    }

    @Override
    public Object afterBodyRead(Object body, HttpInputMessage input, MethodParameter parameter, Type target,
        Class<? extends HttpMessageConverter<?>> converter) {
      return advise(Definition.BodyAdvice.AFTER_READ, body);
    }

    @Override
    public Object handleEmptyBody(Object body, HttpInputMessage input, MethodParameter parameter, Type target,
        Class<? extends HttpMessageConverter<?>> converter) {
      return advise(Definition.BodyAdvice.EMPTY_BODY, body);
    }

    @Override
    public boolean supports(MethodParameter returnType, Class<? extends HttpMessageConverter<?>> converter) {
      return true;
    }

    @Override
    public Object beforeBodyWrite(Object body, MethodParameter returnType, MediaType type,
        Class<? extends HttpMessageConverter<?>> converter, ServerHttpRequest request, ServerHttpResponse response) {
      return advise(Definition.BodyAdvice.BEFORE_WRITE, body);
    }
  }
}
