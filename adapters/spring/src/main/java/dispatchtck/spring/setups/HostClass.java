package dispatchtck.spring.setups;

import dispatchtck.spring.contracts.FunctionHost;
import dispatchtck.spring.contracts.Host;
import java.lang.reflect.InvocationTargetException;

/** The class of the host that is to run the applications. Whatever is wrong with it is {@link Unfit}. */
public final class HostClass {
  private final String name = System.getProperty("dispatchtck.host", "dispatchtck.spring.hosts.EmbeddedHost");
  private final Class<?> type;

  public HostClass() {
    try {
      type = Class.forName(name, false, HostClass.class.getClassLoader());
    } catch (ClassNotFoundException missing) {
      throw new Unfit("The file of --host has no class " + name + ". Name the class as the file is named.");
    } catch (LinkageError broken) {
      throw new Unfit(name + " can't be loaded. Add what it needs with --with.", broken);
    }
  }

  public boolean is(Class<?> contract) {
    return contract.isAssignableFrom(type);
  }

  public Host asContainer(String address, int port) {
    return create(Host.class, "(String address, int port)", new Class<?>[] {String.class, int.class}, address, port);
  }

  public <T extends FunctionHost> T asFunction(Class<T> contract) {
    return create(contract, "that takes nothing", new Class<?>[0]);
  }

  private <T> T create(Class<T> contract, String wanted, Class<?>[] parameters, Object... arguments) {
    if (!is(contract)) {
      throw new Unfit(misfit());
    }
    try {
      return type.asSubclass(contract).getConstructor(parameters).newInstance(arguments);
    } catch (InvocationTargetException thrown) {
      throw new Unfit("The constructor of " + name + " threw.", thrown.getCause());
    } catch (ReflectiveOperationException unfit) {
      throw new Unfit(name + " must be a public class, not abstract, with a public constructor " + wanted + ".");
    } catch (LinkageError broken) {
      throw new Unfit(name + " can't be initialised.", broken);
    }
  }

  private String misfit() {
    if (is(FunctionHost.Boot.class)) {
      return name + " is a host for Boot. Add --setup boot, or have it implement FunctionHost.Bare too.";
    }
    if (is(FunctionHost.Bare.class) || is(Host.class)) {
      return name + " is a host for the set-up bare. Leave out --setup boot and --boot-version, or have it implement FunctionHost.Boot.";
    }
    return name + " must be a public class that implements Host, FunctionHost.Bare or FunctionHost.Boot.";
  }
}
