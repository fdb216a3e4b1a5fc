package org.nacre.replay.internal.book;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.view.PriceLevel;
import org.nacre.replay.flow.Shares;

/** The shares at each price of one side. */
public final class Depth {
    private final Side side;
    private final NavigableMap<Price, Long> sizes;

    /** Starts with none. */
    public Depth(Side side) {
        this.side = side;
        sizes = new TreeMap<>(Shares.bestFirst(side));
    }

    /** Adds shares at a price, or takes them off if the number is negative. */
    public void add(Price price, long shares) {
        if (shares != 0) {
            sizes.merge(price, shares, (before, more) -> before + more == 0 ? null : before + more);
        }
    }

    /** Returns the best levels. */
    public List<PriceLevel> best(int most) {
        List<PriceLevel> levels = new ArrayList<>();
        for (Map.Entry<Price, Long> level : sizes.entrySet()) {
            if (levels.size() >= most) {
                break;
            }
            levels.add(new Shares(level.getKey(), level.getValue()));
        }
        return levels;
    }

    @Nullable
    Price bestPrice() {
        return sizes.isEmpty() ? null : sizes.firstKey();
    }

    /** Returns the best levels of these shares and others together. */
    List<PriceLevel> with(List<PriceLevel> others, int most) {
        if (sizes.isEmpty()) {
            return Lists.transform(others, level -> new Shares(level.price(), level.size()));
        }
        Depth both = new Depth(side);
        best(most).forEach(level -> both.add(level.price(), level.size()));
        others.forEach(level -> both.add(level.price(), level.size()));
        return both.best(most);
    }
}
