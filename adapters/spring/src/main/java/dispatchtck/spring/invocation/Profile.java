package dispatchtck.spring.invocation;

/** The object onto which parameters are bound. */
public final class Profile {
  private String name;
  private Integer age;
  private String role;

  public void setName(String name) {
    this.name = name;
  }

  public void setAge(Integer age) {
    this.age = age;
  }

  public void setRole(String role) {
    this.role = role;
  }

  public String getName() {
    return name;
  }

  public Integer getAge() {
    return age;
  }

  public String getRole() {
    return role;
  }
}
