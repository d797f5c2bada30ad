package org.charmest.runner.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.charmest.runner.project.BuildCommand;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.project.Target;

/** Gets one target ready to run, again and again, and keeps what it compiled in between. */
interface TestPreparer extends AutoCloseable {

  /** Finds out where a target's files are, and returns the folders of its sources. */
  List<Path> locate(Target target, BuildCommand command) throws IOException, CannotRunException;

  /** Compiles what was last located. */
  List<PreparedTests> prepare(Selection selection, BuildCommand command, Consumer<String> warnings)
      throws IOException, CannotRunException;

  /** Its source files, each with a text that changes whenever the file does. */
  Map<Path, String> sources() throws IOException;

  /** Makes sure, before preparing, that the JVMs started for this run will also suit the next. */
  default void expectEdits() throws IOException {}

  /** Does what makes the next save quicker. */
  default void warmUp() throws IOException {}

  @Override
  void close() throws IOException;
}
