package dispatchtck.spring.invocation;

import java.time.LocalDate;

/** An object whose fields need more than the simplest conversion. */
public final class Parcel {
  private Size size;
  private LocalDate due;

  public Size getSize() {
    return size;
  }

  public void setSize(Size size) {
    this.size = size;
  }

  public LocalDate getDue() {
    return due;
  }

  public void setDue(LocalDate due) {
    this.due = due;
  }
}
