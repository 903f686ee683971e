package dispatchtck.spring.setups;

import dispatchtck.helper.Definition;
import dispatchtck.helper.Protocol;
import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.Library;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/** Passes the calls about an application that asks for libraries which this JVM lacks on to a JVM that has them. */
final class LibraryRouter {
  private final Protocol here;
  private final List<Library> lacking;
  private final Map<List<String>, LibraryProcess> processes = new ConcurrentHashMap<>();

  LibraryRouter(Protocol here, Stream<Library> libraries) {
    this.here = here;
    lacking = libraries.filter(library -> !ClassUtils.isPresent(library.anyClassName(), null)).toList();
  }

  Protocol.Reply answer(Protocol.Request request) {
    return processFor(request).map(process -> process.answer(request)).orElseGet(() -> here.answer(request));
  }

  private Optional<LibraryProcess> processFor(Protocol.Request request) {
    if (!request.method().equals("POST") || !request.path().equals("/apps")) {
      return processes.values().stream().filter(process -> process.serves(request.path())).findFirst();
    }
    List<String> names = askedForIn(request.body());
    return names.isEmpty() ? Optional.empty() : Optional.of(processes.computeIfAbsent(names, LibraryProcess::new));
  }

  private List<String> askedForIn(String json) {
    try {
      Definition definition = new Definition(Spec.parse(json));
      return lacking.stream().filter(library -> library.isAskedForBy().test(definition)).map(Library::name).distinct().toList();
    } catch (RuntimeException malformed) {
      // The protocol says what is wrong with it.
      return List.of();
    }
  }
}
