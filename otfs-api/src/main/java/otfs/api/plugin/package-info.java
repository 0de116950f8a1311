/** What all plugins share: an id, typed parameters, and a way to decline. */
package otfs.api.plugin;
