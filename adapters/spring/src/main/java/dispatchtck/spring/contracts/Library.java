package dispatchtck.spring.contracts;

import dispatchtck.helper.Definition;
import java.util.function.Predicate;

/**
 * A library that changes Spring by its mere presence, so that only the applications that ask for it may have it. The POM
 * copies its JARs to target/libraries/{@code name}. A concept is loaded without them too, so it keeps whatever names
 * the library's types in another class.
 */
public record Library(String name, String anyClassName, Predicate<Definition> isAskedForBy) {}
