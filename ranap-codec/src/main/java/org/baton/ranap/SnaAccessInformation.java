package org.baton.ranap;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.base.Plmn;

/**
 * Where in shared networks a mobile may go (TS 25.413 9.2.3.24). The element itself stays encoded in its message, and
 * this reading of it passes over the extensions of later releases.
 */
public record SnaAccessInformation(List<AuthorisedPlmn> plmns) {
    private static final int MAX_PLMNS = 32;
    private static final int MAX_SNAC = 0xFFFF;
    private static final Codec<SnaAccessInformation> CODEC =
            Codec.of(SnaAccessInformation::read, SnaAccessInformation::write);

    /** @param snacs empty if the whole PLMN is authorised */
    public record AuthorisedPlmn(Plmn plmn, List<Integer> snacs) {
        public AuthorisedPlmn {
            snacs = List.copyOf(snacs);
        }

        private static AuthorisedPlmn read(PerReader in) {
            boolean hasAdditions = in.bit();
            boolean hasSnacs = in.bit();
            boolean hasElements = in.bit();
            Plmn plmn = Fields.readPlmn(in);
            // A list that may reach 65,536 items has the length of an unbounded one (X.691 11.9.4.2).
            int count = hasSnacs ? in.length() : 0;
            if (hasSnacs && (count == 0 || count >= PerReader.FRAGMENT)) {
                throw in.fault("a list of " + count + " SNAs");
            }
            List<Integer> snacs = new ArrayList<>();
            while (snacs.size() < count) {
                snacs.add(in.integer(0, MAX_SNAC));
            }
            Extensions.read(in, hasElements, hasAdditions);
            return new AuthorisedPlmn(plmn, snacs);
        }

        private void write(PerWriter out) {
            out.bits(snacs.isEmpty() ? 0 : 0b010, 3);
            Fields.writePlmn(plmn, out);
            if (!snacs.isEmpty()) {
                out.length(snacs.size());
                snacs.forEach(snac -> out.integer(snac, 0, MAX_SNAC));
            }
        }
    }

    public SnaAccessInformation {
        plmns = List.copyOf(plmns);
    }

    /** @throws DecodeException if the octets are anything but one whole value */
    public static SnaAccessInformation decode(Octets encoded) {
        return CODEC.decode("RANAP SNA-Access-Information", encoded);
    }

    /** @throws IllegalArgumentException if a number or a size is outside its type */
    public Octets encode() {
        return CODEC.encode(this);
    }

    private static SnaAccessInformation read(PerReader in) {
        boolean hasAdditions = in.bit();
        boolean hasElements = in.bit();
        List<AuthorisedPlmn> plmns = in.list(MAX_PLMNS, AuthorisedPlmn::read);
        Extensions.read(in, hasElements, hasAdditions);
        return new SnaAccessInformation(plmns);
    }

    private void write(PerWriter out) {
        out.bits(0, 2);
        out.list(plmns, MAX_PLMNS, AuthorisedPlmn::write);
    }
}
