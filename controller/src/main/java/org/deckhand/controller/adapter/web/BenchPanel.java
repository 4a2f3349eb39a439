package org.deckhand.controller.adapter.web;

import java.util.List;

/** The world around a simulated plant, as the dashboard may change it. Any thread may call it, and no call waits long. */
public interface BenchPanel {
    /** Something that can be set, under the key that scenarios use. A flag is 0 or 1. */
    record Dial(String key, boolean flag, double value, double min, double max) {}

    /** A fault from the catalogue. */
    record Fault(String name, String description, boolean injected) {}

    List<Dial> telemetry();

    List<Fault> faults();

    /** The safety rules that the gear has broken so far, a sentence each. */
    List<String> brokenRules();

    /** Called only with one of the dials, and a value within its range. */
    void set(String key, double value);

    /** Called only with one of the faults. */
    void inject(String name, boolean injected);
}
