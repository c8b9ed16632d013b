/**
 * The groups and datasets of an HDF5 file. jHDF parses the structures. Its own groups and datasets
 * are not used, since they fail for one odd member, map each chunk into memory, and apply filters
 * that a chunk has skipped.
 */
@NullMarked
package squats.io.hdf5;

import org.jspecify.annotations.NullMarked;
