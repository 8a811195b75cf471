package org.baton.gateway.config;

/** A configuration that cannot be used. The message names the place, the key and the fix. */
public final class ConfigurationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ConfigurationException(String place, String key, String problem) {
        super(oneLine(place + ": " + (key.isEmpty() ? "" : key + ": ") + problem), null, false, false);
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
