/** Named numeric arrays, whatever the format of their file. Start at {@link otfs.runner.frames.array.ArrayFile}. */
package otfs.runner.frames.array;
