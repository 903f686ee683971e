package dispatchtck.spring.exceptions;

import dispatchtck.helper.Definition.Controller;
import dispatchtck.helper.Inexpressible;
import dispatchtck.spring.bytecode.GeneratedClass;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.dynamic.loading.InjectionClassLoader;
import org.springframework.web.bind.annotation.ControllerAdvice;

/**
 * Advice for some controllers only. One generated class can't name another, so the advice selects by an annotation of
 * its own, which those controllers get.
 */
final class LimitedAdvice implements Concept {
  /** By the place of the advice among a definition's controllers. */
  private static final Map<Integer, Class<? extends Annotation>> SELECTORS = new ConcurrentHashMap<>();

  @Override
  public void define(Translation translation) {
    translation.onMvcAndWebFlux().with(Controller.ADVISES);
    translation.refine(Controller.class, GeneratedClass.class, LimitedAdvice::marked);
  }

  private static GeneratedClass marked(App app, Controller controller, GeneratedClass draft) {
    if (!controller.advice() && !controller.advises().isEmpty()) {
      throw new Inexpressible(controller.name() + " is no advice, so it can't be limited to some controllers.");
    }
    GeneratedClass type = draft;
    List<Controller> all = app.definition.controllers();
    for (int place = 0; place < all.size(); place++) {
      List<String> advised = all.get(place).advises();
      if (advised.contains(controller.name())) {
        type = type.marked(Mark.of(selector(place)));
      }
      if (!advised.isEmpty() && all.get(place).name().equals(controller.name())) {
        type = type.marked(Mark.of(ControllerAdvice.class).with("annotations", List.of(selector(place))));
      }
    }
    return type;
  }

  private static Class<? extends Annotation> selector(int place) {
    return SELECTORS.computeIfAbsent(place, same -> new ByteBuddy().makeAnnotation().name("generated.Advised" + place)
        .annotateType(Mark.of(Retention.class).with("value", RetentionPolicy.RUNTIME).describe())
        .make().load(GeneratedClass.SHARED_LOADER, InjectionClassLoader.Strategy.INSTANCE).getLoaded());
  }
}
