/** The commands, each a thin layer over the other packages. Start at {@link otfs.runner.cli.Main}. */
package otfs.runner.cli;
