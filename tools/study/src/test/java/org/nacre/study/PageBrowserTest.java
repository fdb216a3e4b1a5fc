package org.nacre.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.scenario.Scenario;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

class PageBrowserTest {
    private static ChromeDriver browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startChromium() {
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
        options.addArguments("--headless=new", "--window-size=1280,900", "--disable-dev-shm-usage");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium's sandbox does not start as root.
            options.addArguments("--no-sandbox");
        }
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    @AfterEach
    void theConsoleIsClean() {
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    }

    @Test
    void stepsToTheHalfTickTradeByKeysButtonsAndLines() throws IOException {
        open(Stories.example("half-tick.nacre"));
        press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        assertThat(texts("#ladder .hidden")).containsExactly("S1 100 hidden");
        click("#next");
        assertThat(text("#trades")).isEqualTo("None yet.");
        click("#line-7");

        assertThat(text("#events .trade")).contains("B2 buys 100 @ 0.50055 from S1");
        assertThat(text("#events .trade cite")).startsWith("Rule 2617(a)(4)(iv)");
        assertThat(text("#ladder .traded th")).startsWith("0.50055");
        assertThat(rowOf("collar of B2")).startsWith("0.6500");

        click("#previous");
        assertThat(text("#position")).isEqualTo("4 of 5");
        assertThat(rowOf("S1")).startsWith("0.5005");
        assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
    }

    @Test
    void namesStayText() throws IOException {
        open(Scenario.parse("<i>.nacre", """
                # <!-- <script> {{story}}
                symbol "<img src=x>"
                buy </script><b> 100 @ 10.00
                sell __proto__ 40 @ 10.00
                """));
        press(Keys.END);

        assertThat(texts("#ladder .chip")).containsExactly("</script><b> 60");
        assertThat(text("#trades")).contains("</script><b> from __proto__");
        assertThat(text("#facts")).contains("<img src=x>");
        assertThat(text("#lines")).contains("<!-- <script> {{story}}");
        assertThat(texts("img, i")).isEmpty();
    }

    @Test
    void theFeedSwitchHidesAllThatIsPrivate() throws IOException {
        open(Scenario.parse("private", """
                symbol XYZ
                away 9.90 x 10.02
                bands 9.50 10.50
                buy SLID 100 @ 10.05
                buy ICEBERG 777 @ 10.00 floor=100
                buy DARK 333 @ 10.00 hidden
                """));
        press(Keys.END);
        assertThat(texts("#ladder .chip"))
                .containsExactly(
                        "SLID 100 shown at 10.01",
                        "SLID 100 is shown here",
                        "ICEBERG 100",
                        "ICEBERG 677 reserve",
                        "DARK 333 hidden");
        assertThat(texts("#ladder .mark"))
                .containsExactly("upper band", "away offer 100", "away bid 100", "lower band");

        click("#public");
        assertThat(texts("#ladder .chip")).containsExactly("#1 100", "#2 100");
        assertThat(text("body")).contains("10.01").doesNotContain("SLID", "ICEBERG", "DARK", "677", "333", "10.02");
    }

    @Test
    void showsEachSymbolWithItsQueueAndRoutes() throws IOException {
        open(Scenario.parse("two", """
                symbol AAA
                at 8:30
                buy Q 100 @ 10.00
                symbol BBB
                sell R 200 @ 20.00 pac
                """));
        press(Keys.END);
        assertThat(text("#waiting"))
                .contains("R sell 200 @ 20.00 to the opening auction")
                .doesNotContain("Q buy");

        click("#symbols button");
        assertThat(text("#facts")).contains("AAA", "pre-open", "08:30:00");
        assertThat(text("#waiting")).contains("QUEUED", "Q buy 100 @ 10.00");
    }

    @Test
    void everyStepOfEveryExampleDrawsInBothViewsOnAPhone() throws IOException {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("nacre.root"), "examples"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".nacre")).toList()) {
                open(Scenario.read(file));
                Object tooWide = browser.executeScript("""
                        const tooWide = [];
                        const [next, feed] = ["next", "public"].map(id => document.getElementById(id));
                        for (let step = 1; ; step++) {
                          feed.click();
                          feed.click();
                          if (document.documentElement.scrollWidth > innerWidth) tooWide.push(step);
                          if (next.disabled) return tooWide;
                          next.click();
                        }
                        """);
                assertThat(tooWide).as("%s", file).isEqualTo(List.of());
            }
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    @Test
    void aPartOfADayStartsFromItsBookAndShowsTheFrontOfALongQueue() throws IOException {
        String queue = IntStream.range(0, 300)
                .mapToObj(i -> "buy B" + i + " 100 @ 10.00\n")
                .collect(Collectors.joining());
        open(Stories.part(Scenario.parse("day", """
                symbol XYZ
                away 9.95 x 10.05
                buy AWAY 100 @ 10.05 route
                %sbuy LAST 500 @ 9.99 floor=100
                sell S 150 @ 10.00
                at 16:00
                """.formatted(queue)), 304));
        assertThat(text("h1")).isEqualTo("day from line 304");
        assertThat(texts("#ladder .chip"))
                .containsExactly("B0 100", "B1 100", "B2 100", "B3 100", "LAST 100", "LAST 400 reserve");
        assertThat(texts("#ladder .mark"))
                .contains("\u2026 30,000 displayed in all", "\u2026 100 displayed in all")
                .doesNotContain("\u2026 and more");
        assertThat(text("#waiting")).contains("AWAY buy 100 @ 10.05 routed earlier");

        press(Keys.ARROW_RIGHT);
        assertThat(texts("#ladder .chip")).containsExactly("B1 50", "B2 100", "B3 100", "B4 100");
        click("#public");
        assertThat(texts("#ladder .chip")).containsExactly("29,850", "100");
        assertThat(text("#trades")).contains("50 @ 10.00");
        click("#public");
        press(Keys.END);
        assertThat(text("#events")).containsPattern("And 10\\d more.$");
    }

    private void open(Scenario scenario) throws IOException {
        open(Stories.page(scenario));
    }

    private void open(String html) throws IOException {
        Path page = Files.createTempFile(folder, "page", ".html");
        browser.get(Files.writeString(page, html).toUri().toString());
    }

    private static void press(Keys... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    private static void click(String selector) {
        browser.findElement(By.cssSelector(selector)).click();
    }

    private static String text(String selector) {
        return browser.findElement(By.cssSelector(selector)).getText();
    }

    private static List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    private static String rowOf(String text) {
        return browser.findElement(By.xpath("//tbody/tr[contains(., '" + text + "')]/th"))
                .getText();
    }

    private static File onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the browser profile needs " + program + " on the PATH"));
    }
}
