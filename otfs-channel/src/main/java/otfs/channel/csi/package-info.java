/** How the receiver knows the channel: perfectly, with added noise, or from pilots. */
package otfs.channel.csi;
