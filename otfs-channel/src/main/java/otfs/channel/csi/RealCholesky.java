package otfs.channel.csi;

/** A small real positive definite matrix, factored in place as L·Lᵀ. Only its lower triangle is used. */
final class RealCholesky {
    private final double[][] entries;
    private int size;

    RealCholesky(int capacity) {
        entries = new double[capacity][capacity];
    }

    void set(int row, int column, double value) {
        entries[row][column] = value;
    }

    /** Factors the leading block, and returns false if rounding has left it indefinite. */
    boolean factor(int order) {
        size = order;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = entries[i][j] - dot(entries[i], entries[j], j);
                if (i == j && !(rest > 0)) {
                    return false;
                }
                entries[i][j] = i == j ? Math.sqrt(rest) : rest / entries[j][j];
            }
        }
        return true;
    }

    /** Replaces b by L⁻¹b. */
    void whiten(double[] b) {
        for (int i = 0; i < size; i++) {
            b[i] = (b[i] - dot(entries[i], b, i)) / entries[i][i];
        }
    }

    /** Replaces b by the matrix's inverse times b. */
    void solve(double[] b) {
        whiten(b);
        for (int i = size - 1; i >= 0; i--) {
            b[i] /= entries[i][i];
            for (int j = 0; j < i; j++) {
                b[j] -= entries[i][j] * b[i];
            }
        }
    }

    static double dot(double[] a, double[] b, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
