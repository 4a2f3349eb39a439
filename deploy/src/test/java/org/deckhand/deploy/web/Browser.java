package org.deckhand.deploy.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.deckhand.testing.OutsideProgram;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium with no internet, worked as a person would: by pointer and keyboard, and by what can be seen. */
final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(OutsideProgram.require("chromium").toFile())
                // Chromium's sandbox does not start as root, which is how CI containers run.
                .addArguments(
                        "--headless",
                        "--no-sandbox",
                        "--disable-dev-shm-usage",
                        "--disable-gpu",
                        "--hide-scrollbars",
                        "--no-proxy-server",
                        "--disable-component-update",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "SEVERE"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(
                                OutsideProgram.require("chromedriver").toFile())
                        .build(),
                options);
    }

    void visit(URI url, int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        errors();
        driver.get(url.toString());
    }

    /** At a desk, and waits for the first picture. */
    void watch(URI url) {
        visit(url, 1400, 1100);
        awaitLive();
    }

    void awaitLive() {
        awaitText("#link", "live");
    }

    WebElement find(String css) {
        return Site.eventually()
                .alias(css + " is shown")
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .until(() -> driver.findElement(By.cssSelector(css)), WebElement::isDisplayed);
    }

    List<WebElement> all(String css) {
        return driver.findElements(By.cssSelector(css));
    }

    static String button(String device, String action) {
        return "#device-" + device + " [data-action=" + action + "]";
    }

    void awaitText(String css, String text) {
        Site.eventually()
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(
                        () -> assertThat(driver.findElement(By.cssSelector(css)).getText())
                                .as(css)
                                .containsIgnoringCase(text));
    }

    void click(String css) {
        enabled(css).click();
    }

    void type(String css, String text) {
        enabled(css).sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.ENTER);
    }

    void press(String css) {
        new Actions(driver, Duration.ZERO).clickAndHold(enabled(css)).perform();
    }

    void slideTo(String css) {
        new Actions(driver, Duration.ZERO).moveToElement(find(css)).perform();
    }

    void letGo() {
        driver.resetInputState();
    }

    void key(CharSequence key) {
        new Actions(driver).sendKeys(key).perform();
    }

    private WebElement enabled(String css) {
        WebElement element = find(css);
        Site.eventually().alias(css + " is enabled").until(element::isEnabled);
        return element;
    }

    /** Visits in a new tab, and gives the means to close it. */
    Runnable watchInTab(URI url) {
        String first = driver.getWindowHandle();
        driver.switchTo().newWindow(WindowType.TAB);
        watch(url);
        return () -> {
            driver.close();
            driver.switchTo().window(first);
        };
    }

    /** Until the visit ends, these files seem not to exist. */
    void withhold(String... urls) {
        driver.executeCdpCommand("Network.enable", Map.of());
        driver.executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of(urls)));
    }

    Object script(String source) {
        return driver.executeScript(source);
    }

    /** What the console has complained of since the visit began. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    void leave() {
        letGo();
        withhold();
        driver.get("about:blank");
    }

    @Override
    public void close() {
        driver.quit();
    }
}
