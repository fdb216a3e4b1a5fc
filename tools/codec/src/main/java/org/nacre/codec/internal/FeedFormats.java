package org.nacre.codec.internal;

import static org.nacre.codec.internal.Fields.as;
import static org.nacre.codec.internal.Fields.flag;
import static org.nacre.codec.internal.Fields.nestAll;
import static org.nacre.codec.internal.Fields.nestedList;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nacre.codec.internal.sbe.AddedDecoder;
import org.nacre.codec.internal.sbe.AddedEncoder;
import org.nacre.codec.internal.sbe.ChangedDecoder;
import org.nacre.codec.internal.sbe.ChangedEncoder;
import org.nacre.codec.internal.sbe.ExecutedDecoder;
import org.nacre.codec.internal.sbe.ExecutedEncoder;
import org.nacre.codec.internal.sbe.FeedRefreshDecoder;
import org.nacre.codec.internal.sbe.FeedRefreshEncoder;
import org.nacre.codec.internal.sbe.HiddenTradeDecoder;
import org.nacre.codec.internal.sbe.HiddenTradeEncoder;
import org.nacre.codec.internal.sbe.PhaseCode;
import org.nacre.codec.internal.sbe.RemovedDecoder;
import org.nacre.codec.internal.sbe.RemovedEncoder;
import org.nacre.codec.internal.sbe.SideCode;
import org.nacre.codec.internal.sbe.TradingStatusDecoder;
import org.nacre.codec.internal.sbe.TradingStatusEncoder;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.feed.Added;
import org.nacre.model.feed.Changed;
import org.nacre.model.feed.Executed;
import org.nacre.model.feed.FeedRefresh;
import org.nacre.model.feed.HiddenTrade;
import org.nacre.model.feed.Removed;
import org.nacre.model.feed.TradingStatus;
import org.nacre.model.feed.internal.ImmutableAdded;
import org.nacre.model.feed.internal.ImmutableChanged;
import org.nacre.model.feed.internal.ImmutableExecuted;
import org.nacre.model.feed.internal.ImmutableFeedRefresh;
import org.nacre.model.feed.internal.ImmutableHiddenTrade;
import org.nacre.model.feed.internal.ImmutableRemoved;
import org.nacre.model.feed.internal.ImmutableTradingStatus;

/** The public feed. */
final class FeedFormats {
    static final List<Format<?, ?, ?>> ALL = List.of(
            new Format<>(
                    Added.class,
                    AddedEncoder::new,
                    (message, out) -> out.sequence(message.sequence())
                            .feedId(message.feedId())
                            .side(as(SideCode.class, message.side()))
                            .price(message.price().micros())
                            .size(message.size())
                            .retail(flag(message.isRetail()))
                            .symbol(message.symbol()),
                    AddedDecoder::new,
                    in -> ImmutableAdded.of(
                            in.sequence(),
                            in.symbol(),
                            in.feedId(),
                            as(Side.class, in.side()),
                            Price.ofMicros(in.price()),
                            in.size(),
                            flag(in.retail()))),
            new Format<>(
                    Changed.class,
                    ChangedEncoder::new,
                    (message, out) -> out.sequence(message.sequence())
                            .feedId(message.feedId())
                            .price(message.price().micros())
                            .size(message.size())
                            .symbol(message.symbol()),
                    ChangedDecoder::new,
                    in -> ImmutableChanged.of(
                            in.sequence(), in.symbol(), in.feedId(), Price.ofMicros(in.price()), in.size())),
            new Format<>(
                    Executed.class,
                    ExecutedEncoder::new,
                    (message, out) -> out.sequence(message.sequence())
                            .feedId(message.feedId())
                            .tradeId(message.tradeId())
                            .size(message.size())
                            .price(message.price().micros())
                            .symbol(message.symbol()),
                    ExecutedDecoder::new,
                    in -> ImmutableExecuted.of(
                            in.sequence(),
                            in.symbol(),
                            in.feedId(),
                            in.tradeId(),
                            in.size(),
                            Price.ofMicros(in.price()))),
            new Format<>(
                    Removed.class,
                    RemovedEncoder::new,
                    (message, out) -> out.sequence(message.sequence())
                            .feedId(message.feedId())
                            .symbol(message.symbol()),
                    RemovedDecoder::new,
                    in -> ImmutableRemoved.of(in.sequence(), in.symbol(), in.feedId())),
            new Format<>(
                    HiddenTrade.class,
                    HiddenTradeEncoder::new,
                    (message, out) -> out.sequence(message.sequence())
                            .tradeId(message.tradeId())
                            .size(message.size())
                            .price(message.price().micros())
                            .symbol(message.symbol()),
                    HiddenTradeDecoder::new,
                    in -> ImmutableHiddenTrade.of(
                            in.sequence(), in.symbol(), in.tradeId(), in.size(), Price.ofMicros(in.price()))),
            new Format<>(
                    TradingStatus.class,
                    TradingStatusEncoder::new,
                    (message, out) -> out.sequence(message.sequence())
                            .phase(as(PhaseCode.class, message.phase()))
                            .symbol(message.symbol()),
                    TradingStatusDecoder::new,
                    in -> ImmutableTradingStatus.of(in.sequence(), in.symbol(), as(Phase.class, in.phase()))),
            new Format<>(
                    FeedRefresh.class,
                    FeedRefreshEncoder::new,
                    FeedFormats::write,
                    FeedRefreshDecoder::new,
                    FeedFormats::read));

    private FeedFormats() {}

    private static void write(FeedRefresh refresh, FeedRefreshEncoder out) {
        out.sequence(refresh.sequence());
        nestAll(
                out::putPhases,
                refresh.phases().entrySet().stream()
                        .map(each -> ImmutableTradingStatus.of(refresh.sequence(), each.getKey(), each.getValue()))
                        .toList());
        nestAll(out::putDisplayed, refresh.displayed());
    }

    private static FeedRefresh read(FeedRefreshDecoder in) {
        Map<String, Phase> phases = new LinkedHashMap<>();
        nestedList(in::wrapPhases, TradingStatus.class).forEach(status -> phases.put(status.symbol(), status.phase()));
        return ImmutableFeedRefresh.of(
                in.sequence(), Collections.unmodifiableMap(phases), nestedList(in::wrapDisplayed, Added.class));
    }
}
