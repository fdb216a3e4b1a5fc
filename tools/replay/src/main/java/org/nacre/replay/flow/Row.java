package org.nacre.replay.flow;

import java.util.List;

/**
 * One data row of a recording.
 *
 * @param number its place among the data rows, from 1
 * @param time nanoseconds from midnight, Eastern, of the recording's day
 * @param messages what it says happened: often one thing, and nothing if it is of another symbol
 */
public record Row(long number, long time, List<Message> messages) {}
