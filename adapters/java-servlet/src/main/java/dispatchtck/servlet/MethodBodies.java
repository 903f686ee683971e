package dispatchtck.servlet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import net.bytebuddy.implementation.Implementation;
import net.bytebuddy.implementation.MethodCall;
import net.bytebuddy.implementation.bytecode.assign.Assigner;

/** What one application's generated methods do. They call it by number, since the framework makes their instances. */
public final class MethodBodies {
  interface Body {
    Object run(Object[] values) throws Exception;
  }

  private static final Map<Integer, Body> ALL = new ConcurrentHashMap<>();
  private static final AtomicInteger COUNT = new AtomicInteger();

  private final List<Integer> own = new ArrayList<>();
  private volatile boolean wasCalled;

  MethodBodies() {}

  /** For generated code alone. */
  public static Object run(int number, Object[] values) throws Exception {
    return ALL.get(number).run(values);
  }

  Implementation calling(Body body) throws NoSuchMethodException {
    int number = COUNT.incrementAndGet();
    own.add(number);
    ALL.put(number, values -> {
      wasCalled = true;
      return body.run(values);
    });
    return MethodCall.invoke(MethodBodies.class.getMethod("run", int.class, Object[].class))
        .with(number).withArgumentArray().withAssigner(Assigner.DEFAULT, Assigner.Typing.DYNAMIC);
  }

  boolean wasAnyCalled() {
    return wasCalled;
  }

  void forget() {
    own.forEach(ALL::remove);
  }
}
