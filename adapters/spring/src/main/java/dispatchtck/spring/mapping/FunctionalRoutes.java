package dispatchtck.spring.mapping;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.FunctionalRoute;
import dispatchtck.helper.Definition.RouteFilter;
import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.function.RequestPredicate;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;

/** One RouterFunction bean, for the mapping that the dispatcher or Boot has by default to find. */
final class FunctionalRoutes implements Concept {
  private static final Call.Slot<ServerRequest> REQUEST = new Call.Slot<>();

  @Override
  public void define(Translation translation) {
    translation.onMvc().beans(Definition.FUNCTIONAL_ROUTES, Beans.Stage.HANDLERS, FunctionalRoutes::register)
        .with(FunctionalRoute.METHODS, FunctionalRoute.PATHS, FunctionalRoute.PARAMS, FunctionalRoute.CONSUMES)
        .with(FunctionalRoute.ACCEPTS, FunctionalRoute.NESTS, FunctionalRoute.GROUP)
        .with(Definition.ROUTE_FILTERS, RouteFilter.BEFORE, RouteFilter.AFTER, RouteFilter.GROUP)
        .observation(What.ROUTE_VARIABLES, (call, name) -> call.get(REQUEST).pathVariables())
        .observation(What.BODY_AS_TEXT, (call, name) -> call.get(REQUEST).body(String.class))
        .observation(What.BODY_AS_DATA, (call, name) -> call.get(REQUEST).body(Map.class));
  }

  private static void register(App app, Beans beans) {
    if (!app.definition.functionalRoutes().isEmpty()) {
      beans.define("functional routes", RouterFunction.class, () -> router(app, Optional.empty()));
    }
  }

  private static RouterFunction<ServerResponse> router(App app, Optional<String> group) {
    RouterFunctions.Builder builder = RouterFunctions.route();
    for (FunctionalRoute spec : app.definition.functionalRoutes()) {
      if (spec.group().equals(group) && spec.nests()) {
        builder.nest(predicate(spec), () -> router(app, Optional.of(spec.name())));
      } else if (spec.group().equals(group)) {
        builder.route(predicate(spec), request -> handle(app, spec, request));
      }
    }
    app.definition.routeFilters().stream().filter(spec -> spec.group().equals(group))
        .forEach(spec -> builder.filter((request, next) -> filter(app, spec, request, next)));
    return builder.build();
  }

  private static RequestPredicate predicate(FunctionalRoute spec) {
    return Stream.of(
            anyOf(spec.methods(), method -> RequestPredicates.method(HttpMethod.valueOf(method))),
            anyOf(spec.paths(), RequestPredicates::path),
            spec.params().stream().map(FunctionalRoutes::parameter),
            anyOf(spec.consumes(), type -> RequestPredicates.contentType(MediaType.valueOf(type))),
            anyOf(spec.accepts(), type -> RequestPredicates.accept(MediaType.valueOf(type))))
        .flatMap(Function.identity()).reduce(RequestPredicate::and).orElse(RequestPredicates.all());
  }

  private static Stream<RequestPredicate> anyOf(List<String> texts, Function<String, RequestPredicate> predicate) {
    return texts.stream().map(predicate).reduce(RequestPredicate::or).stream();
  }

  private static RequestPredicate parameter(String expression) {
    String[] parts = expression.split("!?=", 2);
    if (parts.length == 2) {
      RequestPredicate equal = RequestPredicates.param(parts[0], parts[1]);
      return expression.startsWith(parts[0] + "!") ? equal.negate() : equal;
    }
    return expression.startsWith("!")
        ? parameter(expression.substring(1)).negate() : RequestPredicates.param(expression, value -> true);
  }

  private static Call call(App app, Definition.Component spec, ServerRequest request) {
    return new Call(app, spec, request.servletRequest(), null).with(REQUEST, request);
  }

  private static ServerResponse handle(App app, FunctionalRoute spec, ServerRequest request) throws Exception {
    Call call = call(app, spec, request);
    return response(call, Script.runAs(call, "handle", spec.script()));
  }

  private static ServerResponse filter(App app, RouteFilter spec, ServerRequest request,
      HandlerFunction<ServerResponse> next) throws Exception {
    Call call = call(app, spec, request);
    Spec early = Script.run(call, RouteFilter.BEFORE);
    if (early != null) {
      return response(call, early);
    }
    ServerResponse inner;
    try {
      inner = next.handle(request);
    } catch (Exception error) {
      Spec rescue = Script.run(call.withError(error), RouteFilter.AFTER);
      if (rescue == null) {
        throw error;
      }
      return response(call, rescue);
    }
    Spec replacement = Script.run(call, RouteFilter.AFTER);
    return replacement == null ? inner : response(call, replacement);
  }

  private static ServerResponse response(Call call, Spec returned) throws Exception {
    if (Actions.VIEW.is(returned)) {
      ModelAndView view = Script.modelAndViewOf(call, returned);
      var builder = view.getStatus() == null ? ServerResponse.ok() : ServerResponse.status(view.getStatus());
      return builder.render(view.getViewName(), view.getModel());
    }
    Object value = Script.valueOf(call, returned);
    ResponseEntity<?> entity = value instanceof ResponseEntity<?> whole ? whole : ResponseEntity.ok(value);
    var builder = ServerResponse.status(entity.getStatusCode()).headers(all -> all.addAll(entity.getHeaders()));
    return entity.hasBody() ? builder.body(entity.getBody()) : builder.build();
  }
}
