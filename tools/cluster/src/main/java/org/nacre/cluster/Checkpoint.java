package org.nacre.cluster;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;

/**
 * How far a client has come. A program that saves it together with its own state can go on from there after a crash.
 *
 * @param applied every command up to this number has been applied or refused; later ones may have been
 * @param replies for each shard, how many of its replies the listeners have been given
 */
public record Checkpoint(long applied, List<Long> replies) {
    /** Copies the list. */
    public Checkpoint {
        replies = List.copyOf(replies);
        checkArgument(
                applied >= 0 && replies.stream().allMatch(count -> count >= 0), "a checkpoint has no negative number");
    }
}
