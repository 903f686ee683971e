package dispatchtck.servlet;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The argument of the type `profile`: a bean for the framework to fill. */
public final class Profile {
  private String name;
  private Integer age;
  private String role;

  public String getName() { return name; }
  public Integer getAge() { return age; }
  public String getRole() { return role; }
  public void setName(String name) { this.name = name; }
  public void setAge(Integer age) { this.age = age; }
  public void setRole(String role) { this.role = role; }

  Map<String, Object> filledFields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", name);
    fields.put("age", age);
    fields.put("role", role);
    fields.values().removeIf(Objects::isNull);
    return fields;
  }
}
