package org.charmest.examples;

import static org.charmest.MoreMatchers.*;
import static org.charmest.test.Testing.*;
import static org.hamcrest.Matchers.*;

import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JTextField;

/** It needs a display, which {@link SignUpOnDisplayTest} gives it. */
final class SignUpScript {
  private SignUpScript() {}

  static void signsUp() {
    JFrame window = fromEventThread(() -> SignUpForm.open());
    JTextField name = find(window, JTextField.class, hasName("name"));
    JButton save = find(window, JButton.class, hasText("Save"));

    onEventThread(() -> name.setText("Ada"));
    onEventThread(() -> save.doClick());

    JDialog dialog = find(window, JDialog.class, hasTitle("Saved"));
    onEventThread(() -> expectValue(dialog, hasComponent(hasText("Welcome, Ada"))));
    onEventThread(() -> find(dialog, JButton.class, hasText("OK")).doClick());
    onEventThread(() -> expectValue(window, not(hasComponent(instanceOf(JDialog.class)))));
  }
}
