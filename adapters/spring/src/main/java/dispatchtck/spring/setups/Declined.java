package dispatchtck.spring.setups;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Capabilities;
import dispatchtck.helper.Capability;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Controller;
import dispatchtck.helper.Definition.Filter;
import dispatchtck.helper.Definition.Handler.Argument;
import dispatchtck.helper.Definition.SecurityChain.OpenDispatches;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.spring.contracts.Declining;
import dispatchtck.spring.contracts.FunctionHost;
import dispatchtck.spring.contracts.Service;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a host does without: the services as the protocol names them, and the capabilities that go with them. Each of
 * those stands for the ones below it too.
 */
public record Declined(List<String> services, List<Capability> capabilities) {
  static final Declined NOTHING = new Declined(List.of(), List.of());

  static Declined by(Declining host) {
    Set<Service> services = Objects.requireNonNull(host.declines(), "The host's method declines returned null, and not a set.");
    return new Declined(services.stream().sorted().map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-')).toList(),
        services.stream().flatMap(each -> needing(each).stream()).toList());
  }

  public static Declined byFunction(FunctionHost host) {
    Declined named = by(host);
    List<Capability> capabilities = new ArrayList<>(named.capabilities);
    capabilities.addAll(List.of(Settings.COMPRESSION, Settings.COMPRESSION_MIN_SIZE));
    if (!host.usesContextPath()) {
      capabilities.add(Capabilities.CONTEXT_PATH);
    }
    return new Declined(Stream.concat(named.services.stream(), Stream.of("http-server")).toList(), capabilities);
  }

  boolean covers(String name) {
    return capabilities.stream().anyMatch(each -> (name + ".").startsWith(each.capability() + "."));
  }

  private static List<Capability> needing(Service service) {
    return switch (service) {
      // A task may also run on a child thread, which needs nothing of the container.
      case ASYNC -> List.of(Actions.TASK, Definition.Task.TIMEOUT, Definition.Task.TIMEOUT_RESULT, Definition.EXECUTORS, What.EXECUTOR,
          Definition.DEFERRED_RESULTS, Actions.DEFERRED, Actions.COMPLETE, Actions.STREAM,
          Definition.EMITTERS, Actions.EMITTER, Actions.EMIT, Actions.END, What.SENT,
          Definition.ASYNC_INTERCEPTORS, Settings.ASYNC_TIMEOUT, Filter.Dispatches.ASYNC, Filter.AsksFor.ASYNC, OpenDispatches.ASYNC);
      case SESSIONS -> List.of(Actions.SetAttribute.Scope.SESSION, Actions.SetAttribute.Scope.CONTEXT_SESSION,
          Actions.RemoveAttribute.Scope.SESSION, Actions.RemoveAttribute.Scope.CONTEXT_SESSION, Actions.INVALIDATE_SESSION,
          What.SESSION_ATTRIBUTE, What.CONTEXT_SESSION_ATTRIBUTE, Argument.From.SESSION_ATTRIBUTE, Argument.Type.SESSION,
          Controller.SESSION_ATTRIBUTES, Actions.COMPLETE_SESSION, Definition.Listener.SESSION_STORED,
          Settings.REQUIRE_SESSION, Settings.SYNCHRONIZE_ON_SESSION, Settings.CACHE_SECONDS_FOR_SESSION_ATTRIBUTE_HANDLERS,
          Actions.SetAttribute.Scope.FLASH, Actions.SetAttribute.Scope.OUTPUT_FLASH, Actions.SetAttribute.Scope.INPUT_FLASH,
          What.INPUT_FLASH, Definition.FlashManager.LIFETIME);
      case ERROR_PAGES -> List.of(Definition.ERROR_PAGES, What.ERROR_ATTRIBUTE, What.ERROR_REASON,
          Filter.Dispatches.ERROR, Filter.AsksFor.ERROR, OpenDispatches.ERROR,
          Definition.ERROR_DESCRIBERS, Controller.ANSWERS_ERRORS, Settings.ERROR_PATH,
          Settings.ERRORS_SHOW_MESSAGE, Settings.ERRORS_SHOW_STACK_TRACE, Settings.ERRORS_SHOW_BINDING_ERRORS);
    };
  }
}
