package org.nacre.model.internal;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.nacre.model.Explanation;
import org.nacre.model.Reason;
import org.nacre.model.Rule;

/** An explanation that fills in the numbers of its {@link Cause} only when someone reads it. */
public interface LazyExplanation extends Explanation {
    Cause cause();

    /** One number for each placeholder, in their order. */
    List<BigDecimal> values();

    @Override
    default Reason reason() {
        return cause().reason();
    }

    @Override
    default Rule rule() {
        return cause().rule();
    }

    @Override
    default Map<String, BigDecimal> figures() {
        ImmutableMap.Builder<String, BigDecimal> figures = ImmutableMap.builder();
        Iterator<BigDecimal> values = values().iterator();
        cause().placeholders().results().forEach(found -> figures.put(found.group(2), values.next()));
        return figures.buildOrThrow();
    }

    @Override
    default String text() {
        Iterator<BigDecimal> values = values().iterator();
        return cause().placeholders().replaceAll(found -> values.next().toPlainString());
    }
}
