package dispatchtck.spring.invocation;

import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.DeferredResult;
import dispatchtck.helper.Definition.Emitter;
import dispatchtck.helper.Inexpressible;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Library;
import dispatchtck.spring.contracts.Translation;
import java.util.stream.Stream;

/** Futures and emitters as Reactor's Mono and Flux. This class is loaded without it too, so {@link Publishers} has its types. */
final class ReactiveValues implements Concept {
  @Override
  public void define(Translation translation) {
    translation.provide(Library.class, new Library("reactor", "reactor.core.publisher.Mono", definition ->
        definition.deferredResults().stream().anyMatch(DeferredResult::reactive) || emittersOf(definition).findAny().isPresent()));
    translation.onContainers().with(Emitter.Reactive.TEXTS, Emitter.Reactive.OBJECTS)
        .beans(DeferredResult.REACTIVE, Beans.Stage.HANDLERS, (app, beans) -> check(app.definition));
  }

  private static Stream<Emitter> emittersOf(Definition definition) {
    return definition.emitters().stream().filter(emitter -> Emitter.Reactive.of(emitter).isPresent());
  }

  private static void check(Definition definition) {
    if (definition.deferredResults().stream().anyMatch(spec -> spec.reactive() && !spec.future())) {
      throw new Inexpressible("Only a future can be returned as a reactive value.");
    }
    if (emittersOf(definition).anyMatch(spec -> spec.events() || spec.timeout().isPresent()
        || Stream.of(Emitter.ON_COMPLETION, Emitter.ON_ERROR, Emitter.ON_TIMEOUT).anyMatch(each -> each.in(spec.spec()).isPresent()))) {
      throw new Inexpressible("A reactive stream has no format, timeout or callbacks of its own.");
    }
  }
}
