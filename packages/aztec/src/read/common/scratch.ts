/** Working space that is made on first use and then kept, so that a call allocates nothing and an import costs nothing. */
export function lazily<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}
