package dispatchtck.spring;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.ui.Model;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.context.support.ServletRequestHandledEvent;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.NoHandlerFoundException;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.util.ServletRequestPathUtils;
import org.springframework.web.util.WebUtils;

/** Reads what `observe` asks for, and spells it as plain JSON. */
final class Observations {
  private Observations() {}

  static Object observe(Call call, String what, String name) throws IOException {
    return plain(read(call, what, name));
  }

  private static Object read(Call call, String what, String name) throws IOException {
    HttpServletRequest request = call.request;
    return switch (what) {
      case "method" -> request.getMethod();
      case "path" -> request.getRequestURI();
      case "parameter" -> request.getParameterValues(name);
      case "requestBody" -> new String(request.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      case "multipart" -> multipart(request) != null;
      case "files" -> files(multipart(request), name);
      case "pathVariables" -> request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
      case "matchedPattern" -> request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE);
      case "matchedHandler" ->
          Names.ofHandler(call.app, request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE));
      case "parsedPath" -> ServletRequestPathUtils.hasParsedRequestPath(request)
          ? ServletRequestPathUtils.getParsedRequestPath(request).pathWithinApplication().value() : null;
      case "handler" -> Names.ofHandler(call.app, call.handler);
      case "mappingNamed" -> mappingNamed(call.app, name);
      case "argument" -> call.arguments.get(name);
      case "attribute" -> request.getAttribute(name);
      case "sessionAttribute" -> WebUtils.getSessionAttribute(request, name);
      case "modelAttribute" -> call.model == null ? null : call.model.get(name);
      case "inputFlash" -> RequestContextUtils.getInputFlashMap(request);
      case "outputFlash" -> RequestContextUtils.getOutputFlashMap(request);
      case "viewName" -> call.modelAndView == null ? null : call.modelAndView.getViewName();
      case "viewLocale" -> call.viewLocale;
      case "committed" -> call.response.isCommitted();
      case "locale" -> LocaleContextHolder.getLocaleContext() == null ? null : LocaleContextHolder.getLocale();
      case "theme" -> RemovedIn7.themeName(request);
      case "exposed" -> exposed(call, name);
      case "keptAttribute" -> call.app.keptContext.getAttribute(name, RequestAttributes.SCOPE_REQUEST);
      case "executor" -> AsyncWork.currentExecutor();
      case "accepted" -> call.accepted;
      case "errorAttribute" -> errorAttribute(request, name);
      case "errorDetail" -> errorDetail(call, name);
      case "event" -> eventField(call.event, name);
      default -> fromContext(RequestContextHolder.getRequestAttributes(), what, name);
    };
  }

  private static Object fromContext(RequestAttributes context, String what, String name) {
    if (context == null) {
      return null;
    }
    return switch (what) {
      case "contextOwner" -> context instanceof Named bound ? bound.name() : "dispatcher";
      case "contextRequestPath" -> ((ServletRequestAttributes) context).getRequest().getRequestURI();
      case "contextStatus" -> ((ServletRequestAttributes) context).getResponse().getStatus();
      case "contextAttribute" -> context.getAttribute(name, RequestAttributes.SCOPE_REQUEST);
      case "contextSessionAttribute" -> context.getAttribute(name, RequestAttributes.SCOPE_SESSION);
      default -> throw new IllegalArgumentException("Unknown observation " + what);
    };
  }

  private static MultipartHttpServletRequest multipart(HttpServletRequest request) {
    return WebUtils.getNativeRequest(request, MultipartHttpServletRequest.class);
  }

  private static List<String> files(MultipartHttpServletRequest request, String name) throws IOException {
    List<String> files = new ArrayList<>();
    for (MultipartFile file : request == null ? List.<MultipartFile>of() : request.getFiles(name)) {
      String content = new String(file.getBytes(), StandardCharsets.UTF_8);
      files.add(file.getOriginalFilename() + " (" + file.getContentType() + "): " + content);
    }
    return files.isEmpty() ? null : files;
  }

  private static String mappingNamed(App app, String name) {
    for (HandlerMapping mapping : app.dispatcher.getHandlerMappings()) {
      if (mapping instanceof RequestMappingHandlerMapping methods
          && methods.getHandlerMethodsForMappingName(name) != null) {
        return Names.ofHandler(app, methods.getHandlerMethodsForMappingName(name).get(0));
      }
    }
    return null;
  }

  private static String exposed(Call call, String name) {
    Object found = switch (name) {
      case "registry" -> call.request.getAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE);
      case "localeResolver" -> RequestContextUtils.getLocaleResolver(call.request);
      case "flashManager" -> RequestContextUtils.getFlashMapManager(call.request);
      default -> RemovedIn7.exposedThemeObject(call.request, name);
    };
    return found == null ? null : call.app.registry.nameOf(found);
  }

  private static Object errorAttribute(HttpServletRequest request, String name) {
    return request.getAttribute(switch (name) {
      case "status" -> RequestDispatcher.ERROR_STATUS_CODE;
      case "path" -> RequestDispatcher.ERROR_REQUEST_URI;
      default -> RequestDispatcher.ERROR_EXCEPTION;
    });
  }

  private static Object errorDetail(Call call, String name) {
    if (name.equals("components")) {
      return Names.handlersMentionedIn(call.app, call.error.getMessage());
    }
    if (call.error instanceof NoHandlerFoundException unmapped) {
      return name.equals("method") ? unmapped.getHttpMethod() : unmapped.getRequestURL();
    }
    return null;
  }

  private static Object eventField(ServletRequestHandledEvent event, String name) {
    return switch (name) {
      case "url" -> event.getRequestUrl();
      case "clientAddress" -> event.getClientAddress();
      case "method" -> event.getMethod();
      case "dispatcherName" -> event.getServletName();
      case "sessionId" -> event.getSessionId();
      case "user" -> event.getUserName();
      case "duration" -> event.getProcessingTimeMillis();
      case "status" -> event.getStatusCode();
      default -> throw new IllegalArgumentException("An event has no " + name);
    };
  }

  /** Copies, too: a value must not change after it was noted. */
  private static Object plain(Object value) {
    if (value instanceof Model) {
      return "model";
    } else if (value instanceof Map<?, ?> map) {
      Map<String, Object> copy = new LinkedHashMap<>();
      map.forEach((key, entry) -> copy.put(key.toString(), plain(entry)));
      return copy;
    } else if (value instanceof Collection<?> items) {
      return items.stream().map(Observations::plain).toList();
    } else if (value instanceof Object[] items) {
      return plain(Arrays.asList(items));
    } else if (value instanceof Profile profile) {
      return profile.boundFields();
    } else if (value instanceof Locale locale) {
      return locale.toLanguageTag();
    } else if (value instanceof Throwable error) {
      return ErrorKinds.kindOf(error);
    } else if (value instanceof Receipt) {
      return "receipt";
    } else if (value instanceof HttpServletRequest) {
      return "request";
    } else if (value instanceof HttpServletResponse) {
      return "response";
    }
    return value instanceof HttpSession ? "session" : value;
  }
}
