package org.dmftools.xml;

import java.util.AbstractList;
import java.util.RandomAccess;

/** A fixed list whose items are made when they are asked for. */
abstract class IndexedList<T> extends AbstractList<T> implements RandomAccess {
  private final int size;

  IndexedList(int size) {
    this.size = size;
  }

  @Override
  public final int size() {
    return size;
  }
}
