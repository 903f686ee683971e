package dispatchtck.spring.mockmvc;

import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Configuration;
import dispatchtck.spring.contracts.Host;
import dispatchtck.spring.contracts.Stack;
import dispatchtck.spring.pipeline.Registries;
import java.io.IOException;
import java.util.Map;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.DefaultMockMvcBuilder;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.ConfigurableWebApplicationContext;

/**
 * The application of the set-up `bare`, as a test with {@code webAppContextSetup} runs it. MockMvc makes the one
 * servlet itself, on a context that is already started, and has no use for a container's error pages.
 */
public final class BareMockMvc extends OnMockMvc {
  public BareMockMvc(String address) throws IOException {
    super(address);
  }

  @Override
  public Stack stack() {
    return Stack.MOCK_MVC;
  }

  @Override
  public Host.Identity identity(String springVersion) {
    return new Host.Identity("spring-mockmvc", springVersion);
  }

  @Override
  MockMvc build(App app) {
    CollectingContext servletContext = CollectingContext.of(app);
    ConfigurableWebApplicationContext registry = Registries.create(app);
    registry.setServletContext(servletContext);
    registry.refresh();

    DefaultMockMvcBuilder builder = MockMvcBuilders.webAppContextSetup(registry);
    builder.addDispatcherServletCustomizer(dispatcher -> app.dispatcher = Configuration.apply(app, dispatcher));
    servletContext.filters.forEach(each -> builder.addFilter(each.filter(), each.name(), Map.of(), each.dispatches()));
    return builder.build();
  }
}
