package dispatchtck.quarkus;

/** Marks the generated classes of a definition's errors. */
public interface ScriptedError {
  String name();
}
