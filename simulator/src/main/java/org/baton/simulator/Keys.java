package org.baton.simulator;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.SplittableRandom;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.baton.base.Octets;

/**
 * The keys of one authentication, with the conversions of TS 33.102 6.8 and annex B. They follow from the IMSI and the
 * challenge alone, so they are test values and protect nothing.
 */
public final class Keys {
    private final boolean umts;
    private final long ck1;
    private final long ck2;
    private final long ik1;
    private final long ik2;

    private Keys(boolean umts, long ck1, long ck2, long ik1, long ik2) {
        this.umts = umts;
        this.ck1 = ck1;
        this.ck2 = ck2;
        this.ik1 = ik1;
        this.ik2 = ik2;
    }

    static Keys of(String imsi, Octets rand, boolean umts) {
        SplittableRandom secret = new SplittableRandom(
                Long.parseLong(imsi) * 31 + rand.asByteBuffer().getLong());
        return umts
                ? new Keys(true, secret.nextLong(), secret.nextLong(), secret.nextLong(), secret.nextLong())
                : fromKc(secret.nextLong());
    }

    /** Conversion functions c4 and c5. */
    static Keys fromKc(long kc) {
        long folded = (kc >>> 32) ^ (kc & 0xFFFFFFFFL);
        return new Keys(false, kc, kc, folded << 32 | kc >>> 32, kc << 32 | folded);
    }

    boolean isUmts() {
        return umts;
    }

    public Octets ck() {
        return octets(ck1, ck2);
    }

    public Octets ik() {
        return octets(ik1, ik2);
    }

    /** Conversion function c3. */
    public Octets kc() {
        return octets(ck1 ^ ck2 ^ ik1 ^ ik2);
    }

    public Octets kc128() {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(ck().concat(ik()).toByteArray(), "HmacSHA256"));
            return Octets.wrap(mac.doFinal(new byte[] {0x32})).slice(0, 16);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java runtime lacks HMAC-SHA-256", e);
        }
    }

    /** SRES, or a RES of eight octets with its second half as an extension. It gives none of the keys away. */
    Octets response() {
        Octets res = octets(new SplittableRandom(ck1 ^ ik2).nextLong());
        return umts ? res.slice(0, 4).concat(Octets.of(0x21, 4)).concat(res.slice(4)) : res.slice(0, 4);
    }

    static Octets octets(long... words) {
        ByteBuffer buffer = ByteBuffer.allocate(words.length * Long.BYTES);
        for (long word : words) {
            buffer.putLong(word);
        }
        return Octets.wrap(buffer.array());
    }
}
