package dispatchtck.spring;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.RequestToViewNameTranslator;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.AbstractView;
import org.springframework.web.servlet.view.BeanNameViewResolver;
import org.springframework.web.servlet.view.DefaultRequestToViewNameTranslator;
import org.springframework.web.servlet.view.InternalResourceViewResolver;

/** Views, view resolvers and view-name translators. */
final class Views {
  private Views() {}

  static View view(App app, String name) {
    Spec spec = app.definition.get("views", name);
    AbstractView view = new AbstractView() {
      @Override
      protected void renderMergedOutputModel(
          Map<String, Object> model, HttpServletRequest request, HttpServletResponse response)
          throws Exception {
        Call call = new Call(app, spec, request, response);
        call.model = model;
        Script.writeIfBody(call, call.run("render"));
      }
    };
    view.setBeanName(name);
    view.setAttributesMap(spec.map("attributes"));
    return view;
  }

  /** Views as beans, found by name ahead of resource views: the arrangement that Spring Boot makes. */
  static void registerUsualResolvers(App app, Registry registry) {
    if (app.definition.has("viewResolvers") || !app.definition.has("views")) {
      return;
    }
    app.definition.specs("views").forEach(spec -> registry.add(spec.name(), view(app, spec.name())));
    BeanNameViewResolver byName = new BeanNameViewResolver();
    byName.setOrder(0);
    registry.add("beanNameViewResolver", byName);
    registry.add("defaultViewResolver", new InternalResourceViewResolver());
  }

  static ViewResolver resolver(App app, Spec spec) {
    if (spec.is("kind", "named")) {
      return new NamedViews(app, spec);
    }
    InternalResourceViewResolver resolver =
        new InternalResourceViewResolver(spec.text("prefix", ""), spec.text("suffix", "")) {
      @Override
      public View resolveViewName(String name, Locale locale) throws Exception {
        asked(app, spec, locale);
        return super.resolveViewName(name, locale);
      }
    };
    resolver.setOrder(Strategies.orderOf(spec));
    return resolver;
  }

  static RequestToViewNameTranslator translator(App app, Spec spec) {
    if (spec.has("translate")) {
      return request -> Optional.ofNullable(new Call(app, spec, request, null).run("translate"))
          .map(Spec::name).orElse(null);
    }
    DefaultRequestToViewNameTranslator translator = new DefaultRequestToViewNameTranslator();
    spec.ifText("prefix", translator::setPrefix);
    spec.ifText("suffix", translator::setSuffix);
    return translator;
  }

  private static void asked(App app, Spec resolver, Locale locale) throws Exception {
    Call call = Call.during(app, resolver);
    call.viewLocale = locale;
    call.run("resolveView");
  }

  private record NamedViews(App app, Spec spec) implements ViewResolver, Ordered {
    @Override
    public int getOrder() {
      return Strategies.orderOf(spec);
    }

    @Override
    public View resolveViewName(String name, Locale locale) throws Exception {
      asked(app, spec, locale);
      return spec.texts("views").contains(name) ? view(app, name) : null;
    }
  }
}
