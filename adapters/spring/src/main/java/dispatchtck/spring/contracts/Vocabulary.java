package dispatchtck.spring.contracts;

import dispatchtck.helper.ScriptRunner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** All that the concepts contributed, by contract. It is filled at start-up, and only read after that. */
public final class Vocabulary {
  private final Map<Class<?>, List<Object>> listed = new HashMap<>();
  private final SortedSet<String> capabilities = new TreeSet<>();

  private final ScriptRunner<?> scripts = new ScriptRunner<>();
  final Stack stack;
  public final boolean inBoot;

  Vocabulary(Stack stack) {
    this.stack = stack;
    this.inBoot = stack.isInBoot();
  }

  <T> void add(Class<T> contract, T contribution) {
    listed.computeIfAbsent(contract, unused -> new ArrayList<>()).add(contribution);
  }

  /** It does not name the type of a call, as a call knows its vocabulary. */
  @SuppressWarnings("unchecked")
  <C extends ScriptRunner.Call> ScriptRunner<C> scripts() {
    return (ScriptRunner<C>) scripts;
  }

  void declare(String capability) {
    if (!capabilities.add(capability)) {
      throw new IllegalStateException("The capability \"" + capability + "\" is declared twice.");
    }
  }

  public SortedSet<String> capabilities() {
    return Collections.unmodifiableSortedSet(capabilities);
  }

  /** The contributions to a contract, in the order in which they were made. */
  public <T> Stream<T> all(Class<T> contract) {
    return listed.getOrDefault(contract, List.of()).stream().map(contract::cast);
  }
}
