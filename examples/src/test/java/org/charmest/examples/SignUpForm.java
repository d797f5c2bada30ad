package org.charmest.examples;

import java.awt.FlowLayout;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JTextField;

/** The program that {@link SignUpScript} tests. */
final class SignUpForm {
  private SignUpForm() {}

  static JFrame open() {
    JFrame window = new JFrame("Sign up");
    JTextField name = new JTextField(20);
    name.setName("name");
    JButton save = new JButton("Save");
    save.addActionListener(
        click ->
            JOptionPane.showMessageDialog(
                window, "Welcome, " + name.getText(), "Saved", JOptionPane.PLAIN_MESSAGE));
    window.setLayout(new FlowLayout());
    window.add(new JLabel("Name"));
    window.add(name);
    window.add(save);
    window.pack();
    window.setVisible(true);
    return window;
  }
}
