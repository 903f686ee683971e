package dispatchtck.spring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.servlet.DispatcherServlet;

/** One application: its definition, and the state that its scripts share. */
final class App {
  final String id;
  final Spec definition;
  final Spec settings;
  final Trace trace = new Trace();
  final Map<String, DeferredResult<Object>> deferredResults = new ConcurrentHashMap<>();
  volatile DispatcherServlet dispatcher;
  volatile Registry registry;
  volatile RequestAttributes keptContext;

  private final List<Runnable> cleanups = Collections.synchronizedList(new ArrayList<>());

  App(String id, Spec definition) {
    this.id = id;
    this.definition = definition;
    this.settings = definition.spec("settings");
  }

  String contextPath() {
    return "/" + id;
  }

  void onClose(Runnable cleanup) {
    cleanups.add(0, cleanup);
  }

  void close() {
    cleanups.forEach(Runnable::run);
  }
}
