package dispatchtck.spring.invocation;

import static java.nio.file.Files.createTempDirectory;
import static java.nio.file.Files.writeString;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Result;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import java.io.IOException;
import java.nio.file.Path;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.util.FileSystemUtils;
import org.springframework.web.bind.annotation.ResponseBody;

/** A file that a method returns. It stays on disk for as long as the application lives. */
final class Files implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvcAndWebFlux()
        .result(Result.of(Actions.FILE, (call, action) -> Unchecked.call(() -> write(call.app, action))));
    translation.refine(Definition.Scripted.class, Signature.class, (app, spec, method) ->
        Script.returns(app, spec, Actions.FILE)
            ? method.returning(Resource.class).marked(Mark.of(ResponseBody.class)) : method);
  }

  private static Resource write(App app, Actions.File action) throws IOException {
    Path folder = createTempDirectory("dispatch-tck-file");
    app.onClose(() -> FileSystemUtils.deleteRecursively(folder.toFile()));
    Path file = folder.resolve(action.name()).normalize();
    if (!folder.equals(file.getParent())) {
      throw new IllegalArgumentException(action.name() + " is not the name of a file.");
    }
    return new FileSystemResource(writeString(file, action.text()));
  }
}
