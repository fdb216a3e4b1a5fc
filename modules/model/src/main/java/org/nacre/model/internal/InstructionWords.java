package org.nacre.model.internal;

import java.util.ArrayList;
import java.util.List;
import org.nacre.model.Instructions;
import org.nacre.model.Peg;
import org.nacre.model.SelfTradePrevention;
import org.nacre.model.ShortSale;

/** Names instructions as the scenario language does. */
public final class InstructionWords {
    private InstructionWords() {}

    public static List<String> of(Instructions given) {
        List<String> words = new ArrayList<>();
        given.timeInForce().ifPresent(tif -> words.add(Words.of(tif)));
        given.peg().ifPresent(peg -> words.add(peg == Peg.MIDPOINT ? "midpoint" : "primary-peg"));
        given.pegOffset().ifPresent(offset -> words.add("offset=" + offset));
        addIf(given.isNotWhenLocked(), "not-when-locked", words);
        addIf(given.isHidden(), "hidden", words);
        addIf(given.isPostOnly(), "post-only", words);
        addIf(given.isIso(), "iso", words);
        given.minimumQuantity().ifPresent(shares -> words.add("min=" + shares));
        addIf(given.isAggregate(), "aggregate", words);
        given.floor().ifPresent(floor -> words.add("floor=" + floor));
        given.sliding().ifPresent(sliding -> words.add("slide=" + Words.of(sliding)));
        given.ownCollar().ifPresent(width -> words.add("collar=" + width));
        given.ownProtection().ifPresent(protection -> words.add("protection=" + protection));
        given.ownProtectionTicks().ifPresent(ticks -> words.add("protection-ticks=" + ticks));
        addIf(given.isRoutable(), "route", words);
        addIf(given.isPac(), "pac", words);
        addIf(given.isRetail(), "retail", words);
        given.retailIdentification().ifPresent(yes -> words.add(yes ? "identify=yes" : "identify=no"));
        given.shortSale().ifPresent(mark -> words.add(mark == ShortSale.SHORT ? "short" : "short-exempt"));
        given.selfTradePrevention().ifPresent(prevention -> {
            words.add("stp=" + Words.of(prevention.mode()));
            addIf(
                    prevention.level() != SelfTradePrevention.Scope.MPID,
                    "stp-level=" + Words.of(prevention.level()),
                    words);
            prevention.group().ifPresent(group -> words.add("stp-group=" + group));
        });
        return words;
    }

    private static void addIf(boolean given, String word, List<String> words) {
        if (given) {
            words.add(word);
        }
    }
}
