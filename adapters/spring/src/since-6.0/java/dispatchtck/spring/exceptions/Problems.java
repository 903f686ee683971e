package dispatchtck.spring.exceptions;

import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Result;
import dispatchtck.spring.contracts.Translation;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** Problem details: returned, carried by an error, or made for Spring's own errors. */
final class Problems implements Concept {
  /** What Boot registers for its property, and with the same order. */
  @ControllerAdvice
  @org.springframework.core.annotation.Order(0)
  static final class ForSpringsErrors extends ResponseEntityExceptionHandler {}

  @Override
  public void define(Translation translation) {
    translation.result("problem", Result.of((call, action) -> detailOf(action)));
    translation.field("errors", "problem", ErrorFamily.class, (app, spec, family) ->
        new ErrorFamily(ErrorResponseException.class, type -> create(type, spec.spec("problem")))).with("headers");
    translation.property("problemDetails", "spring.mvc.problemdetails.enabled")
        .beans("settings.problemDetails", Beans.Stage.CONTROLLERS, (app, beans) -> {
          if (app.settings.flag("problemDetails") && !app.vocabulary.inBoot) {
            beans.add("problemDetailsExceptionHandler", new ForSpringsErrors());
          }
        });
  }

  private static ProblemDetail detailOf(Spec problem) {
    return ProblemDetail.forStatusAndDetail(HttpStatusCode.valueOf(problem.integer("status")), problem.text("detail"));
  }

  private static ErrorResponseException create(Class<?> type, Spec problem) throws ReflectiveOperationException {
    ErrorResponseException error = (ErrorResponseException)
        type.getConstructor(HttpStatusCode.class).newInstance(HttpStatusCode.valueOf(problem.integer("status")));
    error.setDetail(problem.text("detail"));
    problem.map("headers").forEach(error.getHeaders()::add);
    return error;
  }
}
