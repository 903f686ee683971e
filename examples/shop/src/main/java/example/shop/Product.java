package example.shop;

import java.util.List;

record Product(long id, String name, String category, int price, List<String> tags) {
  String etag() {
    return "\"" + Integer.toHexString(hashCode()) + "\"";
  }
}
