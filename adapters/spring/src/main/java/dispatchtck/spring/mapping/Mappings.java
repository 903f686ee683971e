package dispatchtck.spring.mapping;

import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Capabilities;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Mapping;
import dispatchtck.helper.Definition.Mapping.Kind;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.helper.ErrorKind;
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
import java.util.Optional;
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
  @Override
  public void define(Translation translation) {
    translation.onMvc().orderedStrategies(Definition.MAPPINGS, Mappings::create)
        .with(Kind.ANNOTATION, Kind.TABLE, Kind.COMPONENT_NAME)
        .with(Mapping.GET_HANDLER, Mapping.DEFAULT_HANDLER, Mapping.LAZY, Definition.Handler.MAPPING);
    // Patterns go to Spring as they are written.
    translation.onMvcAndWebFlux().with(Capabilities.PATTERNS_VARIABLE, Capabilities.PATTERNS_PARTIAL_VARIABLE,
        Capabilities.PATTERNS_REGEX, Capabilities.PATTERNS_SINGLE_CHARACTER, Capabilities.PATTERNS_WILDCARD,
        Capabilities.PATTERNS_PARTIAL_WILDCARD, Capabilities.PATTERNS_CATCH_ALL, Capabilities.PATTERNS_CAPTURE_ALL,
        Capabilities.PATTERNS_INNER_CATCH_ALL, Capabilities.PATTERNS_MALFORMED);
    translation.property(Settings.PARSE_PATH_PATTERNS, "spring.mvc.pathmatch.matching-strategy",
            parse -> parse ? "path-pattern-parser" : "ant-path-matcher")
        .onMvc().setting(Settings.PARSE_PATH_PATTERNS, RequestMappingHandlerMapping.class,
            (mapping, parse) -> mapping.setPatternParser(parse ? new PathPatternParser() : null));

    translation.onMvcAndWebFlux()
        .observation(What.PATH_VARIABLES,
            (call, name) -> call.request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE))
        .observation(What.MATCHED_PATTERN,
            (call, name) -> call.request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE));
    translation.onMvc()
        .observation(What.MATCHED_HANDLER, (call, name) ->
            HandlerNames.of(call.app, call.request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE)))
        .observation(What.PARSED_PATH, (call, name) -> ServletRequestPathUtils.hasParsedRequestPath(call.request)
            ? ServletRequestPathUtils.getParsedRequestPath(call.request).pathWithinApplication().value() : null)
        .observation(What.MAPPING_NAMED, (call, name) -> handlerOfMapping(call.app, name));

    translation.errorKind(ErrorKind.NO_HANDLER, NoHandlerFoundException.class);
    translation.errorKind(ErrorKind.AMBIGUOUS_MAPPING, "Ambiguous handler methods");
    translation.refusal(
        "malformed-pattern", failure -> failure.chain().stream().anyMatch(PatternParseException.class::isInstance));
    translation.refusal("duplicate-mapping",
        failure -> Stream.of("Cannot map", "Cannot define alias").anyMatch(failure.message()::contains));
  }

  private static AbstractHandlerMapping create(App app, Mapping spec, int order) {
    AbstractHandlerMapping mapping = switch (Kind.of(spec)) {
      case ANNOTATION -> byAnnotation(app, spec);
      case TABLE -> byTable(app, spec);
      case COMPONENT_NAME -> byComponentName(app, spec);
    };
    mapping.setOrder(order);
    spec.defaultHandler().ifPresent(mapping::setDefaultHandler);
    return Refinement.apply(app, spec, AbstractHandlerMapping.class, mapping);
  }

  private static AbstractHandlerMapping byAnnotation(App app, Mapping spec) {
    return new RequestMappingHandlerMapping() {
      @Override
      protected HandlerMethod getHandlerInternal(HttpServletRequest request) throws Exception {
        return super.getHandlerInternal(asked(app, spec, request));
      }
    };
  }

  private static AbstractHandlerMapping byTable(App app, Mapping spec) {
    Map<String, String> table = new LinkedHashMap<>();
    for (Definition.Handler handler : app.definition.handlers()) {
      if (handler.mapping().equals(Optional.of(spec.name()))) {
        handler.paths().forEach(path -> table.put(path, handler.name()));
      }
    }
    SimpleUrlHandlerMapping mapping = new SimpleUrlHandlerMapping(table) {
      @Override
      protected Object getHandlerInternal(HttpServletRequest request) throws Exception {
        return super.getHandlerInternal(asked(app, spec, request));
      }
    };
    mapping.setLazyInitHandlers(spec.lazy());
    return mapping;
  }

  private static AbstractHandlerMapping byComponentName(App app, Mapping spec) {
    return new BeanNameUrlHandlerMapping() {
      @Override
      protected Object getHandlerInternal(HttpServletRequest request) throws Exception {
        return super.getHandlerInternal(asked(app, spec, request));
      }
    };
  }

  private static HttpServletRequest asked(App app, Mapping mapping, HttpServletRequest request) throws Exception {
    Script.run(new Call(app, mapping, request, null), Mapping.GET_HANDLER);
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
