package org.baton.simulator;

/**
 * A subscriber, and the first call that it makes.
 *
 * @param dualMode whether its classmark says that it supports UMTS
 * @param kc128 whether A5/4 is permitted, which takes effect after UMTS authentication
 * @param serviceHandover whether its assignments carry the Service Handover element
 */
public record Profile(
        Bearer bearer, Authentication authentication, boolean dualMode, boolean kc128, boolean serviceHandover) {
    public static final Profile DEFAULT = new Profile(Bearer.AMR, Authentication.GSM, true, false, false);

    public enum Authentication {
        /** Neither authentication nor ciphering. */
        NONE,
        GSM,
        /** With AUTN, so that CK and IK cannot be derived from Kc. */
        UMTS
    }

    public Profile with(Bearer other) {
        return new Profile(other, authentication, dualMode, kc128, serviceHandover);
    }

    public Profile with(Authentication other) {
        return new Profile(bearer, other, dualMode, kc128, serviceHandover);
    }

    public Profile gsmOnly() {
        return new Profile(bearer, authentication, false, kc128, serviceHandover);
    }

    public Profile withKc128() {
        return new Profile(bearer, authentication, dualMode, true, serviceHandover);
    }

    public Profile withServiceHandover() {
        return new Profile(bearer, authentication, dualMode, kc128, true);
    }
}
