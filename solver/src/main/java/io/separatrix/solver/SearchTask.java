package io.separatrix.solver;

/** A box that is yet to be searched, with what it inherits from the boxes around it. */
final class SearchTask {
  /** The bounds, low then high for each variable, which are contracted in place. */
  final double[] box;

  /** Its share of the whole search, as if each bisection halved the work. */
  final double share;

  int levelsWithoutShaving;

  SearchTask(double[] box, double share) {
    this.box = box;
    this.share = share;
  }

  /** Returns the half that has one of its bounds moved to a cut. */
  SearchTask half(int bound, double cut) {
    SearchTask half = new SearchTask(box.clone(), share / 2);
    half.box[bound] = cut;
    half.levelsWithoutShaving = levelsWithoutShaving;
    return half;
  }
}
