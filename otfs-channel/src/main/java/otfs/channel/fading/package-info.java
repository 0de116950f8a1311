/** The channel models, which draw each frame's paths. */
package otfs.channel.fading;
