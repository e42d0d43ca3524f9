package io.separatrix.paver;

import static io.separatrix.paver.BoxTree.LEAF;

/**
 * Groups the boxes of a tree that touch, if only at a corner.
 *
 * <p>It joins the two halves of each node, bottom up, with a union-find over positions. Two
 * subtrees are passed over if their hulls are apart, or if both already lie in the same group.
 */
final class Components {
  private final BoxTree tree;
  private final double[] bounds;
  private final int[] parent;

  /** For each node, whether its boxes are known to lie in one group. */
  private final boolean[] united;

  private Components(BoxTree tree) {
    this.tree = tree;
    bounds = tree.boxes.bounds();
    parent = new int[tree.order.length];
    united = new boolean[tree.hulls.length / tree.boxes.stride];
  }

  /** Returns the indices of the boxes in each group. */
  static int[][] of(BoxTree tree) {
    if (tree.order.length == 0) {
      return new int[0][];
    }
    Components components = new Components(tree);
    components.connect(0, 0, tree.order.length);
    return components.united[0] ? new int[][] {tree.order} : components.groups();
  }

  private void connect(int node, int from, int to) {
    if (to - from <= LEAF) {
      int groups = 0;
      for (int position = from; position < to; position++) {
        parent[position] = position;
        groups++;
        for (int other = position - 1; other >= from && groups > 1; other--) {
          groups -= link(position, other) ? 1 : 0;
        }
      }
      united[node] = groups == 1;
      return;
    }
    int middle = BoxTree.middle(from, to);
    int second = BoxTree.secondChild(node, from, middle);
    connect(node + 1, from, middle);
    connect(second, middle, to);
    // Boxes that follow each other mostly touch, which for two whole groups spares the search.
    boolean linked = false;
    for (int position = middle - 1; position >= middle - LEAF / 2 && !linked; position--) {
      linked = link(position, middle);
    }
    join(node + 1, from, middle, second, middle, to);
    united[node] =
        isOneGroup(from, united[node + 1] ? from + 1 : middle, find(from))
            && isOneGroup(middle, united[second] ? middle + 1 : to, find(from));
  }

  private boolean isOneGroup(int from, int to, int root) {
    for (int position = from; position < to; position++) {
      if (find(position) != root) {
        return false;
      }
    }
    return true;
  }

  private void join(int a, int aFrom, int aTo, int b, int bFrom, int bTo) {
    if (!tree.touch(tree.hulls, a, tree.hulls, b)
        || (united[a] && united[b] && find(aFrom) == find(bFrom))) {
      return;
    }
    if (aTo - aFrom < bTo - bFrom) {
      join(b, bFrom, bTo, a, aFrom, aTo);
    } else if (aTo - aFrom > LEAF) {
      int middle = BoxTree.middle(aFrom, aTo);
      join(BoxTree.secondChild(a, aFrom, middle), middle, aTo, b, bFrom, bTo);
      join(a + 1, aFrom, middle, b, bFrom, bTo);
    } else {
      joinLeaves(aFrom, aTo, b, bFrom, bTo, united[a] && united[b]);
    }
  }

  private void joinLeaves(int aFrom, int aTo, int b, int bFrom, int bTo, boolean oneLinkWillDo) {
    for (int i = aTo - 1; i >= aFrom; i--) {
      if (tree.touch(bounds, tree.order[i], tree.hulls, b)) {
        for (int j = bFrom; j < bTo; j++) {
          if (link(i, j) && oneLinkWillDo) {
            return;
          }
        }
      }
    }
  }

  /** Unites the groups of two boxes if they touch, and tells whether that made one group fewer. */
  private boolean link(int i, int j) {
    if (!tree.touch(bounds, tree.order[i], bounds, tree.order[j])) {
      return false;
    }
    int first = find(i);
    int second = find(j);
    parent[Math.max(first, second)] = Math.min(first, second);
    return first != second;
  }

  /** Returns the first position of a group. */
  private int find(int position) {
    int at = position;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  private int[][] groups() {
    int[] sizes = new int[parent.length];
    int count = 0;
    for (int position = 0; position < parent.length; position++) {
      count += sizes[find(position)]++ == 0 ? 1 : 0;
    }
    int[][] groups = new int[count][];
    int[] groupOf = new int[parent.length];
    count = 0;
    for (int position = 0; position < parent.length; position++) {
      int root = find(position);
      if (root == position) {
        groupOf[root] = count;
        groups[count++] = new int[sizes[root]];
      }
      int[] group = groups[groupOf[root]];
      group[group.length - sizes[root]--] = tree.order[position];
    }
    return groups;
  }
}
