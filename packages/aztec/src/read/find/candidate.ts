/** A place that may be the centre of a bull's-eye, in image pixels. */
export interface Candidate {
  x: number;
  y: number;
  /** A guess, good to a factor of about 1.6. */
  moduleSize: number;
  /** Higher is likelier, among the candidates of one finder. */
  score: number;
}
