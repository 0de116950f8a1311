/** Phasors, buffers and rounding that the other packages share. */
package otfs.channel.math;
