/** The MAT files of MATLAB and Octave. */
package otfs.runner.frames.mat;
