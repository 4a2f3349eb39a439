package org.deckhand.controller.device.shaft;

import java.util.OptionalDouble;

/**
 * What the profile says of a support besides its place and stiffness.
 *
 * @param signal the name of its temperature input
 * @param boredRad the slope of its bore, positive rising forward
 * @param adjustable whether the yard can still change its height
 * @param growthM how far it rises when warm
 * @param jackM where the jack stands, forward of its centre
 * @param measuredJackN the jack load that the yard found
 */
public record Bearing(
        String name,
        String signal,
        Medium medium,
        OptionalDouble lengthM,
        double mostPressurePa,
        double boredRad,
        boolean adjustable,
        OptionalDouble growthM,
        OptionalDouble jackM,
        OptionalDouble measuredJackN) {}
