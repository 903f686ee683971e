package dispatchtck.spring.invocation;

/** An object with a checkbox, and with fields that are named like headers. */
public final class Ticket {
  String priority;
  String from;
  String dueDate;
  Boolean urgent;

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
}
