package dispatchtck.quarkus;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** The protocol's types of argument that Java does not have already. */
public final class ArgumentTypes {
  public enum Size { SMALL, MEDIUM, LARGE }

  public record Profile(String name, Integer age, String role) {}

  public record Ticket(String priority, String from, String dueDate, Boolean urgent) {}

  public record Order(String item, Integer quantity) {}

  public record Stock(String item, int count) {}

  public record Parcel(Size size, LocalDate due) {}

  public record Address(String city, Integer zip) {}

  public record Basket(Address address, List<String> items, Map<String, String> notes) {}

  private ArgumentTypes() {}
}
