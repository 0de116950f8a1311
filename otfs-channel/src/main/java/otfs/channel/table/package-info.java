/** Reads a table of paths, from a CSV file or from an experiment. */
package otfs.channel.table;
