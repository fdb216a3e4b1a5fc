package org.nacre.codec.internal;

import static org.nacre.codec.internal.Fields.decimal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nacre.codec.internal.sbe.ExplanationDecoder;
import org.nacre.codec.internal.sbe.ExplanationEncoder;
import org.nacre.model.Explanation;
import org.nacre.model.Reason;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.LazyExplanation;
import org.nacre.model.internal.Rules;

/** Why an event happened. The wording travels with its figures left open, so that only a reader pays for the text. */
final class ExplanationFormat {
    static final Format<?, ?, ?> FORMAT = new Format<>(
            Explanation.class,
            ExplanationEncoder::new,
            ExplanationFormat::write,
            ExplanationDecoder::new,
            ExplanationFormat::read);

    private static final Map<String, Reason> REASONS =
            Reason.values().stream().collect(Collectors.toMap(Reason::code, reason -> reason));
    private static final Map<String, Rules> RULES =
            Stream.of(Rules.values()).collect(Collectors.toMap(Rules::citation, rule -> rule));

    private record Decoded(Cause cause, List<BigDecimal> values) implements LazyExplanation {}

    private ExplanationFormat() {}

    private static void write(Explanation why, ExplanationEncoder out) {
        List<BigDecimal> values = why instanceof LazyExplanation lazy ? lazy.values() : List.of();
        ExplanationEncoder.FiguresEncoder figures = out.figuresCount(values.size());
        values.forEach(value -> figures.next().value(value.toPlainString()));
        out.reason(why.reason().code())
                .rule(why.rule().citation())
                .wording(why instanceof LazyExplanation lazy ? lazy.cause().template() : why.text());
    }

    private static Explanation read(ExplanationDecoder in) {
        List<BigDecimal> values = new ArrayList<>();
        in.figures().forEach(figure -> values.add(decimal(figure.value())));
        Cause cause = new Cause(known(REASONS, in.reason(), "reason"), known(RULES, in.rule(), "rule"), in.wording());
        if (values.isEmpty()) {
            return cause;
        }
        Explanation why = new Decoded(cause, List.copyOf(values));
        try {
            if (why.figures().size() == values.size()) {
                return why;
            }
        } catch (NoSuchElementException e) {
            throw new IllegalArgumentException("its wording has more places than it has figures", e);
        }
        throw new IllegalArgumentException("it has more figures than its wording has places");
    }

    private static <T> T known(Map<String, T> all, String name, String what) {
        T found = all.get(name);
        if (found == null) {
            throw new IllegalArgumentException("this Nacre does not know the " + what + " '" + name + "'");
        }
        return found;
    }
}
