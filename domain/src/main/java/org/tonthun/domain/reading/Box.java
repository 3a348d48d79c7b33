package org.tonthun.domain.reading;

/** A rectangle of a page, in dots from its top left corner. The right and bottom edges lie just outside it. */
public record Box(int left, int top, int right, int bottom) {

    public int width() {
        return right - left;
    }

    public int height() {
        return bottom - top;
    }

    public int middleX() {
        return (left + right) / 2;
    }

    public int middleY() {
        return (top + bottom) / 2;
    }

    public Box with(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    /** Negative where there is a gap between them. */
    public int overlapX(Box other) {
        return Math.min(right, other.right) - Math.max(left, other.left);
    }

    public int overlapY(Box other) {
        return Math.min(bottom, other.bottom) - Math.max(top, other.top);
    }
}
