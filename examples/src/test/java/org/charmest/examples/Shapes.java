package org.charmest.examples;

/** The code that the custom matchers in these examples test. */
final class Shapes {

  interface Shape {}

  record Circle(double radius) implements Shape {}

  record Disc(double radius) implements Shape {}

  record Triangle(double a, double b, double c) implements Shape {}

  private Shapes() {}
}
