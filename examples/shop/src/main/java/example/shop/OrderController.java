package example.shop;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.net.URI;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/orders")
class OrderController {
  record NewOrder(@NotNull Long productId, @Min(1) @Max(99) int quantity, boolean giftWrap) {}

  record Order(long id, UUID reference, Instant placedAt, long productId, int quantity, boolean giftWrap) {}

  private static final Order FIRST = new Order(
      1, UUID.fromString("7b0c1f0e-52a4-4d5b-9c53-0d6f3a8e21c4"), Instant.parse("2025-03-01T09:30:00Z"), 2, 1, false);

  private final Map<Long, Order> orders = new ConcurrentHashMap<>(Map.of(FIRST.id(), FIRST));
  private final AtomicLong lastId = new AtomicLong(FIRST.id());
  private final Catalog catalog;

  OrderController(Catalog catalog) {
    this.catalog = catalog;
  }

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  ResponseEntity<Order> place(@Valid @RequestBody NewOrder wanted) {
    long productId = catalog.get(wanted.productId()).id();
    Order order = new Order(
        lastId.incrementAndGet(), UUID.randomUUID(), Instant.now(), productId, wanted.quantity(), wanted.giftWrap());
    orders.put(order.id(), order);
    return ResponseEntity.created(URI.create("/orders/" + order.id())).body(order);
  }

  @GetMapping("/{id}")
  Order show(@PathVariable long id) {
    Order order = orders.get(id);
    if (order == null) throw new NotFoundException("order", id);
    return order;
  }

  @DeleteMapping("/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void cancel(@PathVariable long id) {
    if (orders.remove(id) == null) throw new NotFoundException("order", id);
  }
}
