package dispatchtck.spring.mapping;

import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.CompiledController.Kind;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Map;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.annotation.AliasFor;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Controllers that are written by hand. Their texts are in no definition, so Spring evaluates them as usual. */
final class CompiledControllers implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvcAndWebFlux()
        .beans(Definition.COMPILED_CONTROLLERS, Beans.Stage.CONTROLLERS, CompiledControllers::register)
        .with(Kind.PLACEHOLDERS, Kind.EXPRESSIONS, Kind.DEFAULTS, Kind.COMPOSED, Kind.INHERITED);
  }

  private static void register(App app, Beans beans) {
    if (!app.definition.compiledControllers().isEmpty()) {
      beans.add("shopProperties", new ShopProperties());
    }
    app.definition.compiledControllers().forEach(spec -> beans.add(spec.name(), switch (Kind.of(spec)) {
      case PLACEHOLDERS -> new WithPlaceholders();
      case EXPRESSIONS -> new WithExpressions();
      case DEFAULTS -> new WithDefaults();
      case COMPOSED -> new WithComposedAnnotation();
      case INHERITED -> new WithInterface();
    }));
  }

  /** A post-processor, so that the properties are there before any mapping is. */
  private static final class ShopProperties implements BeanFactoryPostProcessor {
    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
      Map<String, Object> properties = Map.of("shop.catalogue", "/catalogue", "shop.page-size", "20");
      factory.getBean(ConfigurableEnvironment.class).getPropertySources()
          .addFirst(new MapPropertySource("shop", properties));
    }
  }

  @RestController
  static class WithPlaceholders {
    @GetMapping("${shop.catalogue:/stock}/items")
    String items() {
      return "items";
    }

    @GetMapping("${shop.offers:/offers}")
    String offers() {
      return "offers";
    }
  }

  @RestController
  static class WithExpressions {
    @GetMapping("#{'/v' + (1 + 1)}/status")
    String status() {
      return "up";
    }

    @GetMapping("#{'${shop.catalogue}'.toUpperCase()}")
    String index() {
      return "index";
    }
  }

  @RestController
  static class WithDefaults {
    @GetMapping("/search")
    String search(@RequestParam(name = "size", defaultValue = "${shop.page-size}") String size,
        @RequestParam(name = "limit", defaultValue = "#{6 * 7}") String limit) {
      return size + " of " + limit;
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @RequestMapping(method = RequestMethod.POST, consumes = "text/csv")
  @ResponseStatus(HttpStatus.ACCEPTED)
  @interface CsvImport {
    @AliasFor(annotation = RequestMapping.class, attribute = "path")
    String[] value();
  }

  @RestController
  static class WithComposedAnnotation {
    @CsvImport("/imports")
    String receive() {
      return "imported";
    }
  }

  @RequestMapping("/orders")
  interface OrdersApi {
    @GetMapping("/{id}")
    String order(@PathVariable("id") String id);
  }

  @RestController
  static class WithInterface implements OrdersApi {
    @Override
    public String order(String number) {
      return "order " + number;
    }
  }
}
