package org.charmest.runner.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Headless Chromium for the tests of one class. Without it they skip, except in CI. */
final class Browser implements BeforeEachCallback, AfterAllCallback {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final String MISSING =
      "The browser tests need chromium and chromedriver on the PATH.";

  private ChromeDriverService service;
  private RemoteWebDriver driver;

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    if (driver != null) {
      errors();
      return;
    }
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = onPath("chromedriver");
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      if ("true".equals(System.getenv("CI"))) {
        fail(MISSING);
      }
      System.err.println("Skipping " + context.getDisplayName() + ". " + MISSING);
      abort(MISSING);
    }
    service = new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build();
    service.start();
    driver = new RemoteWebDriver(service.getUrl(), options(chromium.get()), false);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    try {
      if (driver != null) {
        driver.quit();
      }
    } finally {
      if (service != null) {
        service.stop();
      }
    }
  }

  private static ChromeOptions options(File binary) {
    ChromeOptions options = new ChromeOptions().setBinary(binary);
    options.addArguments(
        "--headless",
        "--window-size=1280,860",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--no-proxy-server",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      // Chromium does not start as root otherwise.
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, Level.WARNING.getName()));
    return options;
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .map(Path::toFile)
        .findFirst();
  }

  void open(URI address) {
    driver.get(address.toString());
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  void pressWithShift(Keys key) {
    new Actions(driver).keyDown(Keys.SHIFT).sendKeys(key).keyUp(Keys.SHIFT).perform();
  }

  void click(String selector) {
    driver.findElement(By.cssSelector(selector)).click();
  }

  void hover(String selector) {
    new Actions(driver).moveToElement(driver.findElement(By.cssSelector(selector))).perform();
  }

  /** The value of a JavaScript expression, as text. */
  String evaluate(String expression, Object... arguments) {
    return String.valueOf(driver.executeScript("return " + expression, arguments));
  }

  /** The text of each element that a selector finds, with a bar between them. */
  String text(String selector) {
    return evaluate(
        "[...document.querySelectorAll(arguments[0])].map(it => it.textContent).join('|')",
        selector);
  }

  /** Waits until {@link #text} is as expected. */
  void shows(String selector, String expected) {
    await(expected, () -> text(selector));
  }

  void await(String expected, Supplier<String> actual) {
    Instant deadline = Instant.now().plus(PATIENCE);
    String seen = actual.get();
    while (!expected.equals(seen) && Instant.now().isBefore(deadline)) {
      driver.executeAsyncScript("setTimeout(arguments[0], 40)");
      seen = actual.get();
    }
    assertEquals(expected, seen, () -> text("header, main") + errors());
  }

  /** What the console has warned of since the last call, such as a script's error. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }
}
