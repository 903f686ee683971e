package dispatchtck.spring.invocation;

import dispatchtck.helper.Definition.Settings;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Library;
import dispatchtck.spring.contracts.Translation;

/** Jackson's XML module, which is only put on the class path. Whatever follows from that is Spring's doing. */
final class Xml implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onContainers().with(Settings.XML_LIBRARY);
    translation.provide(Library.class, new Library("xml", ConvertersByVersion.XML_MAPPER,
        definition -> definition.settings().xmlLibrary().orElse(false)));
  }
}
