package dispatchtck.spring.views;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Capabilities;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.ViewNameTranslator;
import dispatchtck.helper.Definition.ViewResolver.Kind;
import dispatchtck.helper.ErrorKind;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Result;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Map;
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
    translation.onMvc().beans(Definition.VIEWS, Beans.Stage.VIEWS, Views::registerWithUsualResolvers)
        .with(Definition.View.RENDER, Definition.View.ATTRIBUTES)
        .orderedStrategies(Definition.VIEW_RESOLVERS, Views::resolver)
        .with(Kind.NAMED, Kind.RESOURCE, Definition.ViewResolver.VIEWS, Definition.ViewResolver.RESOLVE_VIEW,
            Definition.ViewResolver.PREFIX, Definition.ViewResolver.SUFFIX)
        .strategies(Definition.VIEW_NAME_TRANSLATORS, Views::translator)
        .with(ViewNameTranslator.PREFIX, ViewNameTranslator.SUFFIX, ViewNameTranslator.TRANSLATE);

    translation.onMvc().result(Result.of(Actions.VIEW, Views::nameOrModelAndView).orModelAndView(Views::modelAndView))
        .with(Actions.View.STATUS, Actions.View.MODEL)
        // Names go to Spring as they are written.
        .with(Capabilities.VIEW_NAMES_REDIRECT, Capabilities.VIEW_NAMES_FORWARD)
        .result(Result.of(Actions.VIEW_OBJECT, (call, action) -> view(call.app, action.name()))
            .orModelAndView((call, action) -> new ModelAndView(view(call.app, action.name()))))
        .observation(What.VIEW_NAME, (call, name) -> call.modelAndView == null ? null : call.modelAndView.getViewName())
        .observation(What.VIEW_LOCALE, (call, name) -> call.get(ASKED_LOCALE));

    translation.errorKind(ErrorKind.UNRESOLVED_VIEW, "Could not resolve view");
    translation.errorKind(ErrorKind.UNRESOLVED_VIEW, "ModelAndView [");
    translation.errorKind(ErrorKind.CIRCULAR_VIEW, "Circular view path");
  }

  private static Object nameOrModelAndView(Call call, Actions.View action) {
    return action.status().isPresent() || Actions.View.MODEL.isIn(action) ? modelAndView(call, action) : action.name();
  }

  private static ModelAndView modelAndView(Call call, Actions.View action) {
    ModelAndView result = new ModelAndView(action.name(), action.model());
    action.status().ifPresent(code -> result.setStatus(HttpStatus.valueOf(code)));
    return result;
  }

  private static View view(App app, String name) {
    Definition.View spec = app.find(Definition::views, name).orElseThrow();
    AbstractView view = new AbstractView() {
      @Override
      protected void renderMergedOutputModel(
          Map<String, Object> model, HttpServletRequest request, HttpServletResponse response) throws Exception {
        Call call = new Call(app, spec, request, response);
        call.model = model;
        Script.respond(call, Definition.View.RENDER);
      }
    };
    view.setBeanName(name);
    view.setAttributesMap(spec.attributes());
    return view;
  }

  /** Views as beans, found by name ahead of resource views: the arrangement that Spring Boot makes. */
  private static void registerWithUsualResolvers(App app, Beans beans) {
    if (Definition.VIEW_RESOLVERS.isIn(app.definition) || !Definition.VIEWS.isIn(app.definition)) {
      return;
    }
    app.definition.views().forEach(spec -> beans.add(spec.name(), view(app, spec.name())));
    if (app.vocabulary.inBoot) {
      return;
    }
    BeanNameViewResolver byName = new BeanNameViewResolver();
    byName.setOrder(0);
    beans.add("beanNameViewResolver", byName);
    beans.add("defaultViewResolver", new InternalResourceViewResolver());
  }

  private static ViewResolver resolver(App app, Definition.ViewResolver spec, int order) {
    if (Kind.NAMED.isIn(spec)) {
      return new NamedViews(app, spec, order);
    }
    var resolver = new InternalResourceViewResolver(spec.prefix().orElse(""), spec.suffix().orElse("")) {
      @Override
      public View resolveViewName(String name, Locale locale) throws Exception {
        asked(app, spec, locale);
        return super.resolveViewName(name, locale);
      }
    };
    resolver.setOrder(order);
    return resolver;
  }

  private static RequestToViewNameTranslator translator(App app, ViewNameTranslator spec) {
    if (Script.has(spec, ViewNameTranslator.TRANSLATE)) {
      return request -> Actions.VIEW.of(Script.run(new Call(app, spec, request, null), ViewNameTranslator.TRANSLATE))
          .map(Actions.View::name).orElse(null);
    }
    DefaultRequestToViewNameTranslator translator = new DefaultRequestToViewNameTranslator();
    spec.prefix().ifPresent(translator::setPrefix);
    spec.suffix().ifPresent(translator::setSuffix);
    return translator;
  }

  private static void asked(App app, Definition.ViewResolver resolver, Locale locale) throws Exception {
    Script.run(Call.during(app, resolver).with(ASKED_LOCALE, locale), Definition.ViewResolver.RESOLVE_VIEW);
  }

  private record NamedViews(App app, Definition.ViewResolver spec, int order) implements ViewResolver, Ordered {
    @Override
    public View resolveViewName(String name, Locale locale) throws Exception {
      asked(app, spec, locale);
      return spec.views().contains(name) ? view(app, name) : null;
    }

    @Override
    public int getOrder() {
      return order;
    }
  }
}
