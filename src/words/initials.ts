const graphemes = new Intl.Segmenter();

const start = (text: string, length: number) =>
  Array.from(graphemes.segment(text.slice(0, 12)), ({ segment }) => segment)
    .slice(0, length)
    .join('');

/** The shortest labels, of one or two letters, that tell the names apart; failing that, their numbers. */
export function initials(names: readonly string[]): string[] {
  const ways = [
    (name: string) => start(name, 1),
    (name: string) => start(name, 2),
    (name: string) =>
      name.includes(' ') ? start(name, 1) + start(name.split(' ').at(-1)!, 1) : start(name, 2),
  ];
  for (const way of ways) {
    const labels = names.map(way);
    if (new Set(labels).size === names.length) return labels;
  }
  const pairs = names.map(ways[1]!);
  return pairs.map((pair, index) =>
    pairs.indexOf(pair) === pairs.lastIndexOf(pair) ? pair : start(pair, 1) + (index + 1),
  );
}
