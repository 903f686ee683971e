package com.example.platform;

import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Gives every failure the company's format. It also catches more than its authors meant it to. */
@RestControllerAdvice
class CompanyErrors {
  @ExceptionHandler
  ResponseEntity<Map<String, String>> unexpected(Exception error) {
    return ResponseEntity.internalServerError().body(Map.of("code", "UNEXPECTED"));
  }
}
