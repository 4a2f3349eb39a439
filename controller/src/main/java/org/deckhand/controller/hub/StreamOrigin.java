package org.deckhand.controller.hub;

/**
 * Where a command on the live stream comes from.
 *
 * @param connection stands for the client. Its commands arrive in the order in which it gave them
 * @param asOfMs the date of the last picture that it had, which serves where the command has no {@code seen}
 */
public record StreamOrigin(Object connection, long asOfMs) {}
