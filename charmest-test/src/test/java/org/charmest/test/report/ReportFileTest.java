package org.charmest.test.report;

import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.charmest.test.internal.reporter.ReportFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ReportFileTest {
  @TempDir Path folder;

  @Test
  void createsFoldersAndThenReplaces() throws IOException {
    Path path = folder.resolve("a/b c/report");

    new ReportFile(path).replace(out -> out.write("a longer first report"));
    new ReportFile(path).replace(out -> out.write("é"));

    assertEquals("é", Files.readString(path));
  }

  @Test
  void aFailedWriteKeepsTheOldReportAndLeavesNoDraft() throws IOException {
    Path path = Files.writeString(folder.resolve("report"), "old");
    ReportFile.Content half =
        out -> {
          out.append("new").flush();
          throw new IOException("disk full");
        };

    var error = assertThrows(UncheckedIOException.class, () -> new ReportFile(path).replace(half));

    assertEquals(
        "cannot write the report " + path + ": java.io.IOException: disk full", error.getMessage());
    assertEquals("old", Files.readString(path));
    try (var files = Files.list(folder)) {
      assertEquals(List.of(path), files.toList());
    }
  }

  @Test
  void refusesAFolderAtOnce() {
    var error = assertThrows(IllegalArgumentException.class, () -> Reporters.html(folder));

    assertEquals("cannot write the report " + folder + ": it is a folder", error.getMessage());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesThroughALinkWithOrdinaryPermissions() throws IOException {
    Path target = Files.createFile(folder.resolve("target"));
    var ordinary = Files.getPosixFilePermissions(target);
    Path link = Files.createSymbolicLink(folder.resolve("link"), target);

    new ReportFile(link).replace(out -> out.write("new"));

    assertEquals("new", Files.readString(target));
    assertEquals(ordinary, Files.getPosixFilePermissions(target));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesIntoAPipeWithoutReplacingIt() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    Process reader = new ProcessBuilder("cat", pipe.toString()).start();
    try {
      new ReportFile(pipe).replace(out -> out.write("piped"));

      assertFalse(Files.isRegularFile(pipe));
      assertEquals("piped", reader.inputReader().readLine());
    } finally {
      reader.destroy();
    }
  }
}
