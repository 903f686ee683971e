package dispatchtck.spring.setups;

import dispatchtck.spring.container.Filters;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Configuration;
import dispatchtck.spring.contracts.CurrentRequest;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.pipeline.Dispatchers;
import dispatchtck.spring.pipeline.Registries;
import jakarta.servlet.DispatcherType;
import java.util.EnumSet;

/** A DispatcherServlet with its built-in strategies, set up through the Servlet API alone. */
public final class Bare {
  private Bare() {}

  /** Builds the dispatcher at once: a container would only log the JVM's refusal of a takeover. */
  public static Deployment build(App app) {
    app.dispatcher = Configuration.apply(app, Dispatchers.create(app));
    Registries.supply(app);
    return Configuration.apply(app, new Deployment(app.contextPath(), app.trace, (classes, context) -> {
      var always = EnumSet.allOf(DispatcherType.class);
      Filters.add(context, "dispatch-tck-current-request", new CurrentRequest(app), always);
      Configuration.apply(app, context);
      Dispatchers.register(app, context);
    }));
  }
}
