package dispatchtck.spring.webflux;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Actions.SetAttribute.Scope;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Recorder;
import dispatchtck.helper.ScriptRunner;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.container.Cookies;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.ScriptedMethod;
import dispatchtck.spring.contracts.Spelling;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.server.ServerWebExchange;

/** All that changes in a controller that moves to WebFlux: it takes an exchange, and its scripts work on that. */
final class Exchanges implements Concept {
  private static final Call.Slot<ServerWebExchange> EXCHANGE = new Call.Slot<>();
  private static final Map<Type, Type> REACTIVE_TYPES =
      Map.of(NativeWebRequest.class, ServerWebExchange.class, HttpServletResponse.class, ServerHttpResponse.class);

  @Override
  public void define(Translation translation) {
    translation.refine(Definition.Scripted.class, Signature.class, (app, spec, method) -> withReactiveTypes(method));
    translation.refine(Definition.Member.class, Call.class, (app, spec, call) -> {
      if (!(call.arguments.get(ScriptedMethod.WEB_REQUEST) instanceof ServerWebExchange exchange)) {
        return call;
      }
      Call reactive = callOf(app, spec, exchange);
      reactive.arguments = call.arguments;
      return reactive;
    });
    translation.overrideScripts(Exchanges::defineActions);
    translation.overrideScripts(Exchanges::defineObservations);
  }

  static Call callOf(App app, Definition.Component component, ServerWebExchange exchange) {
    String number = exchange.getRequest().getHeaders().getFirst(Recorder.REQUEST_HEADER);
    return Call.withoutServlet(app, component, number).with(EXCHANGE, exchange);
  }

  private static Signature withReactiveTypes(Signature method) {
    List<Signature.Parameter> parameters = method.parameters().stream().map(each ->
        new Signature.Parameter(each.name(), REACTIVE_TYPES.getOrDefault(each.type(), each.type()), each.marks())).toList();
    return new Signature(method.name(), method.returns(), parameters, method.marks(), method.form());
  }

  private static void defineActions(ScriptRunner<Call> scripts) {
    scripts.on(Actions.STATUS, (call, action) -> response(call).setRawStatusCode(action.code()))
        .on(Actions.HEADER, (call, action) -> response(call).getHeaders().set(action.name(), action.value()))
        .on(Actions.COOKIE, (call, action) -> response(call).addCookie(Cookies.of(action)))
        .on(Actions.SET_ATTRIBUTE, (call, action) ->
            (Scope.MODEL.isIn(action) ? call.model : call.get(EXCHANGE).getAttributes())
                .put(action.name(), action.value()))
        .endingIf(Actions.CHECK_NOT_MODIFIED, (call, action) -> call.get(EXCHANGE)
            .checkNotModified(action.etag().orElse(null), Instant.ofEpochMilli(action.lastModified().orElse(-1L))));
  }

  private static void defineObservations(ScriptRunner<Call> scripts) {
    scripts.observation(What.METHOD, (call, name) -> request(call).getMethod().name())
        .observation(What.PATH, (call, name) -> request(call).getPath().value())
        .observation(What.HEADER, (call, name) -> request(call).getHeaders().getFirst(name))
        .observation(What.PARAMETER, (call, name) -> request(call).getQueryParams().get(name))
        .observation(What.COMMITTED, (call, name) -> response(call).isCommitted())
        .observation(What.LOCALE,
            (call, name) -> Spelling.plain(call.app, call.get(EXCHANGE).getLocaleContext().getLocale()))
        .observation(What.ATTRIBUTE, Exchanges::attribute)
        .observation(What.PATH_VARIABLES,
            (call, name) -> attribute(call, HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE))
        .observation(What.MATCHED_PATTERN,
            (call, name) -> Objects.toString(attribute(call, HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE), null));
  }

  private static Object attribute(Call call, String name) {
    return Spelling.plain(call.app, call.get(EXCHANGE).getAttribute(name));
  }

  private static ServerHttpRequest request(Call call) {
    return call.get(EXCHANGE).getRequest();
  }

  private static ServerHttpResponse response(Call call) {
    return call.get(EXCHANGE).getResponse();
  }
}
