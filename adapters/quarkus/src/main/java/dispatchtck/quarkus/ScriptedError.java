package dispatchtck.quarkus;

/** Marks the generated classes of a definition's errors. Such an error's message is its name. */
public interface ScriptedError {}
