package org.deckhand.analysis.sheet;

/** The design calculations for one kind of device, whose part of the profile is read into an {@code S}. */
public interface Analysis<S> {
    Class<S> specType();

    /** Works out what the data allow, and names what the rest needs. */
    void write(S spec, Sheet sheet);
}
