package org.gnap.bench;

/** The least that a Java program can take. */
public final class Hello {
  private Hello() {}

  public static void main(String[] arguments) {
    System.out.println("Hello");
  }
}
