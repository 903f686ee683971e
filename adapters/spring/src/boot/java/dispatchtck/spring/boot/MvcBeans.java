package dispatchtck.spring.boot;

import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Configurer;
import dispatchtck.spring.pipeline.Registries;
import org.springframework.context.support.GenericApplicationContext;

/** A definition as a Boot user gives it to Spring MVC: beans, and a WebMvcConfigurer for each concept. */
public final class MvcBeans {
  private MvcBeans() {}

  public static void register(App app, GenericApplicationContext context) {
    Beans beans = new Beans(context);
    Registries.fill(app, context);
    app.vocabulary.all(Configurer.class).map(configurer -> configurer.of(app))
        .forEach(configurer -> beans.add(configurer.getClass().getName(), configurer));
  }
}
