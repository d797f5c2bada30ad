package org.charmest.test.internal.isolation;

import java.awt.Window;
import java.util.List;
import java.util.stream.Stream;

/** An AWT window that has not been disposed. Using this class loads AWT. */
record OpenWindow(Window window) implements AutoCloseable {

  static List<AutoCloseable> all() {
    return Stream.of(Window.getWindows())
        .filter(Window::isDisplayable)
        .<AutoCloseable>map(OpenWindow::new)
        .toList();
  }

  @Override
  public void close() {
    window.dispose();
  }
}
