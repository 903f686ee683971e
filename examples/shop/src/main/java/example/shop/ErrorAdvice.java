package example.shop;

import java.time.Instant;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** The superclass gives the framework's own errors their status, so that the catch-all does not make them 500. */
@RestControllerAdvice
class ErrorAdvice extends ResponseEntityExceptionHandler {
  record Failure(String message, Instant timestamp) {}

  @ExceptionHandler
  ResponseEntity<Failure> notFound(NotFoundException error) {
    return ResponseEntity.status(HttpStatus.NOT_FOUND).body(new Failure(error.getMessage(), Instant.now()));
  }

  @ExceptionHandler
  ResponseEntity<Failure> unexpected(Exception error) {
    logger.error("A request failed.", error);
    return ResponseEntity.internalServerError().body(new Failure("Something went wrong.", Instant.now()));
  }
}
