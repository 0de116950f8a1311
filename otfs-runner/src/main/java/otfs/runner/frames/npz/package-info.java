/** The NPZ files of NumPy. */
package otfs.runner.frames.npz;
