package org.deckhand.deploy.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.deckhand.deploy.web.Browser.button;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.view.DeviceView;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DashboardTest {
    private static final String JOG = button("anchor", "jog-down");
    private static final String STATE = "#device-anchor .state";
    private Browser browser;
    private Site site;
    private Path folder;

    @BeforeAll
    void openBrowser() {
        browser = new Browser();
    }

    @AfterAll
    void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void takeFolder(@TempDir Path temporary) {
        folder = temporary;
    }

    @AfterEach
    void leave() {
        browser.leave();
        site.close();
    }

    private void start(String profile) throws IOException {
        site = Site.start(folder, profile, 1);
    }

    private void startAtAnchor() throws IOException {
        start(BuiltInProfiles.text("bow-roller"));
        site.command("anchor", "{\"action\":\"deploy\",\"rode_m\":3}");
        site.skipToRest("anchor");
    }

    private DeviceView anchor() {
        return site.controller().view("anchor");
    }

    private long stops() {
        return site.controller().hub().stops("anchor");
    }

    /** Until a metre has run out, which no single jog lasts for. */
    private void holdJog() {
        double fromM = anchor().number("rode_m");
        browser.press(JOG);
        Site.eventually().until(() -> anchor().number("rode_m") > fromM + 1);
    }

    private void awaitLastingRest() {
        Site.eventually().until(() -> !anchor().busy());
        double operations = anchor().number("contactor_operations");
        site.pass(1);
        assertThat(anchor().busy()).isFalse();
        assertThat(anchor().number("contactor_operations")).isEqualTo(operations);
    }

    @Test
    void showsSleepAndAnAlarmThatHasPassedUntilItIsSilenced() throws IOException {
        startAtAnchor();
        site.controller().call(rig -> {
            rig.simulation().catalogue().set("boat.speed_kn", 8);
            rig.run(6);
            rig.simulation().catalogue().set("boat.speed_kn", 0);
            return rig;
        });
        browser.watch(site.url());
        browser.awaitText(".card .notes", "This has passed, and stays until it is silenced: the boat is under way");
        site.command("boat", "silence");
        Site.eventually()
                .until(() -> browser.script(
                                "return document.querySelector('.card .notes').textContent.includes('under way')")
                        .equals(false));

        browser.click(".seldom summary");
        browser.click(button("anchor", "sleep"));
        browser.awaitText(".step", "Asleep");
        browser.click(button("anchor", "wake"));
        Site.eventually().until(() -> anchor().flag("awake"));
    }

    @Test
    void showsNoLengthWhileTheCountIsLost() throws IOException {
        start(BuiltInProfiles.text("plain-windlass"));
        site.command("anchor", "{\"action\":\"deploy\",\"rode_m\":5}");
        site.skipToRest("anchor");
        site.controller().call(rig -> {
            rig.simulation().catalogue().inject("anchor.gypsy.chatter");
            rig.run(40);
            rig.simulation().catalogue().clear("anchor.gypsy.chatter");
            rig.run(3);
            return rig;
        });
        browser.watch(site.url());
        browser.awaitText(".scene", "Chain out: not known");
        assertThat(browser.find(".readout [data-key=rode_m]").getText()).doesNotContainPattern("\\d");
        site.command("anchor", "{\"action\":\"set-rode\",\"rode_m\":12}");
        browser.awaitText(".readout [data-key=rode_m]", "12");
    }

    @Test
    void deploysStopsAndDrawsTheArmWhereItIs() throws IOException {
        start(BuiltInProfiles.text("bow-roller"));
        browser.watch(site.url());
        browser.awaitText(STATE, "stowed");
        browser.awaitText(".scene", "Arm shut");
        String shut = browser.find(".scene .plate").getDomAttribute("d");

        browser.type("[name=rode_m]", "20");
        browser.click(button("anchor", "deploy"));
        Site.eventually().until(() -> anchor().busy());
        site.skip(22);
        browser.awaitText(STATE, "lowering");
        browser.awaitText(".scene", "Going to 20.0 m");
        Site.eventually()
                .until(() -> !browser.find(".scene .plate").getDomAttribute("d").equals(shut));

        browser.click("#stop");
        Site.eventually().until(() -> !anchor().busy());
        assertThat(anchor().number("rode_m")).isBetween(1.0, 19.0);
        Site.eventually()
                .untilAsserted(() -> assertThat(Double.parseDouble(
                                browser.find("[data-key=rode_m]").getText()))
                        .isCloseTo(anchor().number("rode_m"), within(0.051)));
        assertThat(browser.errors()).isEmpty();
    }

    private void give(String field, String typed, String action, String reply) {
        browser.type(field, typed);
        browser.click(button("anchor", action));
        browser.awaitText("#toast", reply);
    }

    @Test
    void readsANumberAsItWasTypedOrSaysWhyNot() throws IOException {
        start(BuiltInProfiles.text("plain-windlass"));
        browser.watch(site.url());
        browser.click(".seldom summary");
        String rode = ".pair [name=rode_m]";

        give(rode, "abc", "deploy", "rode_m must be a number, not \"abc\"");
        assertThat(anchor().busy()).isFalse();
        give(rode, "7,5", "deploy", "deploy accepted: rode 7.5 m.");
        site.skipToRest("anchor");
        give(".seldom [name=rode_m]", "7,5", "set-rode", "set-rode accepted: rode 7.5 m.");
        give(rode, "+5", "deploy", "deploy accepted: 5.0 m more, going to 12.5 m.");
        site.skipToRest("anchor");
        give(rode, "60ft", "deploy", "deploy accepted: rode 18.3 m.");
        give("[name=scope]", "3,5", "deploy", "deploy accepted: scope 3.5, going to 32.");
        browser.type("[type=text][name='sea.depth_m']", "7,5");
        browser.awaitText("[data-key=depth_m]", "7.5");
    }

    @Test
    void showsAndTakesFeet() throws IOException {
        start("units: feet\n" + BuiltInProfiles.text("demo"));
        browser.watch(site.url());
        browser.awaitText("#instruments", "26.2");
        browser.awaitText(".pair", "Rode, ft");

        give(".pair [name=rode_m]", "1000", "deploy", "rode_ft is 1000. It must be from");
        give(".pair [name=rode_m]", "60", "deploy", "deploy accepted: rode 60.0 ft.");
        browser.awaitText(".scene", "Going to 60.0 ft");
        site.skipToRest("anchor");
        browser.awaitText("#device-anchor .state", "deployed");

        assertThat(Double.parseDouble(browser.find("[data-key=rode_m]").getText()))
                .isCloseTo(60, within(2.0));
        assertThat(anchor().number("rode_m")).isCloseTo(18.3, within(0.6));
        browser.type("[type=text][name='sea.depth_m']", "30");
        Site.eventually().until(() -> Math.abs(site.controller().value("boat.depth_m") - 9.144) < 0.1);
        assertThat(browser.find("main").getText()).doesNotContainPattern("[\\d,]\\s(m|mm|kN)\\b");
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void endsAJogOnReleaseOnSlidingOffAndOnEscape() throws IOException {
        startAtAnchor();
        browser.watch(site.url());
        for (Runnable ending :
                List.<Runnable>of(browser::letGo, () -> browser.slideTo(STATE), () -> browser.key(Keys.ESCAPE))) {
            holdJog();
            long before = stops();
            ending.run();
            Site.eventually().until(() -> stops() > before);
            awaitLastingRest();
            browser.letGo();
        }
    }

    @Test
    void endsAJogWhenThePageIsClosed() throws IOException {
        startAtAnchor();
        Runnable closeTab = browser.watchInTab(site.url());
        holdJog();
        closeTab.run();
        awaitLastingRest();
        assertThat(anchor().number("rode_m")).as("far short of the chain's end").isLessThan(30);
    }

    @Test
    void endsAJogWhenTheLinkIsLostLooksStaleAndDoesNotResume() throws IOException {
        startAtAnchor();
        try (Relay link = new Relay(site.url())) {
            browser.watch(link.url());
            holdJog();
            link.goSilent();
            Site.eventually().until(() -> !anchor().busy());
            assertThat(stops()).as("it ended with no word from the page").isZero();

            browser.awaitText("#alarm", "out of date");
            browser.awaitText("#link", "s old");
            assertThat(browser.find("[data-key=rode_m]").getCssValue("text-decoration-line"))
                    .isEqualTo("line-through");
            assertThat(browser.find(JOG).isEnabled()).isFalse();
            browser.key(Keys.ESCAPE);
            browser.awaitText("#toast", "STOP WAS NOT CONFIRMED");
            double operations = anchor().number("contactor_operations");

            // The repeats that were held up arrive now, and the finger is still on the button.
            link.recover();
            browser.awaitLive();
            awaitLastingRest();
            assertThat(anchor().number("contactor_operations")).isEqualTo(operations);
        }
    }

    @Test
    void looksStaleWhenTheServerAnswersButTheLoopStandsStill() throws IOException {
        start(BuiltInProfiles.text("bow-roller"));
        browser.watch(site.url());
        CompletableFuture<Boolean> thawed = new CompletableFuture<>();
        CompletableFuture<Void> frozen = site.controller().station().simulated().when(rig -> thawed.join());
        try {
            browser.awaitText("#alarm", "The control loop has stopped");
        } finally {
            thawed.complete(true);
        }
        frozen.join();
        browser.awaitLive();
    }

    @Test
    void worksAKindOfDeviceThatHasNoDrawing() throws IOException {
        start(BuiltInProfiles.text("thruster"));
        browser.withhold(site.url() + "/devices/thruster.js");
        browser.watch(site.url());
        assertThat(browser.all(".scene")).isEmpty();
        browser.click(button("thruster", "deploy"));
        browser.awaitText("#device-thruster .state", "opening");
    }

    @Test
    void thrustsOnlyWhileHeld() throws IOException {
        start(BuiltInProfiles.text("thruster"));
        site.command("thruster", "deploy");
        site.skipToRest("thruster");
        browser.watch(site.url());
        browser.press(button("thruster", "thrust") + ":last-child");
        Site.eventually().until(() -> site.controller().value("plant.thruster.thrust_n") > 500);
        browser.letGo();
        Site.eventually().until(() -> Math.abs(site.controller().value("plant.thruster.prop_rpm")) < 5);
        assertThat(site.controller().view("thruster").flag("auto_retract")).isTrue();
    }

    @Test
    void setsTheSeaAndInjectsAFaultFromTheBench() throws IOException {
        start(BuiltInProfiles.text("bow-roller"));
        browser.watch(site.url());
        browser.type("[type=text][name='sea.depth_m']", "12.5");
        browser.type("[type=text][name='boat.speed_kn']", "6");
        browser.awaitText("[data-key=depth_m]", "12.5");
        browser.awaitText("#device-anchor .notes", "6.0 kn");
        browser.click(button("anchor", "deploy"));
        browser.awaitText("#toast", "deploy refused");

        browser.find("#bench select").sendKeys("anchor.arm_open.stuck-on");
        browser.click("#inject");
        browser.awaitText(STATE, "fault");
        browser.awaitText("#alarm", "arm_closed and arm_open are both on");
        browser.awaitText("#events", "arm_closed and arm_open are both on");

        browser.click(".injected button");
        Site.eventually().until(() -> !anchor().flag("arm_open"));
        site.skip(2);
        browser.click(button("anchor", "reset"));
        browser.awaitText(STATE, "stowed");
    }

    @Test
    void keepsNamesAndMessagesAsText() throws IOException {
        String name = "<img src=x>&amp;";
        start(BuiltInProfiles.text("shaft-line")
                .replace("name: aft-bush", "name: \"" + name + "\"")
                .replace("aft_bush_c:", "img_src_x_amp_c:")
                .replace("boat: demo", "boat: Möwe"));
        browser.watch(site.url());
        site.controller().set("plant.shaft.img_src_x_amp_c", 90);
        for (String place : List.of(".scene", "#alarm", "#device-shaft .notes", "#events")) {
            browser.awaitText(place, name);
        }
        browser.awaitText("#boat-name", "Möwe");
        assertThat(browser.all("img")).isEmpty();
    }

    @Test
    void signsInAndOffersOnlyStopUnderRemoteMonitor() throws IOException {
        Files.writeString(folder.resolve("password"), "crew-secret");
        start(BuiltInProfiles.text("bow-roller").replace("remote: control", "remote: monitor")
                + "\nweb: {password_file: password}\n");
        browser.visit(site.url(), 1400, 1100);
        browser.type("#password", "wrong");
        browser.awaitText("#sign-in-note", "The password is wrong");
        browser.type("#password", "crew-secret");
        browser.awaitLive();
        browser.awaitText("#remote", "Monitor only");
        assertThat(browser.all("[data-action]:enabled"))
                .extracting(WebElement::getText)
                .containsExactly("Stop");
        browser.click(button("anchor", "stop"));
        Site.eventually().until(() -> stops() > 0);
        browser.click("#sign-out");
        assertThat(browser.find("#password").getDomProperty("value")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo", "twin", "plain-windlass", "platform", "hatch"})
    void fitsEveryDeviceOnAPhoneWithTheStopInView(String profile) throws IOException {
        start(BuiltInProfiles.text(profile));
        browser.visit(site.url(), 360, 740);
        browser.awaitLive();
        assertThat(browser.all(".card .scene"))
                .hasSameSizeAs(site.controller().hub().view().devices());
        assertThat(browser.script("""
        return [document.documentElement, ...document.querySelectorAll('.card button, .readout')]
            .filter(node => node.scrollWidth > node.clientWidth).map(node => node.outerHTML.slice(0, 200))""")).as("what overflows").isEqualTo(List.of());
        assertThat(browser.script("scrollTo(0, 1500); return document.elementFromPoint(180, 720).id"))
                .isEqualTo("stop");
        assertThat(browser.script("return /NaN|undefined/.exec(document.body.innerHTML)"))
                .isNull();
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void aChainCounterHasItsCountAndItsWatchButNoButtonThatMoves() throws IOException {
        start(BuiltInProfiles.text("chain-counter"));
        browser.watch(site.url());
        browser.awaitText(STATE, "stowed");
        assertThat(browser.all("#device-anchor [data-action]"))
                .extracting(button -> button.getDomAttribute("data-action"))
                .contains("set-rode", "watch", "stop")
                .doesNotContain("deploy", "retract", "jog-up", "jog-down");
        assertThat(browser.all("#device-anchor input[name=scope]")).isEmpty();
        assertThat(browser.errors()).isEmpty();
    }
}
