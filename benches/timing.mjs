/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * The first run, and the median of the runs in the next two seconds, of which there are at least three.
 * @template T @param {() => T} work
 */
export function time(work) {
  const once = () => {
    const began = performance.now();
    return { answer: work(), ms: performance.now() - began };
  };
  const { answer, ms: firstMs } = once();
  const times = [];
  for (const began = performance.now(); times.length < 3 || performance.now() - began < 2000; ) times.push(once().ms);
  return { answer, firstMs, ms: median(times) };
}

/** Three significant digits. @param {number} value */
export const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 4 });

/** Prints a table in Markdown. @param {string} title @param {string[]} headings @param {(string | number)[][]} rows */
export function table(title, headings, rows) {
  const lines = [headings, headings.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.map((cell) => cell.toLocaleString('en')).join(' | ')} |`,
  );
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}
