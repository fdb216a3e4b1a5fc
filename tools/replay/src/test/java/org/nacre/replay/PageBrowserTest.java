package org.nacre.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.model.Amendment;
import org.nacre.replay.internal.Replay;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Opens the backtest's page in headless Chromium, and uses it. */
class PageBrowserTest {
    private static final String FLOW = Replays.mbo("""
            00,A,B,0.4990,100,1
            00,A,A,0.5010,200,2
            20,A,A,0.5000,100,3
            30,A,B,0.5002,100,4
            30,C,A,0.5000,100,3
            59,N,N,,0,0
            """);

    private static ChromeDriver browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startChromium() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(program("chromium"))
                .addArguments("--headless=new", "--window-size=1400,1000", "--disable-dev-shm-usage");
        // Chromium's sandbox does not start as root.
        options.addArguments(System.getProperty("user.name").equals("root") ? List.of("--no-sandbox") : List.of());
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(program("chromedriver"))
                        .build(),
                options);
    }

    @AfterAll
    static void stopChromium() {
        Optional.ofNullable(browser).ifPresent(ChromeDriver::quit);
    }

    @AfterEach
    void thePageLoadedNothingAndHadNoError() {
        assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
                .noneMatch(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue());
    }

    @Test
    void aFillShowsTheRuleBehindIt() {
        open("flow.csv", """
                symbol XYZ
                at 09:30:05
                buy TAKE 40 @ 0.5010
                at 09:30:25
                sell PEG 100 @ 0.4990 midpoint
                """, Set.of());

        assertThat(text("#detail")).contains("Order TAKE buys 40 @ 0.501 as taker, fee $0.04008", "Rule 2616");
        assertThat(all("#price .mark")).hasSize(2);
        assertThat(all("#position .line, #pnl .line")).hasSize(2).allMatch(line -> line.getSize().height > 20);

        new Actions(browser)
                .moveToElement(all("#price .mark.sell").get(0))
                .click()
                .perform();
        assertThat(text("#which")).isEqualToIgnoringCase("Fill 2 of 2");
        assertThat(text("#detail"))
                .contains(
                        "Order PEG sells 100",
                        "as maker",
                        "Why the order rested there",
                        "Rule 2614(a)(3): Pegged Orders");

        new Actions(browser).sendKeys(Keys.ARROW_LEFT).perform();
        assertThat(text("#detail")).contains("Order TAKE").doesNotContain("rested there");
    }

    @Test
    void draggingZoomsAndAButtonShowsAllAgain() {
        open("flow.csv", "symbol XYZ\nat 09:30:05\nbuy A 10 @ 0.5010\nat 09:30:50\nbuy B 10 @ 0.5010", Set.of());

        new Actions(browser)
                .moveToElement(all("#price").get(0))
                .clickAndHold()
                .moveByOffset(400, 0)
                .release()
                .perform();
        assertThat(all("#price .mark")).hasSize(1);

        all("#reset").get(0).click();
        assertThat(all("#price .mark")).hasSize(2);
    }

    @Test
    void bothRunsOfAComparisonAreOnThePage() {
        open("flow.csv", "symbol XYZ\nat 09:30:05\nbuy P 100 @ 0.5010 post-only", Set.of(Amendment.SR_PEARL_2025_50));

        assertThat(text("#detail")).isEqualTo("There were no fills.");
        assertThat(text("#figures")).contains("with without", "fees paid $0.00 $0.1002");
        assertThat(all("#pnl .line")).hasSize(2);

        all("#runs button").get(1).click();
        assertThat(text("#detail")).contains("Order P buys 100 @ 0.501 as taker");
    }

    @Test
    void namesStayText() {
        open("{{script}}&amp;.csv", "symbol \"<img src=x>\"\nat 09:30:05\nbuy </script><b> 10 @ 0.5010", Set.of());

        assertThat(text("#title")).isEqualTo("<img src=x> {{script}}&amp;.csv");
        assertThat(text("#detail")).contains("Order </script><b> buys");
        assertThat(all("img, b")).isEmpty();
    }

    @Test
    void aRunWithOneSideAndNoOrdersStillHasAPageAndItsWarning() {
        Path page = folder.resolve("page.html");
        Backtest.of(new Replays(folder).write("one.csv", "34200,1,1,100,100000,1"))
                .run(new Strategy() {})
                .writeHtml(page);
        browser.get(page.toUri().toString());

        assertThat(text("#warnings")).contains("may drift");
        assertThat(text("#figures")).contains("midpoint none");
    }

    private void open(String name, String orders, Set<Amendment> without) {
        Replays files = new Replays(folder);
        Path page = folder.resolve("page.html");
        Optional<Path> none = Optional.empty();
        Replay.run(
                new Replay.Inputs(files.write(name, FLOW), none, List.of(), Optional.empty()),
                new Replay.Trader(
                        Optional.of(files.write("mine.nacre", orders)),
                        Optional.empty(),
                        Duration.ZERO,
                        Duration.ZERO,
                        without),
                new Replay.Targets(none, 1, none, none, none, none, Optional.of(page)),
                Optional.empty());
        browser.get(page.toUri().toString());
    }

    private static List<WebElement> all(String selector) {
        return browser.findElements(By.cssSelector(selector));
    }

    private static String text(String selector) {
        return all(selector).get(0).getText();
    }

    private static File program(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(place -> new File(place, name))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(name + " is not on the PATH"));
    }
}
