package dispatchtck.spring.bytecode;

import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;

/** A method of a generated class, without its body. */
public record Signature(
    String name, Type returns, List<Parameter> parameters, List<Mark> marks, Form form) {
  /** A bridged method is public, and has the twin that a compiler adds where a generic method is implemented. */
  public enum Form { PUBLIC, PRIVATE, BRIDGED, DEBUG_NAMES_ONLY }

  public record Parameter(String name, Type type, List<Mark> marks) {
    public Parameter marked(Mark mark) {
      return new Parameter(name, type, mark.mergedInto(marks));
    }
  }

  /** A public method with no parameters. */
  public static Signature of(String name, Class<?> returns) {
    return new Signature(name, returns, List.of(), List.of(), Form.PUBLIC);
  }

  public Signature marked(Mark mark) {
    return new Signature(name, returns, parameters, mark.mergedInto(marks), form);
  }

  public Signature returning(Type type) {
    return new Signature(name, type, parameters, marks, form);
  }

  public Signature madePrivate() {
    return new Signature(name, returns, parameters, marks, Form.PRIVATE);
  }

  public Signature withBridge() {
    return new Signature(name, returns, parameters, marks, Form.BRIDGED);
  }

  /** As a compiler leaves a public method without {@code -parameters}. */
  public Signature withDebugNamesOnly() {
    return new Signature(name, returns, parameters, marks, Form.DEBUG_NAMES_ONLY);
  }

  /** With one more parameter, after the others. */
  public Signature taking(String parameter, Class<?> type) {
    return withParameters(parameters, List.of(new Parameter(parameter, type, List.of())));
  }

  public Signature takingFirst(List<Parameter> first) {
    return withParameters(first, parameters);
  }

  private Signature withParameters(List<Parameter> first, List<Parameter> last) {
    return new Signature(name, returns, Stream.concat(first.stream(), last.stream()).toList(), marks, form);
  }
}
