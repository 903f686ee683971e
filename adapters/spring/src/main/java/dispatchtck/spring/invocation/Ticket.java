package dispatchtck.spring.invocation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** An object with a checkbox, and with fields that are named like headers. */
public final class Ticket {
  private String priority;
  private String from;
  private String dueDate;
  private Boolean urgent;

  public void setPriority(String priority) {
    this.priority = priority;
  }

  public void setFrom(String from) {
    this.from = from;
  }

  public void setDueDate(String dueDate) {
    this.dueDate = dueDate;
  }

  public void setUrgent(Boolean urgent) {
    this.urgent = urgent;
  }

  Map<String, Object> boundFields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("priority", priority);
    fields.put("from", from);
    fields.put("dueDate", dueDate);
    fields.put("urgent", urgent);
    fields.values().removeIf(Objects::isNull);
    return fields;
  }
}
