package dispatchtck.spring.webflux;

import dispatchtck.helper.Definition;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.mapping.Cors;
import dispatchtck.spring.mapping.PathPrefixes;
import dispatchtck.spring.pipeline.LiteralBeanFactory;
import dispatchtck.spring.resources.Resources;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.http.codec.DecoderHttpMessageReader;
import org.springframework.http.codec.EncoderHttpMessageWriter;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.codec.ServerSentEventHttpMessageWriter;
import org.springframework.http.codec.json.Jackson2CodecSupport;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.web.reactive.DispatcherHandler;
import org.springframework.web.reactive.accept.HeaderContentTypeResolver;
import org.springframework.web.reactive.handler.SimpleUrlHandlerMapping;
import org.springframework.web.reactive.handler.WebFluxResponseStatusExceptionHandler;
import org.springframework.web.reactive.resource.ResourceWebHandler;
import org.springframework.web.reactive.result.SimpleHandlerAdapter;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.reactive.result.method.annotation.ResponseBodyResultHandler;
import org.springframework.web.reactive.result.method.annotation.ResponseEntityResultHandler;
import org.springframework.web.reactive.result.view.ViewResolutionResultHandler;
import org.springframework.web.server.adapter.WebHttpHandlerBuilder;

/**
 * WebFlux's counterpart of a bare DispatcherServlet: its own strategies, with JSON, a conversion service and a
 * validator only where the definition asks. EnableWebFlux would add those, and the scenarios would see that alone.
 */
final class ReactiveStack {
  private static final ServerCodecConfigurer CODECS = ServerCodecConfigurer.create();
  private static final List<HttpMessageReader<?>> READERS = CODECS.getReaders();
  private static final List<HttpMessageWriter<?>> WRITERS = CODECS.getWriters();

  private ReactiveStack() {}

  static HttpHandler start(App app) {
    GenericApplicationContext context = new GenericApplicationContext(LiteralBeanFactory.unlessUnaltered(app, null));
    context.setAllowBeanDefinitionOverriding(false);
    Beans beans = new Beans(context);
    CommonParts.addControllers(app, beans);
    addStrategies(app, beans);
    addStaticFolders(app, beans);
    beans.add(WebHttpHandlerBuilder.WEB_HANDLER_BEAN_NAME, new DispatcherHandler());
    beans.add("responseStatusExceptionHandler", new WebFluxResponseStatusExceptionHandler());
    context.refresh();
    app.onClose(context::close);
    return WebHttpHandlerBuilder.applicationContext(context).codecConfigurer(CODECS)
        .filters(filters -> filters.addAll(app.each(Definition::filters, WebFilters::of))).build();
  }

  private static void addStrategies(App app, Beans beans) {
    RequestMappingHandlerMapping mapping = new RequestMappingHandlerMapping();
    mapping.setOrder(0);
    mapping.setCorsConfigurations(Cors.global(app));
    mapping.setPathPrefixes(PathPrefixes.byPath(app));
    beans.add("requestMappingHandlerMapping", mapping);

    boolean json = app.settings.jsonConverter().orElse(false);
    RequestMappingHandlerAdapter adapter = new RequestMappingHandlerAdapter();
    adapter.setMessageReaders(READERS.stream().filter(reader -> json || !isJson(reader)).toList());
    CommonParts.configureBinding(app, adapter);
    beans.add("requestMappingHandlerAdapter", adapter);

    List<HttpMessageWriter<?>> writers = WRITERS.stream().filter(writer -> json || !isJson(writer)).toList();
    HeaderContentTypeResolver negotiation = new HeaderContentTypeResolver();
    beans.add("responseEntityResultHandler", new ResponseEntityResultHandler(writers, negotiation));
    beans.add("responseBodyResultHandler", new ResponseBodyResultHandler(writers, negotiation));
    beans.add("viewResolutionResultHandler", new ViewResolutionResultHandler(List.of(), negotiation));
  }

  private static boolean isJson(Object codec) {
    return codec instanceof DecoderHttpMessageReader<?> reader && reader.getDecoder() instanceof Jackson2CodecSupport
        || codec instanceof EncoderHttpMessageWriter<?> writer && writer.getEncoder() instanceof Jackson2CodecSupport
        || codec instanceof ServerSentEventHttpMessageWriter;
  }

  private static void addStaticFolders(App app, Beans beans) {
    Map<String, String> table = new LinkedHashMap<>();
    for (Definition.Resource spec : app.definition.resources()) {
      ResourceWebHandler handler = new ResourceWebHandler();
      handler.setLocationValues(List.of(Resources.locationsOf(app, spec)));
      handler.setResourceLoader((GenericApplicationContext) beans.registry());
      CommonParts.cacheControlOf(spec).ifPresent(handler::setCacheControl);
      beans.add(spec.name(), handler);
      table.put(spec.path(), spec.name());
    }
    if (!table.isEmpty()) {
      beans.add("resourceHandlerMapping", new SimpleUrlHandlerMapping(table, Ordered.LOWEST_PRECEDENCE - 1));
      beans.add("simpleHandlerAdapter", new SimpleHandlerAdapter());
    }
  }
}
