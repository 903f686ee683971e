package example.shop;

import jakarta.servlet.http.HttpSession;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class QuoteController {
  record Quote(long number, UUID reference, Instant validUntil, long total, String currency) {}

  private final AtomicLong lastNumber = new AtomicLong();
  private final Catalog catalog;

  QuoteController(Catalog catalog) {
    this.catalog = catalog;
  }

  @GetMapping("/quotes/{id}")
  Quote quote(
      @PathVariable long id,
      @RequestParam(defaultValue = "1") int quantity,
      @CookieValue(defaultValue = "EUR") String currency,
      HttpSession session) {
    long total = (long) catalog.get(id).price() * quantity;
    Instant validUntil = Instant.now().plus(Duration.ofHours(1));
    Quote quote = new Quote(lastNumber.incrementAndGet(), UUID.randomUUID(), validUntil, total, currency);
    session.setAttribute("lastQuote", quote);
    return quote;
  }
}
