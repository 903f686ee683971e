package example.shop;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.springframework.stereotype.Repository;

@Repository
class Catalog {
  private final Map<Long, Product> products = new ConcurrentSkipListMap<>(Map.of(
      1L, new Product(1, "Kettle", "kitchen", 35, List.of("steel", "electric")),
      2L, new Product(2, "Whisk", "kitchen", 8, List.of("steel")),
      3L, new Product(3, "Trowel", "garden", 12, List.of("steel", "wood")),
      4L, new Product(4, "Lamp", "office", 60, List.of("electric"))));

  Stream<Product> all() {
    return products.values().stream();
  }

  Product get(long id) {
    Product product = products.get(id);
    if (product == null) throw new NotFoundException("product", id);
    return product;
  }

  void save(Product product) {
    products.put(product.id(), product);
  }
}
