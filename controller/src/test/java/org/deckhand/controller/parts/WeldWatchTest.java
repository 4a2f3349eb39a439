package org.deckhand.controller.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.deckhand.controller.core.PartHost;
import org.junit.jupiter.api.Test;

class WeldWatchTest {
    private boolean welded;
    private boolean driven;
    private boolean sound = true;
    private final PartHost<WeldWatch> host = new PartHost<>(List.of(), site -> new WeldWatch(site.context()))
            .each(watch -> watch.sense(welded, driven, sound))
            .start();

    private void weld() {
        welded = true;
        sound = false;
        host.run(0.2);
        welded = false;
    }

    private void reset() {
        host.part().retry();
        sound = true;
    }

    private void move(double thenRestS) {
        driven = true;
        host.run(1);
        driven = false;
        host.run(thenRestS);
    }

    @Test
    void oneWeldIsNotConfirmedHoweverOftenItShows() {
        weld();
        host.run(5);
        weld();
        assertThat(host.part().confirmed()).isFalse();
    }

    @Test
    void aWeldOnTheNextTryIsConfirmedThroughRestarts() {
        weld();
        host.restart();
        reset();
        move(0.5);
        weld();
        assertThat(host.restart().part().confirmed()).isTrue();
        host.part().mended();
        assertThat(host.part().confirmed()).isFalse();
    }

    @Test
    void aCleanMovementEarnsAnotherTryButWaitingDoesNot() {
        weld();
        reset();
        move(3.1);
        weld();
        assertThat(host.part().confirmed()).isFalse();
        reset();
        host.run(60);
        weld();
        assertThat(host.part().confirmed()).isTrue();
    }

    @Test
    void itSaysHowLongAgoTheGearLastRan() {
        assertThat(host.part().sinceS()).isInfinite();
        weld();
        assertThat(host.run(2).part().sinceS()).isCloseTo(2, within(0.001));
    }
}
