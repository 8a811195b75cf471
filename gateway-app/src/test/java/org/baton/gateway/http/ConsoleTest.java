package org.baton.gateway.http;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.baton.gateway.LabNodes.AREA;
import static org.baton.gateway.LabNodes.CELL;
import static org.baton.gateway.LabNodes.EAST_AREA;
import static org.baton.gateway.LabNodes.EAST_CELL;
import static org.baton.gateway.LabNodes.WEST_AREA;
import static org.baton.gateway.LabNodes.WEST_CELL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baton.gateway.Checkout;
import org.baton.gateway.Gateway;
import org.baton.gateway.SimulatedLab;
import org.baton.gateway.config.Configuration;
import org.baton.simulator.Answer;
import org.baton.simulator.Mobile;
import org.baton.simulator.Plan;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Drives the console in the host's Chromium, and leaves screenshots in target/screenshots. */
class ConsoleTest {
    private static final String MARKUP = "<script>alert(1)</script>";
    private static final int NO_RADIO_RESOURCES_IN_TARGET = 53;
    private static final List<String> QUIET =
            List.of("--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update");

    private static Gateway gateway;
    private static HttpServer server;
    private static SimulatedLab lab;
    private static Playwright playwright;
    private static Browser browser;

    private final List<String> complaints = new ArrayList<>();
    private Page page;

    @BeforeAll
    static void start() {
        Path chromium = tool("chromium", "chromium-browser");
        Map<String, String> environment = Map.of(
                "PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD",
                "1",
                "PLAYWRIGHT_NODEJS_PATH",
                tool("node").toString());
        playwright = Playwright.create(new Playwright.CreateOptions().setEnv(environment));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium)
                        .setArgs(QUIET));
        PlaywrightAssertions.setDefaultAssertionTimeout(SimulatedLab.PATIENCE.toMillis());

        Configuration configuration = Configuration.parse(
                SimulatedLab.yaml().replace("name: east", "name: '" + MARKUP + "'") + "  token: sesame\n");
        gateway = new Gateway(configuration).start();
        server = HttpServer.start(gateway, configuration.http());
        lab = new SimulatedLab(gateway.port("lab"));
        for (int i = 0; i < 4; i++) {
            Mobile mobile = lab.call(CELL);
            Stream.of(WEST_AREA, AREA, EAST_AREA, CELL, WEST_CELL).forEach(to -> lab.handOver(mobile, Plan.to(to)));
        }
        Mobile reverting = lab.call(CELL);
        lab.stage.pass(Duration.ofMillis(5));
        lab.handOver(reverting, Plan.to(EAST_CELL).mobile(Plan.Move.REVERTS));
        lab.handOver(lab.call(WEST_CELL), Plan.to(AREA).answered(Answer.refuse(NO_RADIO_RESOURCES_IN_TARGET)));
    }

    private static Path tool(String... names) {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assertTrue(found.isPresent() || !Boolean.getBoolean("baton.requireTools"), names[0] + " is required");
        assumeTrue(found.isPresent(), names[0] + " is not on the PATH");
        return found.get();
    }

    @AfterAll
    static void stop() throws Exception {
        for (AutoCloseable each : Arrays.asList(playwright, lab, server, gateway)) {
            if (each != null) {
                each.close();
            }
        }
    }

    @BeforeEach
    void signIn() {
        page = browser.newPage(new Browser.NewPageOptions().setViewportSize(1360, 640));
        page.navigate(server.uri().toString());
        page.getByLabel("Token").fill("sesame");
        page.keyboard().press("Enter");
        assertThat(page.locator(".tiles")).containsText("5 of 5");
        page.onPageError(complaints::add);
        page.onConsoleMessage(message -> complaints.add(message.text()));
        page.onRequest(request -> {
            if (!request.url().contains(server.uri().toString())) {
                complaints.add("it asked for " + request.url());
            }
        });
    }

    @AfterEach
    void nothingWentWrong() {
        page.close();
        assertEquals(List.of(), complaints);
    }

    private Locator card(String title) {
        return page.locator(".card:has(> header h2:text-is('" + title + "'))");
    }

    private void open(String tab) {
        page.locator("nav").getByText(tab).click();
    }

    private void screenshot(String name) {
        Path file = Checkout.file("gateway-app/target/screenshots/" + name + ".png");
        page.screenshot(new Page.ScreenshotOptions().setPath(file).setFullPage(true));
    }

    @Test
    void fromTheOverviewToTheCauseOfAFailure() {
        assertThat(page.locator(".tiles")).containsText("20 of 22");
        screenshot("overview");
        card("Causes of failure")
                .getByText(Pattern.compile("radio.resources", Pattern.CASE_INSENSITIVE))
                .click();
        assertThat(page.locator("tbody tr")).hasCount(1);
        page.locator("tbody tr").getByText("west → rns").click();
        assertThat(page.locator(".verdict"))
                .containsText("The target, rns, refused with RELOCATION FAILURE, cause 53.");
        assertThat(page.locator(".inspector h2")).hasText("RELOCATION FAILURE");
        page.locator(".rung:has-text('HANDOVER FAILURE')").click();
        assertThat(page.locator(".inspector .tree")).containsText("Cause");
        assertThat(page.locator(".inspector")).containsText("4.7.6");
        screenshot("handover");
    }

    @Test
    void markupInAPeersNameStaysText() {
        assertThat(card("Peers")).containsText(MARKUP);
        open("Handovers");
        page.getByLabel("IMSI, cell, peer or cause").fill("<script>");
        page.getByLabel("Outcome").selectOption("cancelled");
        assertThat(page.locator("tbody tr")).hasCount(1);
        page.locator("tbody a").click();
        assertThat(page.locator(".lanes")).containsText(MARKUP);
        assertThat(page.locator("main script")).hasCount(0);
        screenshot("markup");
        assertThat(page.locator(".rung").first()).isHidden();
        page.locator(".fold").click();
        assertThat(page.locator(".rung").first()).isVisible();
    }

    @Test
    void anOperatorReleasesACallAndDownloadsItsCapture() throws IOException {
        Mobile mobile = lab.call(CELL);
        open("Captures");
        page.getByLabel("IMSI").fill(mobile.imsi());
        page.getByText("Start").click();
        assertThat(page.locator("tbody")).containsText("running");

        open("Calls");
        assertThat(page.locator("h1")).hasText("Calls");
        page.getByLabel("IMSI").fill(mobile.imsi());
        assertThat(page.locator("tbody tr")).hasCount(1);
        page.locator("tbody a").click();
        page.onDialog(dialog -> dialog.accept());
        page.locator(".heading button").click();
        lab.await(() -> !mobile.isConnected());
        assertThat(page.locator(".ladder")).containsText("CLEAR COMMAND");
        complaints.removeIf(text -> text.contains("404"));

        open("Captures");
        Path file =
                page.waitForDownload(() -> page.getByText("Download").click()).path();
        assertTrue(Files.size(file) > 500, "the release is in the capture");
        screenshot("captures");
        open("Rules");
        assertThat(page.locator("tbody tr")).hasCount(25);
        screenshot("rules");
    }
}
