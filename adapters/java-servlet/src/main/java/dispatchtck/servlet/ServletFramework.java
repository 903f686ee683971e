package dispatchtck.servlet;

/**
 * Describes a framework that scans for annotated classes and runs as a servlet. It needs a public constructor without
 * parameters: each application gets an instance of its own, in that application's class loader.
 */
public interface ServletFramework {
  void describe(WebApp web, Table table);
}
