package dispatchtck.spring.mapping;

import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.HandlerNames;
import dispatchtck.spring.contracts.Refinement;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.NoHandlerFoundException;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.servlet.handler.BeanNameUrlHandlerMapping;
import org.springframework.web.servlet.handler.SimpleUrlHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;
import org.springframework.web.util.pattern.PathPatternParser;
import org.springframework.web.util.pattern.PatternParseException;

/**
 * Spring's own handler mappings, subclassed only to record that they were asked. Other concepts may refine each as an
 * AbstractHandlerMapping.
 */
final class Mappings implements Concept {
  private static final Map<String, BiFunction<App, Spec, AbstractHandlerMapping>> KINDS = Map.of(
      "annotation", Mappings::byAnnotation, "table", Mappings::byTable, "componentName", Mappings::byComponentName);

  @Override
  public void define(Translation translation) {
    translation.orderedStrategies("mappings", Mappings::create)
        .withChoices("kind", KINDS.keySet()).with("getHandler", "defaultHandler", "lazy");
    translation.declare("handlers.mapping");
    // Patterns go to Spring as they are written.
    translation.under("patterns").with("variable", "partialVariable", "regex", "singleCharacter", "wildcard",
        "partialWildcard", "catchAll", "captureAll", "innerCatchAll", "malformed");
    translation.property("parsePathPatterns", "spring.mvc.pathmatch.matching-strategy",
            settings -> settings.flag("parsePathPatterns") ? "path-pattern-parser" : "ant-path-matcher")
        .flagSetting("parsePathPatterns", RequestMappingHandlerMapping.class,
            (mapping, parse) -> mapping.setPatternParser(parse ? new PathPatternParser() : null));
    MappingsByVersion.define(translation);

    translation.observation(
        "pathVariables", (call, name) -> call.request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE));
    translation.observation(
        "matchedPattern", (call, name) -> call.request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE));
    translation.observation("matchedHandler", (call, name) ->
        HandlerNames.of(call.app, call.request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE)));
    translation.observation("parsedPath", (call, name) -> ServletRequestPathUtils.hasParsedRequestPath(call.request)
        ? ServletRequestPathUtils.getParsedRequestPath(call.request).pathWithinApplication().value() : null);
    translation.observation("mappingNamed", (call, name) -> handlerOfMapping(call.app, name));

    translation.errorKind("no-handler", NoHandlerFoundException.class);
    translation.errorKind("ambiguous-mapping", "Ambiguous handler methods");
    translation.refusal(
        "malformed-pattern", failure -> failure.chain().stream().anyMatch(PatternParseException.class::isInstance));
    translation.refusal("duplicate-mapping",
        failure -> Stream.of("Cannot map", "Cannot define alias").anyMatch(failure.message()::contains));
  }

  private static AbstractHandlerMapping create(App app, Spec spec, int order) {
    AbstractHandlerMapping mapping = KINDS.get(spec.text("kind")).apply(app, spec);
    mapping.setOrder(order);
    spec.ifText("defaultHandler", mapping::setDefaultHandler);
    return Refinement.apply(app, "mappings", spec, AbstractHandlerMapping.class, mapping);
  }

  private static AbstractHandlerMapping byAnnotation(App app, Spec spec) {
    return new RequestMappingHandlerMapping() {
      @Override
      protected HandlerMethod getHandlerInternal(HttpServletRequest request) throws Exception {
        return super.getHandlerInternal(asked(app, spec, request));
      }
    };
  }

  private static AbstractHandlerMapping byTable(App app, Spec spec) {
    Map<String, String> table = new LinkedHashMap<>();
    for (Spec handler : app.definition.specs("handlers")) {
      if (handler.is("mapping", spec.name())) {
        handler.texts("paths").forEach(path -> table.put(path, handler.name()));
      }
    }
    SimpleUrlHandlerMapping mapping = new SimpleUrlHandlerMapping(table) {
      @Override
      protected Object getHandlerInternal(HttpServletRequest request) throws Exception {
        return super.getHandlerInternal(asked(app, spec, request));
      }
    };
    mapping.setLazyInitHandlers(spec.flag("lazy"));
    return mapping;
  }

  private static AbstractHandlerMapping byComponentName(App app, Spec spec) {
    return new BeanNameUrlHandlerMapping() {
      @Override
      protected Object getHandlerInternal(HttpServletRequest request) throws Exception {
        return super.getHandlerInternal(asked(app, spec, request));
      }
    };
  }

  private static HttpServletRequest asked(App app, Spec mapping, HttpServletRequest request) throws Exception {
    Script.run(new Call(app, mapping, request, null), "getHandler");
    return request;
  }

  private static String handlerOfMapping(App app, String name) {
    for (HandlerMapping mapping : app.dispatcher.getHandlerMappings()) {
      if (mapping instanceof RequestMappingHandlerMapping methods
          && methods.getHandlerMethodsForMappingName(name) != null) {
        return HandlerNames.of(app, methods.getHandlerMethodsForMappingName(name).get(0));
      }
    }
    return null;
  }
}
