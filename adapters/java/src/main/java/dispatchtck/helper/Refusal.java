package dispatchtck.helper;

import java.util.List;

/** The framework's reason for not starting an application, in the protocol's terms. */
@SuppressWarnings("serial")
public final class Refusal extends Exception {
  final String kind;
  final List<String> components;

  public Refusal(String kind, String message, List<String> components) {
    super(message);
    this.kind = kind;
    this.components = components;
  }
}
