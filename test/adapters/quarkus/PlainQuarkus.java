package shop;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.*;

/** An ordinary controller of Spring's. */
@RestController
@RequestMapping("/shop")
public class PlainQuarkus {
  @ResponseStatus(HttpStatus.CONFLICT)
  @SuppressWarnings("serial")
  public static class SoldOut extends RuntimeException {}

  @RestController
  @RequestMapping("/stock/*")
  public static class Stock {
    @GetMapping("/stock/list") public String list() { return "list"; }
  }

  @RestController
  @RequestMapping(path = "/till", method = RequestMethod.POST)
  public static class Till {
    @PutMapping("/open") public String open() { return "open"; }
  }

  @RestControllerAdvice
  public static class Advice {
    @ExceptionHandler(value = SecurityException.class, produces = "text/html")
    public ResponseEntity<String> page(SecurityException error) { return ResponseEntity.status(402).body("sorry"); }
  }

  @RequestMapping("/any") public String any() { return "any"; }
  @GetMapping("/text") public String text() { return "tea"; }
  @GetMapping("/text/{name}") public String named() { return "tea"; }
  @DeleteMapping("/nothing") public void nothing() {}
  @GetMapping(path = "/conditional", params = "save", headers = "X-Key") public String conditional() { return "ran"; }
  @GetMapping("/number") public String number(@RequestParam("page") Integer page) { return "" + page; }
  @GetMapping("/header") public String header(@RequestHeader("X-Key") String key) { return "" + key; }
  @GetMapping("/cookie") public String cookie(@CookieValue("theme") String theme) { return theme; }
  @GetMapping("/parameter") public String parameter(@RequestParam("q") String q) { return "" + q; }
  @PostMapping("/field") public String field(@RequestParam(name = "q", required = false) String q) { return "" + q; }
  @PostMapping("/note") public String note(@RequestBody(required = false) String note) { return "[" + note + "]"; }
  @PostMapping("/object") public String object(@RequestBody Map<String, Object> object) { return "" + object; }
  @DeleteMapping("/object") public String remove(@RequestBody Map<String, Object> object) { return "" + object; }
  @GetMapping("/tags") public String tags(@RequestParam("tag") List<String> tags) { return "" + tags.stream().sorted().toList(); }
  @GetMapping("/ids") public String ids(@RequestParam("id") List<Integer> ids) { return "" + ids; }
  @GetMapping("/all") public String all(@RequestParam Map<String, String> all) { return "" + all; }
  @GetMapping("/day") public String day(@RequestParam("on") LocalDate day) { return "" + day; }
  @GetMapping("/page") public String page(@RequestParam(name = "page", required = false) int page) { return "" + page; }
  @GetMapping("/price") public BigDecimal price() { return new BigDecimal("19.90"); }
  @GetMapping("/later") public CompletableFuture<ResponseEntity<String>> later() { return CompletableFuture.completedFuture(ResponseEntity.status(201).body("tea")); }
  @GetMapping("/expired") public String expired() { throw new SecurityException(); }
  @GetMapping("/orders/new") public ResponseEntity<String> form() { return ResponseEntity.status(201).build(); }
  @RequestMapping(path = "/orders/**", method = RequestMethod.HEAD) public ResponseEntity<String> probe() { return ResponseEntity.status(202).build(); }
  @GetMapping("/files/{name:.+}") public String file(@PathVariable("name") String name) { return name; }
  @PostMapping(path = "/imports", consumes = "text/csv;header=present") public String imports() { return "ran"; }
  @GetMapping(path = "/latin", produces = "text/plain;charset=ISO-8859-1") public String latin() { return "caf\u00e9"; }
  @GetMapping("/fails") public String fails() { throw new ArithmeticException(); }
  @GetMapping("/caused") public String caused() { throw new IllegalStateException(new SoldOut()); }
  @ExceptionHandler(ArithmeticException.class) public String own(ArithmeticException error) { return "own"; }

  @GetMapping("/entity/{status}/{header}")
  public ResponseEntity<String> entity(@PathVariable("status") Integer status, @PathVariable("header") String header,
      @RequestParam("is") String value) {
    return ResponseEntity.status(status).header(header, value).body("tea");
  }
}
