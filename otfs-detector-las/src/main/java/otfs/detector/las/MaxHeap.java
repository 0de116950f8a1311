package otfs.detector.las;

import java.util.Arrays;

/** A priority queue of small integers, whose keys can change. It never allocates. */
final class MaxHeap {
    private static final int ABSENT = -1;

    private final int[] items;
    private final double[] keys;
    private final int[] slotOf;
    private int size;
    private long comparisons;

    MaxHeap(int capacity) {
        items = new int[capacity];
        keys = new double[capacity];
        slotOf = new int[capacity];
        Arrays.fill(slotOf, ABSENT);
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Adds an item, or changes its key. */
    void put(int item, double key) {
        int slot = slotOf[item];
        if (slot == ABSENT) {
            rise(size++, item, key);
        } else if (key > keys[slot]) {
            rise(slot, item, key);
        } else {
            sink(slot, item, key);
        }
    }

    /** Removes the item with the greatest key. */
    int pop() {
        int top = items[0];
        size--;
        sink(0, items[size], keys[size]);
        slotOf[top] = ABSENT;
        return top;
    }

    /** The comparisons of keys since the last call. */
    long takeComparisons() {
        long taken = comparisons;
        comparisons = 0;
        return taken;
    }

    private void rise(int from, int item, double key) {
        int slot = from;
        for (int parent = (slot - 1) >> 1; slot > 0 && keys[parent] < key; parent = (slot - 1) >> 1) {
            set(slot, items[parent], keys[parent]);
            slot = parent;
            comparisons++;
        }
        comparisons++;
        set(slot, item, key);
    }

    private void sink(int from, int item, double key) {
        int slot = from;
        for (int child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
            if (child + 1 < size) {
                // The sign bit picks the greater child without a branch, which would fail half the time.
                child += (int) (Double.doubleToRawLongBits(keys[child] - keys[child + 1]) >>> 63);
            }
            comparisons += 2;
            if (keys[child] <= key) {
                break;
            }
            set(slot, items[child], keys[child]);
            slot = child;
        }
        set(slot, item, key);
    }

    private void set(int slot, int item, double key) {
        items[slot] = item;
        keys[slot] = key;
        slotOf[item] = slot;
    }
}
