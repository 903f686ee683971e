package example.shop;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.multipart.MultipartFile;

@RestController
@RequestMapping("/products")
@CrossOrigin("https://shop.example")
class ProductController {
  record Page(int page, int size, List<Product> products) {}

  record ProductUpdate(
      @NotBlank String name, @NotBlank String category, @Min(1) int price, @NotNull List<String> tags) {}

  record Image(long productId, String filename, long bytes) {}

  private final Catalog catalog;

  ProductController(Catalog catalog) {
    this.catalog = catalog;
  }

  @GetMapping
  Page list(
      @RequestParam(defaultValue = "0") int page,
      @RequestParam(defaultValue = "20") @Min(1) @Max(100) int size,
      @RequestParam(required = false) List<String> tags) {
    var tagged = catalog.all().filter(product -> tags == null || product.tags().containsAll(tags));
    return new Page(page, size, tagged.skip((long) Math.max(page, 0) * size).limit(size).toList());
  }

  @GetMapping("/search")
  List<Product> search(@Valid ProductFilter filter) {
    return catalog.all().filter(filter::admits).toList();
  }

  @GetMapping("/{id}")
  ResponseEntity<Product> show(@PathVariable long id) {
    Product product = catalog.get(id);
    return ResponseEntity.ok().eTag(product.etag()).body(product);
  }

  @PutMapping("/{id}")
  Product update(@PathVariable long id, @Valid @RequestBody ProductUpdate update, WebRequest request) {
    if (request.checkNotModified(catalog.get(id).etag())) return null;
    Product product = new Product(id, update.name(), update.category(), update.price(), update.tags());
    catalog.save(product);
    return product;
  }

  @GetMapping(path = "/{id}/manual", produces = MediaType.TEXT_PLAIN_VALUE)
  Resource manual(@PathVariable long id) {
    Resource manual = new ClassPathResource("manuals/" + id + ".txt");
    if (!manual.exists()) throw new NotFoundException("manual for product", id);
    return manual;
  }

  @PostMapping(path = "/{id}/image", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
  Image uploadImage(@PathVariable long id, @RequestPart MultipartFile file) {
    return new Image(catalog.get(id).id(), file.getOriginalFilename(), file.getSize());
  }
}
