package example.shop;

import jakarta.validation.constraints.Min;

/** The query of a search. */
public class ProductFilter {
  private String category;

  @Min(0)
  private Integer maxPrice;

  public String getCategory() {
    return category;
  }

  public void setCategory(String category) {
    this.category = category;
  }

  public Integer getMaxPrice() {
    return maxPrice;
  }

  public void setMaxPrice(Integer maxPrice) {
    this.maxPrice = maxPrice;
  }

  boolean admits(Product product) {
    if (category != null && !product.category().equals(category)) return false;
    return maxPrice == null || product.price() <= maxPrice;
  }
}
