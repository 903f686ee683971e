package dispatchtck.spring.invocation;

import java.util.List;
import java.util.Map;

/** An object with another inside it, a list and a map. */
public final class Basket {
  public static final class Address {
    private String city;
    private Integer zip;

    public String getCity() {
      return city;
    }

    public void setCity(String city) {
      this.city = city;
    }

    public Integer getZip() {
      return zip;
    }

    public void setZip(Integer zip) {
      this.zip = zip;
    }
  }

  private Address address;
  private List<String> items;
  private Map<String, String> notes;

  public Address getAddress() {
    return address;
  }

  public void setAddress(Address address) {
    this.address = address;
  }

  public List<String> getItems() {
    return items;
  }

  public void setItems(List<String> items) {
    this.items = items;
  }

  public Map<String, String> getNotes() {
    return notes;
  }

  public void setNotes(Map<String, String> notes) {
    this.notes = notes;
  }
}
