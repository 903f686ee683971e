package dispatchtck.spring.exceptions;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Definition.ErrorType;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Result;
import dispatchtck.spring.contracts.Stack;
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
    translation.onMvcAndWebFlux().result(Result.of(Actions.PROBLEM, (call, action) -> returned(action)))
        .with(Actions.Problem.PROPERTIES)
        .field(ErrorType.PROBLEM, ErrorFamily.class, (problem, family) ->
            new ErrorFamily(ErrorResponseException.class, (type, cause) -> create(type, problem, cause)))
        .with(ErrorType.Problem.HEADERS);
    translation.property(Settings.PROBLEM_DETAILS, "spring.mvc.problemdetails.enabled").onMvc()
        // After the controllers, because Boot registers its advice after the application's, and that breaks a tie of orders.
        .beans(Settings.PROBLEM_DETAILS, Beans.Stage.HANDLERS, (app, beans) -> {
          if (app.settings.problemDetails().orElse(false) && !app.vocabulary.inBoot) {
            beans.add("problemDetailsExceptionHandler", new ForSpringsErrors());
          }
        });
    translation.property(Settings.PROBLEM_DETAILS, "spring.webflux.problemdetails.enabled").on(Stack.WEBFLUX_IN_BOOT)
        .with(Settings.PROBLEM_DETAILS);
  }

  private static ProblemDetail returned(Actions.Problem action) {
    ProblemDetail problem = ProblemDetail.forStatusAndDetail(HttpStatusCode.valueOf(action.status()), action.detail());
    action.properties().forEach(problem::setProperty);
    return problem;
  }

  private static ErrorResponseException create(Class<?> type, ErrorType.Problem problem, Throwable cause)
      throws ReflectiveOperationException {
    ErrorResponseException error = (ErrorResponseException) type.getConstructor(HttpStatusCode.class, Throwable.class)
        .newInstance(HttpStatusCode.valueOf(problem.status()), cause);
    error.setDetail(problem.detail());
    problem.headers().forEach(error.getHeaders()::add);
    return error;
  }
}
