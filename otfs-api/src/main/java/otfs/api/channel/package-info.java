/** What lies between transmitter and detector: channel models, waveforms, channel knowledge and their views. */
package otfs.api.channel;
