package dispatchtck.spring.invocation;

import dispatchtck.helper.Definition.Emitter;
import dispatchtck.spring.contracts.App;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.springframework.core.ResolvableType;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/** All that names Reactor's types. Only an application with {@link ReactiveValues} gets here. */
final class Publishers {
  private Publishers() {}

  static Object mono(CompletableFuture<Object> future) {
    return Mono.fromFuture(future);
  }

  /** Spring goes by the declared type of the values, since it chooses a format before the first has come. */
  static ResolvableType fluxType(Emitter spec) {
    return ResolvableType.forClassWithGenerics(Flux.class, Emitter.Reactive.TEXTS.isIn(spec) ? String.class : Map.class);
  }

  static Object flux(App app, Emitter spec) {
    return sink(app, spec).asFlux();
  }

  static boolean emit(App app, Emitter spec, Object value) {
    return sink(app, spec).tryEmitNext(value).isSuccess();
  }

  /** The error may be null. */
  static void end(App app, Emitter spec, Throwable error) {
    if (error == null) {
      sink(app, spec).tryEmitComplete();
    } else {
      sink(app, spec).tryEmitError(error);
    }
  }

  private static Sinks.Many<Object> sink(App app, Emitter spec) {
    return app.state(spec, () -> Sinks.many().unicast().onBackpressureBuffer());
  }
}
