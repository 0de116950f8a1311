/**
 * Frames in other programs' files: {@link otfs.runner.frames.FileDetection} reads them, and
 * {@link otfs.runner.frames.FrameExport} writes them.
 */
package otfs.runner.frames;
