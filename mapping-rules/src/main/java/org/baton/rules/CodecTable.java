package org.baton.rules;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.baton.bssmap.SpeechCodec;
import org.baton.rules.RabProfiles.Profile;
import org.jspecify.annotations.Nullable;

/** The sections "codecs" and "codec-choices": how each codec is asked for, and which stand for it in the other system. */
final class CodecTable {
    /** As many as a list in MAP holds. */
    static final int LONGEST_LIST = 8;

    private static final Set<CodecType> DEFAULTS = Set.of(CodecType.UMTS_AMR, CodecType.UMTS_AMR_2, CodecType.FR_AMR);

    private final Map<CodecType, Profile> rabs = new EnumMap<>(CodecType.class);
    private final Map<CodecType, SpeechCodec> overIp = new EnumMap<>(CodecType.class);
    private final Set<CodecType> ownRabOnE = EnumSet.noneOf(CodecType.class);
    private final Map<CodecType, List<CodecType>> choices = new EnumMap<>(CodecType.class);

    CodecTable(RuleRows source, RabProfiles profiles) {
        source.each(Section.CODECS, row -> addCodec(row, profiles));
        source.each(Section.CODEC_CHOICES, this::addChoice);
    }

    private void addCodec(RuleRow row, RabProfiles profiles) {
        CodecType codec = CodecType.NAMES.get(row.get("codec"));
        if (row.find("rab") != null && !row.is("rab", "none")) {
            Profile profile = profiles.get(row.get("rab"), true);
            if (profile != null) {
                rabs.put(codec, profile);
            }
        } else if (DEFAULTS.contains(codec)) {
            throw new IllegalArgumentException(codec.title + " is a default codec on Iu, so it needs a 'rab'");
        }
        if (row.find("rab-on-e") != null
                && row.oneOf("rab-on-e", "default", "own").equals("own")) {
            ownRabOnE.add(codec);
        }
        boolean configured = !codec.isOfUtran() && (codec.isAmr() || codec.isAmrWb());
        if (!configured && row.find("configurations") != null) {
            throw new IllegalArgumentException(codec.title + " has no 'configurations' on A over IP");
        }
        if (!codec.isOfUtran()) {
            int bits = configured ? row.number("configurations", 1, codec.isAmr() ? 0xFFFF : 0xFF) : 0;
            overIp.put(codec, new SpeechCodec(codec.id, SpeechCodec.FI, bits));
        }
    }

    private void addChoice(RuleRow row) {
        CodecType from = CodecType.NAMES.get(row.get("from"));
        List<String> names = row.list("to");
        if (names.isEmpty() || names.size() > LONGEST_LIST) {
            throw new IllegalArgumentException("'to' takes 'none', or up to " + LONGEST_LIST + " codecs");
        }
        List<CodecType> to = names.size() == 1 && row.is("to", "none")
                ? List.of()
                : names.stream().map(CodecType.NAMES::get).distinct().toList();
        for (CodecType codec : to) {
            if (codec.isOfUtran() == from.isOfUtran()) {
                throw new IllegalArgumentException(from.title + " and " + codec.title + " are of the same system");
            }
        }
        choices.put(from, to);
    }

    /** Null if the gateway cannot ask for the codec on Iu. */
    @Nullable
    Profile rab(CodecType codec) {
        return rabs.get(codec);
    }

    /** Whether the two need no other RAB, and so carry the same frames. */
    boolean shareRab(CodecType one, CodecType other) {
        return one == other || (rabs.containsKey(one) && rabs.get(one).equals(rabs.get(other)));
    }

    /** Whether the MSC at the other end of E is known to select from the list of codecs (TS 23.009 8.3.1.1). */
    boolean hasOwnRabOnE(CodecType codec) {
        return ownRabOnE.contains(codec);
    }

    /** Null for a codec of UTRAN. */
    @Nullable
    SpeechCodec overIp(CodecType codec) {
        return overIp.get(codec);
    }

    /** The codecs of the other system, the preferred one first. */
    List<CodecType> choices(CodecType codec) {
        return choices.getOrDefault(codec, List.of());
    }
}
