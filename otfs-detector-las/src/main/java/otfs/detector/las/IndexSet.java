package otfs.detector.las;

/** A set of small integers that can be listed and emptied in time proportional to its size. */
final class IndexSet {
    private final boolean[] contains;
    private final int[] members;
    private int size;

    IndexSet(int capacity) {
        contains = new boolean[capacity];
        members = new int[capacity];
    }

    /** Says whether the index is new. */
    boolean add(int index) {
        if (contains[index]) {
            return false;
        }
        contains[index] = true;
        members[size++] = index;
        return true;
    }

    int size() {
        return size;
    }

    int get(int position) {
        return members[position];
    }

    void clear() {
        while (size > 0) {
            contains[members[--size]] = false;
        }
    }
}
