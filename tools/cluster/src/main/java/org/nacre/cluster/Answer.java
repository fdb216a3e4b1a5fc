package org.nacre.cluster;

import java.util.List;
import java.util.Optional;
import org.nacre.model.event.Event;

/**
 * One shard's word that it has applied a command or refused it. By then a majority of its members has the command on disk.
 *
 * @param number the command's number, as {@link ClusterClient#submit} returned it
 * @param shard which shard answers, from 0
 * @param events what the command caused there, as far as it concerns this client
 * @param refusal why the engine refused the command, if it did. A rejected order is an event, and no refusal
 */
public record Answer(long number, int shard, List<Event> events, Optional<String> refusal) {}
