package dispatchtck.spring.views;

import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Result;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.core.Ordered;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.RequestToViewNameTranslator;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.AbstractView;
import org.springframework.web.servlet.view.BeanNameViewResolver;
import org.springframework.web.servlet.view.DefaultRequestToViewNameTranslator;
import org.springframework.web.servlet.view.InternalResourceViewResolver;

/** Views, view resolvers and view-name translators. */
final class Views implements Concept {
  private static final Call.Slot<Locale> ASKED_LOCALE = new Call.Slot<>();

  @Override
  public void define(Translation translation) {
    translation.beans("views", Beans.Stage.VIEWS, Views::registerWithUsualResolvers).with("render", "attributes");
    translation.orderedStrategies("viewResolvers", Views::resolver)
        .withChoices("kind", List.of("named", "resource")).with("views", "resolveView", "prefix", "suffix");
    translation.strategies("viewNameTranslators", Views::translator).with("prefix", "suffix", "translate");

    translation.result("view", Result.of(Views::nameOrModelAndView).orModelAndView(Views::modelAndView))
        .with("status", "model");
    // Names go to Spring as they are written.
    translation.under("viewNames").with("redirect", "forward");
    translation.result("viewObject", Result.of((call, action) -> view(call.app, action.name()))
        .orModelAndView((call, action) -> new ModelAndView(view(call.app, action.name()))));
    translation.observation(
        "viewName", (call, name) -> call.modelAndView == null ? null : call.modelAndView.getViewName());
    translation.observation("viewLocale", (call, name) -> call.get(ASKED_LOCALE));

    translation.errorKind("unresolved-view", "Could not resolve view");
    translation.errorKind("unresolved-view", "ModelAndView [");
    translation.errorKind("circular-view", "Circular view path");
  }

  private static Object nameOrModelAndView(Call call, Spec action) {
    return action.has("status") || action.has("model") ? modelAndView(call, action) : action.name();
  }

  private static ModelAndView modelAndView(Call call, Spec action) {
    ModelAndView result = new ModelAndView(action.name(), action.map("model"));
    action.ifInteger("status", code -> result.setStatus(HttpStatus.valueOf(code)));
    return result;
  }

  private static View view(App app, String name) {
    Spec spec = app.definition.get("views", name);
    AbstractView view = new AbstractView() {
      @Override
      protected void renderMergedOutputModel(
          Map<String, Object> model, HttpServletRequest request, HttpServletResponse response) throws Exception {
        Call call = new Call(app, spec, request, response);
        call.model = model;
        Script.respond(call, "render");
      }
    };
    view.setBeanName(name);
    view.setAttributesMap(spec.map("attributes"));
    return view;
  }

  /** Views as beans, found by name ahead of resource views: the arrangement that Spring Boot makes. */
  private static void registerWithUsualResolvers(App app, Beans beans) {
    if (app.definition.has("viewResolvers") || !app.definition.has("views")) {
      return;
    }
    app.definition.specs("views").forEach(spec -> beans.add(spec.name(), view(app, spec.name())));
    if (app.vocabulary.inBoot) {
      return;
    }
    BeanNameViewResolver byName = new BeanNameViewResolver();
    byName.setOrder(0);
    beans.add("beanNameViewResolver", byName);
    beans.add("defaultViewResolver", new InternalResourceViewResolver());
  }

  private static ViewResolver resolver(App app, Spec spec, int order) {
    if (spec.is("kind", "named")) {
      return new NamedViews(app, spec, order);
    }
    var resolver = new InternalResourceViewResolver(spec.text("prefix", ""), spec.text("suffix", "")) {
      @Override
      public View resolveViewName(String name, Locale locale) throws Exception {
        asked(app, spec, locale);
        return super.resolveViewName(name, locale);
      }
    };
    resolver.setOrder(order);
    return resolver;
  }

  private static RequestToViewNameTranslator translator(App app, Spec spec) {
    if (spec.has("translate")) {
      return request -> Optional.ofNullable(Script.run(new Call(app, spec, request, null), "translate"))
          .map(Spec::name).orElse(null);
    }
    DefaultRequestToViewNameTranslator translator = new DefaultRequestToViewNameTranslator();
    spec.ifText("prefix", translator::setPrefix);
    spec.ifText("suffix", translator::setSuffix);
    return translator;
  }

  private static void asked(App app, Spec resolver, Locale locale) throws Exception {
    Script.run(Call.during(app, resolver).with(ASKED_LOCALE, locale), "resolveView");
  }

  private record NamedViews(App app, Spec spec, int order) implements ViewResolver, Ordered {
    @Override
    public View resolveViewName(String name, Locale locale) throws Exception {
      asked(app, spec, locale);
      return spec.texts("views").contains(name) ? view(app, name) : null;
    }

    @Override
    public int getOrder() {
      return order;
    }
  }
}
