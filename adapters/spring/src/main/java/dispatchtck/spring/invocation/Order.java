package dispatchtck.spring.invocation;

import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;

/** An object that only its constructor can fill, and that has constraints. */
public record Order(@NotBlank String item, @Min(1) Integer quantity) {}
