package org.charmest.matchers.component;

import static java.util.Objects.requireNonNull;

import java.awt.Button;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.Frame;
import java.awt.Label;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.CellRendererPane;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JPasswordField;
import javax.swing.text.JTextComponent;
import org.charmest.explain.Fact;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.Limits;
import org.jspecify.annotations.Nullable;

/** The components inside a container at one moment, with its menus and its open dialogs. */
final class ComponentTree {
  /** A window has more components than a list has differences, and each takes a short line. */
  private static final long LINES_PER_ENTRY = 5;

  private final Component root;

  /** Depth first, without the root. */
  private final List<Component> inside = new ArrayList<>();

  private final IdentityHashMap<Component, Component> parents = new IdentityHashMap<>();
  private final IdentityHashMap<Component, List<Component>> children = new IdentityHashMap<>();

  ComponentTree(Component root) {
    this.root = root;
    addChildrenOf(root);
  }

  List<Component> inside() {
    return inside;
  }

  private void addChildrenOf(Component parent) {
    List<Component> found = new ArrayList<>();
    // A renderer pane holds what a table or list last painted with, which the user never sees.
    if (parent instanceof Container container && !(parent instanceof CellRendererPane)) {
      Collections.addAll(found, container.getComponents());
    }
    if (parent instanceof JMenu menu) {
      Collections.addAll(found, menu.getMenuComponents());
    }
    if (parent instanceof Window window) {
      Stream.of(window.getOwnedWindows()).filter(Window::isVisible).forEach(found::add);
    }
    // The items of an open menu are also in its pop-up.
    found.removeIf(child -> parents.putIfAbsent(child, parent) != null);
    children.put(parent, found);
    for (Component child : found) {
      inside.add(child);
      addChildrenOf(child);
    }
  }

  /** The tree as one line for each component. A large one is cut, but keeps the marked ones. */
  Fact print(List<Component> marked, String mark) {
    Set<Component> shown = Collections.newSetFromMap(new IdentityHashMap<>());
    shown.add(root);
    Stream.concat(marked.stream(), inside.stream())
        .forEachOrdered(
            component -> {
              if (shown.size() < LINES_PER_ENTRY * Limits.shown()) {
                for (Component at = component; at != null; at = parents.get(at)) {
                  shown.add(at);
                }
              }
            });
    List<String> lines = new ArrayList<>();
    print(root, "", shown, it -> marked.contains(it) ? "  <- " + mark : "", lines);
    return new Fact.Group(
        "components", lines.stream().<Fact>map(Fact.Note::new).collect(Collectors.toList()));
  }

  private void print(
      Component component,
      String indent,
      Set<Component> shown,
      Function<Component, String> marks,
      List<String> lines) {
    lines.add(indent + describe(component) + marks.apply(component));
    int hidden = 0;
    for (Component child : requireNonNull(children.get(component))) {
      if (shown.contains(child)) {
        print(child, indent + "  ", shown, marks, lines);
      } else {
        hidden++;
      }
    }
    if (hidden > 0) {
      lines.add(indent + "  … " + Counts.of(hidden) + " more");
    }
  }

  /** Such as {@code JButton "Save" name="save" disabled}. */
  static String describe(Component component) {
    Class<?> type = component.getClass();
    while (type.getSimpleName().isEmpty()) {
      type = type.getSuperclass();
    }
    String text = textOf(component);
    String name = component.getName();
    // AWT and Swing make up names such as frame0 and null.contentPane.
    boolean named = name != null && !name.matches("null\\..*|(frame|dialog|win|panel)\\d+");
    return type.getSimpleName()
        + (text == null ? "" : " " + Values.brief(text))
        + (named ? " name=" + Values.brief(name) : "")
        + (component.isEnabled() ? "" : " disabled")
        + (component.isVisible() ? "" : " hidden");
  }

  private static @Nullable String textOf(Component component) {
    if (component instanceof AbstractButton button) {
      return button.getText();
    }
    if (component instanceof JLabel label) {
      return label.getText();
    }
    if (component instanceof JTextComponent field && !(field instanceof JPasswordField)) {
      return field.getText();
    }
    if (component instanceof Frame frame) {
      return frame.getTitle();
    }
    if (component instanceof Dialog dialog) {
      return dialog.getTitle();
    }
    if (component instanceof Button button) {
      return button.getLabel();
    }
    return component instanceof Label label ? label.getText() : null;
  }
}
