package org.baton.rules;

import org.jspecify.annotations.Nullable;

/**
 * A presence rule of TS 29.002 8.4 that a peer broke.
 *
 * @param refusal null if the operation can go on regardless
 */
public record Breach(String text, @Nullable Event refusal) {}
