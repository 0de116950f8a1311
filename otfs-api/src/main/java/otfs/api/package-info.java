/** Values that every kind of plugin uses: grids, constellations, signals and operation counts. */
package otfs.api;
