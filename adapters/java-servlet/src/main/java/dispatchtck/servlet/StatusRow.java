package dispatchtck.servlet;

import dispatchtck.helper.Definition.DeclaredStatus;
import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.util.Map;

/** An annotation that declares the status of a method's answer. */
public final class StatusRow extends Row {
  StatusRow(Class<? extends Annotation> type, String status) {
    super(type, ElementType.METHOD);
    assign(Role.STATUS, status);
  }

  /** The attribute with a reason, which has the status sent as an error. */
  public StatusRow reason(String attribute) {
    assign(Role.REASON, attribute);
    return this;
  }

  void addTo(Annotations annotations, DeclaredStatus status) {
    addTo(annotations, Map.of(Role.STATUS, status.code()));
    status.reason().ifPresent(reason -> addTo(annotations, Map.of(Role.REASON, reason)));
  }
}
