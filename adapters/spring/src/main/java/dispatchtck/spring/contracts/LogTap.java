package dispatchtck.spring.contracts;

import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Level;

/** A way to hear what Spring logs, through whichever library it does that. */
public interface LogTap {
  /** Turns these loggers and those below them on from that level, and gives what turns them back. */
  Runnable open(Level level, List<String> loggers, Consumer<String> hear);
}
