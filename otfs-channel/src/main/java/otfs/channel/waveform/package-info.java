/** The waveforms, and the views of a channel that each gives. */
package otfs.channel.waveform;
